import { Decimal, type FieldKind, memoized, quoted } from '@ballast/core';
import { codeOf } from './cells/cell';
import type { AmountsIn, DecimalMark } from './cells/numbers';
import { kindOf, valueParser, type ValueParser } from './cells/value-parser';
import { type Column, markOfAmounts, markOfRates, orderOfDates } from './conventions';
import type { TableContext } from './layout';
import { cellAt } from './scan/scanned-row';
import type { TableRow } from './sort-rows';
import { type Captions, STATE_UNIT, statesDollars, unitOf } from './units';

export interface ColumnParser extends Column {
  readonly parse: ValueParser;
  readonly kind?: FieldKind;
  readonly amountsIn: AmountsIn;
  readonly decimalMark: () => DecimalMark;
}

function warnOfFractions(rows: readonly TableRow[], { at, heading }: Column, { file, warnings }: TableContext): void {
  const isSmall = (code: string): boolean => /^0?[.,][01]\d*$/.test(code);
  const codes = (test: (code: string) => boolean): boolean => rows.some((row) => test(codeOf(cellAt(row, at))));
  if (codes((code) => /[1-9]/.test(code) && !isSmall(code)) || !codes((code) => /[1-9]/.test(code))) return;
  const message =
    'Every value is below 0.2, and was read as a percentage: 0.05 is 0.05%. For five percent, write 5 or 5%.';
  warnings.push({ code: 'SMALL_PERCENTAGES', message, file, column: heading });
}

const ROWS_COMPARED = 200;

/** One heading may state a unit that is meant for its neighbors too. Their amounts are then far apart. */
function checkUnitsAgree(
  parsers: readonly ColumnParser[],
  rows: readonly TableRow[],
  isInDollars: (column: Column) => boolean,
  context: TableContext,
): void {
  const { file, layout, faults } = context;
  const comparable = parsers.filter(({ field }) => layout.comparable?.includes(field));
  const scaled = comparable.find(({ amountsIn }) => amountsIn !== 'dollars');
  if (!scaled) return;
  for (const plain of comparable.filter((column) => column.amountsIn === 'dollars' && !isInDollars(column))) {
    const areFarApart = rows.slice(0, ROWS_COMPARED).flatMap(({ cells }) => {
      const [large, small] = [scaled.parse(cells[scaled.at]), plain.parse(cells[plain.at])];
      if (typeof large !== 'string' || typeof small !== 'string' || small === '0') return [];
      return new Decimal(large).div(small).gt(200);
    });
    if (areFarApart.filter(Boolean).length * 2 <= areFarApart.length) continue;
    const message = `This column states no unit, but its numbers are like those of ${quoted(scaled.heading)}, which is in ${scaled.amountsIn}.`;
    faults.add('AMBIGUOUS_UNIT', message, { file, column: plain.heading, remedy: STATE_UNIT });
  }
}

/** A parser for each column, under the conventions that the file's own values show. */
export function columnParsers(
  columns: readonly Column[],
  table: { readonly rows: readonly TableRow[]; readonly captions: Captions; readonly separator?: string },
  context: TableContext,
): ColumnParser[] {
  const { file, layout, options, firstYear, faults, warnings } = context;
  const { rows, captions, separator } = table;
  const typed = columns.flatMap((column) => {
    const schema = layout.fields[column.field];
    return schema ? { column, schema, kind: kindOf(schema) } : [];
  });
  const ofKind = (wanted: FieldKind): Column[] =>
    typed.filter(({ kind }) => kind === wanted).map(({ column }) => column);

  const amounts = ofKind('amount');
  const units = new Map(
    amounts.map((column) => [column, unitOf(column, { amounts, rows: separator ? [] : rows, captions }, context)]),
  );
  const rateMarks = new Map(
    [...ofKind('percent'), ...ofKind('number')].map((column) => [column, markOfRates(rows, column)]),
  );
  const hints = {
    rates: [...rateMarks.values()].find(Boolean),
    separator,
    isScaled: [...units.values()].some((unit) => unit !== 'dollars'),
  };
  let found = options.decimalMark;
  // In a file of whole numbers, looking for the mark would take a pass over every row.
  const amountMark = (): DecimalMark => (found ??= markOfAmounts(rows, amounts, hints, file, faults));
  const dateOrder = options.dateOrder ?? orderOfDates(rows, ofKind('date'), file, warnings);
  for (const column of ofKind('percent'))
    if (layout.rarelySmall?.includes(column.field)) warnOfFractions(rows, column, context);

  const parsers = typed.map(({ column, schema, kind }) => {
    const amountsIn = units.get(column) ?? 'dollars';
    const decimalMark = (): DecimalMark => rateMarks.get(column) ?? amountMark();
    const under = memoized((mark) =>
      valueParser(schema, {
        decimalMark: mark as DecimalMark,
        dateOrder,
        amountsIn,
        firstYear,
        vocabulary: layout.vocabulary,
      }),
    );
    const isNumeric = units.has(column) || rateMarks.has(column);
    const parse: ValueParser = isNumeric
      ? (cell) => under(typeof cell === 'string' && /[.,]/.test(codeOf(cell)) ? decimalMark() : 'point')(cell)
      : under('point');
    return {
      ...column,
      kind,
      amountsIn,
      decimalMark,
      parse,
    };
  });
  checkUnitsAgree(
    parsers,
    rows,
    ({ field }) => amounts.some((column) => column.field === field && statesDollars(column, amounts, captions)),
    context,
  );
  return parsers;
}
