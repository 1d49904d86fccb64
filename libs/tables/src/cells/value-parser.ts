import { type FieldKind, fieldKinds, memoized, quoted } from '@ballast/core';
import * as z from 'zod';
import { type Cell, codeOf, errorIn, isBlank, isNotAvailable, Misread, NumberCell, textOf, UNCALCULATED } from './cell';
import { choiceParser } from './choices';
import { readerOf } from './code-field';
import { type DateOrder, orderShownBy, parseDate } from './dates';
import { type AmountsIn, type DecimalMark, inDollars, parseNumber, plainNumber } from './numbers';
import type { Vocabulary } from './vocabulary';

/** How a file, or one column of it, writes its values. */
export interface Conventions {
  readonly decimalMark: DecimalMark;
  readonly dateOrder: DateOrder;
  readonly amountsIn: AmountsIn;
  /** The first year of the century in which two-digit years fall. */
  readonly firstYear: number;
  readonly vocabulary?: Vocabulary;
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

export const unwrapped = (schema: z.core.$ZodType): z.core.$ZodType =>
  schema._zod.def.type === 'optional' ? unwrapped((schema as z.ZodOptional).unwrap()) : schema;

export const kindOf = (schema: z.core.$ZodType): FieldKind | undefined => fieldKinds.get(unwrapped(schema))?.kind;

function remembering(parse: (code: string) => Value | Misread): ValueParser {
  const read = memoized((text) => {
    const code = codeOf(text);
    return isBlank(code) ? undefined : (errorIn(code) ?? parse(code));
  });
  return (cell) => read(String(cell ?? ''));
}

/** A multiple, such as a coverage, is often written 1.25x. */
const withoutTimes = (code: string, kind: FieldKind): string =>
  kind === 'number' ? code.replace(/(?<=\d) ?[x×]$/i, '') : code;

function numberParser(kind: FieldKind, { decimalMark, amountsIn, vocabulary }: Conventions): ValueParser {
  return (cell) => {
    if (!cell) return undefined;
    const mark = cell instanceof NumberCell ? 'point' : decimalMark;
    const value =
      plainNumber(String(cell), mark) ?? parseNumber(withoutTimes(codeOf(cell), kind), mark, kind === 'percent');
    if (typeof value === 'string') return kind === 'amount' ? inDollars(value, amountsIn) : value;
    if (cell === UNCALCULATED) return errorIn(cell);
    const code = codeOf(cell);
    if (isBlank(code) || (kind === 'percent' && vocabulary?.noPercent?.test(code))) return undefined;
    return isNotAvailable(code)
      ? new Misread(NOT_AVAILABLE, `${quoted(code)} is not a number. Give the value, or 0 for none.`)
      : value;
  };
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
        isNotAvailable(code) || conventions.vocabulary?.noDate?.test(code)
          ? undefined
          : parseDate(code, conventions.dateOrder, conventions.firstYear),
      );
    case 'code':
      return remembering(readerOf(schema));
    case 'choice':
      return remembering(
        choiceParser(schema instanceof z.ZodEnum ? schema.options.map(String) : [], conventions.vocabulary?.synonyms),
      );
    case 'flag': {
      const choose = choiceParser(['true', 'false']);
      return remembering((code) => {
        const choice = choose(code);
        return choice instanceof Misread ? choice : choice === 'true';
      });
    }
    default:
      return (cell) => errorIn(cell) ?? (textOf(cell) || undefined);
  }
}

/** For a value in YAML or JSON. It has no column to show the order of day and month, so each date must show its own. */
export function documentParser(
  field: z.core.$ZodType,
  { amountsIn = 'dollars', firstYear, vocabulary }: Partial<Conventions> & Pick<Conventions, 'firstYear'>,
): ValueParser {
  const parserFor = (dateOrder: DateOrder) =>
    valueParser(field, { decimalMark: 'point', dateOrder, amountsIn, firstYear, vocabulary });
  if (kindOf(field) !== 'date') return parserFor('mdy');
  const parsers = { mdy: parserFor('mdy'), dmy: parserFor('dmy') };
  return (cell) => {
    const order = orderShownBy(String(cell)) ?? 'mdy';
    return order === 'either'
      ? new Misread(
          'AMBIGUOUS_DATE',
          `${quoted(String(cell))} could have the day or the month first. Write it as YYYY-MM-DD.`,
        )
      : parsers[order](cell);
  };
}
