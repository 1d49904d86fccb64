import { type Faults, memoized, type Notice, quoted, type Remedy } from '@ballast/core';
import { codeOf, NumberCell } from './cells/cell';
import { type DateOrder, orderShownBy } from './cells/dates';
import { type DecimalMark, possibleMarks } from './cells/numbers';
import { cellAt, scannedInteger } from './scan/scanned-row';
import type { TableRow } from './sort-rows';

export interface Column {
  readonly field: string;
  readonly at: number;
  readonly heading: string;
}

interface Evidence<T extends string> {
  /** The interpretation that most of the unambiguous values need. */
  readonly shown?: T;
  /** The first value that reads differently either way. */
  readonly ambiguity?: { readonly code: string; readonly row: number; readonly column: string };
}

// Enough unambiguous values to outvote a typo, without reading a large file twice.
const SAMPLE_SIZE = 200;

function weigh<T extends string>(
  rows: readonly TableRow[],
  columns: readonly Column[],
  show: (code: string) => T | 'either' | undefined,
): Evidence<T> {
  const votes = new Map<T, number>();
  let ambiguity: Evidence<T>['ambiguity'];
  let counted = 0;
  const shownBy = memoized((cell) => show(codeOf(cell)));
  for (const row of rows) {
    for (const { at, heading } of columns) {
      if ((scannedInteger(row, at) ?? -1) >= 0) continue;
      const cell = cellAt(row, at);
      if (cell instanceof NumberCell || !cell || !/[-.,/ ]/.test(cell)) continue;
      const shown = shownBy(cell);
      if (shown === 'either') ambiguity ??= { code: codeOf(cell), row: row.row, column: heading };
      else if (shown) {
        votes.set(shown, (votes.get(shown) ?? 0) + 1);
        counted += 1;
      }
    }
    if (counted >= SAMPLE_SIZE) break;
  }
  return { shown: [...votes].sort((a, b) => b[1] - a[1])[0]?.[0], ambiguity };
}

function markShownBy(code: string): DecimalMark | 'either' | undefined {
  const marks = /[.,]/.test(code) ? possibleMarks(code) : [];
  return marks.length > 1 ? 'either' : marks[0];
}

/** A rate or a factor is never in the thousands, so its one mark is the decimal mark. */
export function markOfRates(rows: readonly TableRow[], column: Column): DecimalMark | undefined {
  const { shown, ambiguity } = weigh(rows, [column], markShownBy);
  if (shown) return shown;
  if (!ambiguity) return undefined;
  return ambiguity.code.includes(',') ? 'comma' : 'point';
}

interface MarkHints {
  readonly rates?: DecimalMark;
  readonly separator?: string;
  readonly isScaled: boolean;
}

/** The decimal mark of the amounts. A wrong one is off by a factor of 1,000, so ambiguity is a fault. */
export function markOfAmounts(
  rows: readonly TableRow[],
  columns: readonly Column[],
  hints: MarkHints,
  file: string,
  faults: Faults,
): DecimalMark {
  const { shown, ambiguity } = weigh(rows, columns, markShownBy);
  if (shown) return shown;
  if (!ambiguity) return 'point';

  const { code, ...place } = ambiguity;
  const usual = hints.rates ?? (hints.separator === ';' ? undefined : 'point');
  const asThousands: DecimalMark = code.includes(',') ? 'point' : 'comma';
  // Three decimals are natural in thousands or millions, and not in dollars.
  if (usual === asThousands || (usual && hints.isScaled)) return usual;
  const message = `${quoted(code)} could have a decimal mark or a thousands separator, and no other amount shows which.`;
  const remedy: Remedy = { purpose: 'To state the decimal mark', option: 'decimalMark', values: ['point', 'comma'] };
  faults.add('AMBIGUOUS_NUMBER', message, { file, remedy, ...place });
  return asThousands;
}

export function orderOfDates(
  rows: readonly TableRow[],
  columns: readonly Column[],
  file: string,
  warnings: Notice[],
): DateOrder {
  const { shown, ambiguity } = weigh<DateOrder>(rows, columns, orderShownBy);
  if (shown) return shown;
  if (!ambiguity) return 'mdy';
  const { code, ...place } = ambiguity;
  const order = code.includes('.') ? 'dmy' : 'mdy';
  const message = `${quoted(code)} could have the day or the month first, and no other date shows which. It was read ${order === 'mdy' ? 'month' : 'day'} first.`;
  const remedy: Remedy = {
    purpose: 'If that is wrong',
    option: 'dateOrder',
    values: [order === 'mdy' ? 'dmy' : 'mdy'],
  };
  warnings.push({ code: 'AMBIGUOUS_DATE', message, remedy, file, ...place });
  return order;
}
