import { type FieldKind, fieldKinds, parseDesignation, parseRating, quoted } from '@ballast/core';
import { z } from 'zod';
import { type Cell, codeOf, isBlank, isNotAvailable, Misread, NumberCell, textOf } from './cell';
import { choiceParser } from './choices';
import { type DateOrder, parseDate } from './dates';
import { type AmountsIn, type DecimalMark, inDollars, parseNumber } from './numbers';

/** How a file, or one column of it, writes its values. */
export interface Conventions {
  readonly decimalMark: DecimalMark;
  readonly dateOrder: DateOrder;
  readonly amountsIn: AmountsIn;
  /** The first year of the century in which two-digit years fall. */
  readonly firstYear: number;
}

/** For values that are written alike under every convention. */
export const PLAIN_CONVENTIONS: Conventions = {
  decimalMark: 'point',
  dateOrder: 'mdy',
  amountsIn: 'dollars',
  firstYear: 0,
};

export type Value = string | boolean | undefined;
export type ValueParser = (cell: Cell | undefined) => Value | Misread;

export const NOT_AVAILABLE = 'NOT_AVAILABLE';

const FLOATING_RATE = /^(var|float|flt|frn|step|(\w+ )?(sofr|libor|euribor|prime)|[LSE] ?\+)/i;

export const unwrapped = (schema: z.core.$ZodType): z.core.$ZodType =>
  schema instanceof z.ZodOptional ? unwrapped(schema.unwrap()) : schema;

export const kindOf = (schema: z.core.$ZodType): FieldKind | undefined => fieldKinds.get(unwrapped(schema))?.kind;

/** A column has few distinct codes, and reading one takes several patterns. */
function remembering(parse: (code: string) => Value | Misread): ValueParser {
  const known = new Map<string, Value | Misread>();
  return (cell) => {
    const key = String(cell ?? '');
    if (!known.has(key)) {
      const code = codeOf(cell);
      known.set(key, isBlank(code) ? undefined : parse(code));
    }
    return known.get(key);
  };
}

function numberParser(kind: FieldKind, { decimalMark, amountsIn }: Conventions): ValueParser {
  return (cell) => {
    const code = codeOf(cell);
    const value = parseNumber(code, cell instanceof NumberCell ? 'point' : decimalMark, kind === 'percent');
    if (!(value instanceof Misread)) return kind === 'amount' ? inDollars(value, amountsIn) : value;
    if (isBlank(code) || (kind === 'percent' && FLOATING_RATE.test(code))) return undefined;
    return isNotAvailable(code)
      ? new Misread(NOT_AVAILABLE, `${quoted(code)} is not a number. Give the value, or 0 for none.`)
      : value;
  };
}

function readDesignation(code: string): Value | Misread {
  if (isNotAvailable(code) || parseRating(code) === null) return undefined;
  const hint = parseRating(code)
    ? 'If the column holds agency ratings, name it "rating".'
    : 'Designations run from 1.A to 6. For an exempt bond, write "backing: government".';
  return (
    parseDesignation(code) ?? new Misread('NOT_A_DESIGNATION', `${quoted(code)} is not an NAIC designation. ${hint}`)
  );
}

function readRating(code: string): Value | Misread {
  const rating = isNotAvailable(code) ? null : parseRating(code);
  if (rating !== undefined) return rating ?? undefined;
  const hint = parseDesignation(code)
    ? 'If the column holds NAIC designations, name it "designation".'
    : 'Write NR for none.';
  return new Misread('NOT_A_RATING', `${quoted(code)} is not a long-term rating of S&P, Moody's or Fitch. ${hint}`);
}

/** Turns what people write into the value that the field's schema checks. A blank gives undefined. */
export function valueParser(field: z.core.$ZodType, conventions: Conventions): ValueParser {
  const schema = unwrapped(field);
  const kind = kindOf(schema);
  switch (kind) {
    case 'amount':
    case 'number':
    case 'percent':
      return numberParser(kind, conventions);
    case 'date':
      return remembering((code) =>
        isNotAvailable(code) || /^(perp(etual)?|various|00\/00\/0000)$/i.test(code)
          ? undefined
          : parseDate(code, conventions.dateOrder, conventions.firstYear),
      );
    case 'designation':
      return remembering(readDesignation);
    case 'rating':
      return remembering(readRating);
    case 'choice':
      return remembering(choiceParser(schema instanceof z.ZodEnum ? schema.options.map(String) : []));
    case 'flag': {
      const choose = choiceParser(['true', 'false']);
      return remembering((code) => {
        const choice = choose(code);
        return choice instanceof Misread ? choice : choice === 'true';
      });
    }
    default:
      return (cell) => textOf(cell) || undefined;
  }
}
