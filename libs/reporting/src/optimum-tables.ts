import type { LimitReport, Optimum, PlannedTrade } from '@ballast/analysis';
import { Decimal, keysIn } from '@ballast/core';
import { type Rendering, shown, whatIfRendering } from './analysis-tables';
import { toCsv } from './csv';
import { numberTable, textTable } from './text-table';
import { fixed, paragraphs } from './planning-text';

/** A list that a what-if reads. */
export function tradesCsv(trades: readonly PlannedTrade[]): string {
  const records = trades.map(({ row, ...fields }) =>
    Object.fromEntries(Object.entries<string | boolean | undefined>(fields).filter(([, value]) => value !== undefined)),
  );
  const columns = [...new Set(['side', 'carryingValue', ...keysIn(records)])];
  return toCsv([columns, ...records.map((record) => columns.map((column) => String(record[column] ?? '')))]);
}

/** A ratio's worth is per point, and an amount's per million dollars. */
function worthOf({ unit, worth, binds }: LimitReport): string {
  if (!binds) return 'does not bind';
  const [scale, step] =
    unit === 'ratio'
      ? ['0.01', 'a point']
      : unit === 'dollars' && Number(worth) < 1
        ? ['1e6', '$1 million']
        : ['1', unit === 'dollars' ? '$1' : 'a unit'];
  return `${shown(new Decimal(worth).times(scale).toFixed())} for ${step}`;
}

export function optimumRendering(
  { figures, trades, addedReturn, limits, frontier }: Optimum,
  maxRows: number,
): Rendering {
  const [first] = limits;
  const largest = trades.toSorted((a, b) => Number(b.carryingValue) - Number(a.carryingValue)).slice(0, maxRows);
  const nameOf = ({ id, cusip, issuer, description, assetClass }: PlannedTrade): string =>
    [id ?? cusip, issuer ?? description].filter(Boolean).join(' ') || (assetClass ?? 'bond');
  // A limit on each issuer can make hundreds.
  const listed = limits.filter(({ binds }, at) => binds || at < 10).slice(0, maxRows);
  return {
    table: () =>
      paragraphs(
        trades.length
          ? `These ${trades.length} trades ${Number(addedReturn) < 0 ? 'give up' : 'add'} $${shown(addedReturn.replace('-', ''))} a year.`
          : 'No trade adds any return within the limits.',
        trades.length > 0 &&
          textTable(
            [
              ['', '', '', 'carrying value', 'return, %'],
              ...largest.map((trade) => [
                trade.side,
                nameOf(trade),
                trade.designation ?? '',
                shown(trade.carryingValue),
                fixed(trade.returnPercent),
              ]),
              ...(trades.length > maxRows ? [['', `and ${trades.length - maxRows} smaller ones`]] : []),
            ],
            (column) => column > 2,
          ),
        whatIfRendering(figures).table(),
        listed.length > 0 &&
          numberTable([
            ['Limits', '', 'after', 'relaxing it adds a year'],
            ...listed.map((limit) => [
              limit.label,
              `${limit.side === 'atLeast' ? 'at least' : 'at most'} ${shown(limit.bound, limit.unit)}`,
              shown(limit.value, limit.unit),
              worthOf(limit),
            ]),
          ]),
        first &&
          frontier.length > 0 &&
          numberTable([
            [`Frontier: ${first.label}`, 'added return'],
            ...frontier.map((point) => [shown(point.value, first.unit), shown(point.addedReturn)]),
          ]),
      ),
    csv: () => tradesCsv(trades),
  };
}
