import { nameOf } from '@ballast/book';
import { Decimal } from '@ballast/core';
import type { HoldingPrice } from '@ballast/rates';
import { csvOf, type Rendering, shown } from './analysis-tables';
import { textTable } from './text-table';

const fixed = (value: string | undefined, places: number): string => (value ? new Decimal(value).toFixed(places) : '');

// prettier-ignore
const COLUMNS = [
  'holding', 'name', 'assetClass', 'designation', 'carryingValue', 'par', 'method', 'reason', 'marketValue', 'accruedInterest',
  'price', 'yieldPercent', 'spreadBp', 'duration', 'convexity', 'dv01',
] as const;

export function pricesRendering(prices: readonly HoldingPrice[]): Rendering {
  const rows = prices.map(({ holding, ...price }) => {
    const { assetClass, designation, carryingValue, par, issuer, description } = holding;
    return {
      ...price,
      holding: nameOf(holding),
      name: issuer ?? description,
      assetClass,
      designation,
      carryingValue,
      par,
    };
  });
  return {
    table: () =>
      textTable(
        [
          ['', '', 'method', 'value', 'price', 'yield, %', 'spread, bp', 'duration'],
          ...rows.map((row) => [
            row.holding,
            row.name ?? '',
            row.method,
            shown(row.marketValue),
            fixed(row.price, 2),
            fixed(row.yieldPercent, 2),
            fixed(row.spreadBp, 0),
            fixed(row.duration, 2),
          ]),
        ],
        (column) => column > 2,
      ),
    csv: () => csvOf(COLUMNS, rows),
  };
}
