import { quoted } from '@ballast/core';
import { codeField, isNotAvailable, Misread } from '@ballast/tables';
import { type Designation, DESIGNATIONS, parseDesignation } from './designations';
import { parseRating, type Rating, RATINGS } from './ratings';

function readDesignation(code: string): Designation | undefined | Misread {
  if (isNotAvailable(code) || parseRating(code) === null) return undefined;
  const hint = parseRating(code)
    ? 'If the column holds agency ratings, name it "rating".'
    : 'Designations run from 1.A to 6. For an exempt bond, write "backing: government".';
  return (
    parseDesignation(code) ?? new Misread('NOT_A_DESIGNATION', `${quoted(code)} is not an NAIC designation. ${hint}`)
  );
}

function readRating(code: string): Rating | undefined | Misread {
  const rating = isNotAvailable(code) ? null : parseRating(code);
  if (rating !== undefined) return rating ?? undefined;
  const hint = parseDesignation(code)
    ? 'If the column holds NAIC designations, name it "designation".'
    : 'Write NR for none.';
  return new Misread('NOT_A_RATING', `${quoted(code)} is not a long-term rating of S&P, Moody's or Fitch. ${hint}`);
}

export const designationField = (description: string) => codeField(description, DESIGNATIONS, readDesignation);

export const ratingField = (description: string) => codeField(description, RATINGS, readRating);
