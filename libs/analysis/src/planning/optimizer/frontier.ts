import { Decimal, type DecimalText } from '@ballast/core';
import type { FigureLimit } from './figure-limits';
import { type Confirmed, Problem } from './problem';
import { Search } from './search';
import { addedReturnOf } from './trades';

export interface FrontierPoint {
  /** The figure of the plan's first limit, with the best trades that keep it there. */
  readonly value: DecimalText;
  readonly addedReturn: DecimalText;
}

/** From where the first limit stops binding to as far again beyond it, or to today's figure if that is further. */
export async function frontierOf(
  search: Search,
  { figures, choices }: Problem,
  best: Confirmed,
  count: number,
): Promise<FrontierPoint[]> {
  const [first, ...others] = figures;
  if (!first || !count) return [];
  const free = (await search.run([undefined, ...others])).best ?? best;
  const [loosest, today] = [free, search.untraded].map(({ values }) => new Decimal(values[0] ?? 0)) as [
    Decimal,
    Decimal,
  ];
  const tighter = (...values: Decimal[]): Decimal => Decimal[first.side === 'atLeast' ? 'max' : 'min'](...values);
  const tightest = tighter(
    today,
    first.bound.times(2).minus(loosest),
    loosest.plus(loosest.abs().times(first.side === 'atLeast' ? '0.1' : '-0.1')),
  );

  const points = [free];
  for (let step = 1; step < count; step += 1) {
    const bound = loosest
      .plus(
        tightest
          .minus(loosest)
          .times(step)
          .dividedBy(count - 1),
      )
      .toSignificantDigits(4);
    const limit: FigureLimit = { ...first, bound };
    const found = (await search.run([limit, ...others])).best;
    if (!found) break;
    points.push(found);
  }
  return points.map(({ values, amounts }) => ({
    value: values[0] ?? '0',
    addedReturn: addedReturnOf(amounts, choices).toFixed(2),
  }));
}
