import { type Faults, type FieldKind, type Notice } from '@ballast/core';
import { codeOf, textOf } from '../cells/cell';
import type { AmountsIn } from '../cells/numbers';
import { kindOf, valueParser, type ValueParser } from '../cells/value-parser';
import { type Column, markOfAmounts, markOfRates, orderOfDates, scaleStatedIn } from './conventions';
import type { TableLayout } from './layout';
import { option, type TableOptions } from './options';
import type { TableRow } from './sort-rows';

export interface TableContext {
  readonly file: string;
  readonly layout: TableLayout;
  readonly options: TableOptions;
  /** The filing's unit, which the table's own overrides. */
  readonly amountsIn?: AmountsIn;
  readonly firstYear: number;
  readonly faults: Faults;
  readonly warnings: Notice[];
}

export interface ColumnParser extends Column {
  readonly parse: ValueParser;
  readonly amountsIn: AmountsIn;
}

function unitOf(
  column: Column,
  captions: readonly TableRow[],
  { file, options, amountsIn, faults, warnings }: TableContext,
): AmountsIn {
  if (options.amountsIn) return options.amountsIn;
  const titles = captions.flatMap(({ cells }) => {
    const texts = cells.map(textOf).filter(Boolean);
    return texts.length > 2 ? textOf(cells[column.at]) : texts;
  });
  const stated = [column.heading, ...titles].map(scaleStatedIn).find(Boolean);
  const place = { file, column: column.heading };
  if (stated && amountsIn && stated !== amountsIn) {
    faults.add(
      'AMBIGUOUS_UNIT',
      `The file says ${stated} and the filing says ${amountsIn}. Give the table its own amountsIn.`,
      place,
    );
  } else if (stated && !amountsIn) {
    const message = `Amounts were read in ${stated}, as the file says. If they are not, give ${option('amountsIn', 'dollars')}.`;
    warnings.push({ code: 'AMOUNTS_SCALED', message, ...place });
  }
  return stated ?? amountsIn ?? 'dollars';
}

function warnOfFractions(rows: readonly TableRow[], { at, heading }: Column, { file, warnings }: TableContext): void {
  const isSmall = (code: string): boolean => /^0?[.,][01]\d*$/.test(code);
  const codes = (test: (code: string) => boolean): boolean => rows.some(({ cells }) => test(codeOf(cells[at])));
  if (codes((code) => /[1-9]/.test(code) && !isSmall(code)) || !codes((code) => /[1-9]/.test(code))) return;
  const message =
    'Every value is below 0.2, and was read as a percentage: 0.05 is 0.05%. For five percent, write 5 or 5%.';
  warnings.push({ code: 'SMALL_PERCENTAGES', message, file, column: heading });
}

/** A parser for each column, under the conventions that the file's own values show. */
export function columnParsers(
  columns: readonly Column[],
  table: { readonly rows: readonly TableRow[]; readonly captions: readonly TableRow[]; readonly separator?: string },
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

  const units = new Map(ofKind('amount').map((column) => [column, unitOf(column, captions, context)]));
  const rateMarks = new Map(
    [...ofKind('percent'), ...ofKind('number')].map((column) => [column, markOfRates(rows, column)]),
  );
  const hints = {
    rates: [...rateMarks.values()].find(Boolean),
    separator,
    isScaled: [...units.values()].some((unit) => unit !== 'dollars'),
  };
  const amountMark = options.decimalMark ?? markOfAmounts(rows, ofKind('amount'), hints, file, faults);
  const dateOrder = options.dateOrder ?? orderOfDates(rows, ofKind('date'), file, warnings);
  for (const column of ofKind('percent')) if (column.field === 'couponPercent') warnOfFractions(rows, column, context);

  return typed.map(({ column, schema }) => {
    const amountsIn = units.get(column) ?? 'dollars';
    const decimalMark = rateMarks.get(column) ?? amountMark;
    return { ...column, amountsIn, parse: valueParser(schema, { decimalMark, dateOrder, amountsIn, firstYear }) };
  });
}
