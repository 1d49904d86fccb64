import { quoted } from '@ballast/core';
import { codeField, isNotAvailable, Misread } from '@ballast/tables';
import { type Designation, DESIGNATIONS, parseDesignation } from './designations';
import { parseAgencyRating, parseRating, type Rating, RATINGS } from './ratings';

function readDesignation(code: string): Designation | undefined | Misread {
  if (isNotAvailable(code) || parseRating(code) === null) return undefined;
  const hint = parseRating(code)
    ? 'If the column holds agency ratings, name it "rating".'
    : 'Designations run from 1.A to 6. For an exempt bond, write "backing: government".';
  return (
    parseDesignation(code) ?? new Misread('NOT_A_DESIGNATION', `${quoted(code)} is not an NAIC designation. ${hint}`)
  );
}

function hintFor(code: string): string {
  if (parseDesignation(code)) return 'If the column holds NAIC designations, name it "designation".';
  return parseRating(code) ? 'If the column holds several agencies’ ratings, name it "rating".' : 'Write NR for none.';
}

const ratingReader =
  (parse: typeof parseRating) =>
  (code: string): Rating | undefined | Misread => {
    const rating = isNotAvailable(code) ? null : parse(code);
    if (rating !== undefined) return rating ?? undefined;
    return new Misread('NOT_A_RATING', `${quoted(code)} is not a long-term rating. ${hintFor(code)}`);
  };

const readAgencyRating = ratingReader(parseAgencyRating);

/** AM Best writes issue ratings in lowercase. Its financial strength B+ is investment grade, and its issue b+ is far below. */
const readAmBestRating = (code: string): ReturnType<typeof readAgencyRating> =>
  /^(A\+\+|[BC](\+\+?|-)?)(?![A-Za-z])/.test(code)
    ? new Misread(
        'NOT_A_RATING',
        `${quoted(code)} is on AM Best’s financial strength scale. Give the issue rating, such as bbb+.`,
      )
    : readAgencyRating(code);

export const designationField = (description: string) => codeField(description, DESIGNATIONS, readDesignation);

export const ratingField = (description: string) => codeField(description, RATINGS, ratingReader(parseRating));

export const agencyRatingField = (description: string) => codeField(description, RATINGS, readAgencyRating);

export const amBestRatingField = (description: string) => codeField(description, RATINGS, readAmBestRating);
