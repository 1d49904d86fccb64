import type { Portfolio, TargetRating } from '@ballast/book';
import { type Figure, missing, product, sum } from '@ballast/core';
import { assetFactors } from './asset-factors';
import type { LifeContext } from './context';
import { factorOf } from './factors';
import { isReserve, type ReserveKind } from './liability-kinds';
import { type BookFunding, liabilitiesOf } from './liability-risk';
import { lotsOf } from './lots';
import { multipleAt } from './ratio';
import { hasOptionFactor } from './table-4';

/** A book as Table 18 of the FPC article charges it: at par, with no size factor, and the level's multiple on C-3 alone. */
export function traditionalBook(
  context: LifeContext,
  held: Portfolio,
  funding: BookFunding,
  target: TargetRating | undefined,
) {
  const lots = lotsOf(held, { measure: 'par' });
  const factors = assetFactors(context, lots);
  const reserves: { kind: ReserveKind; amount: Figure }[] = [];
  for (const { kind, segment, amount } of liabilitiesOf(context, [funding])) {
    if (segment === funding.segment && isReserve(kind)) reserves.push({ kind, amount });
  }
  const multiple: Figure = target
    ? multipleAt(context, target)
    : missing('Multiple', 'The filing has no targetRating.', 'factor');
  const absent = reserves.length ? [] : [missing('Liabilities', `FPC book ${funding.segment} states no liabilities.`)];
  return {
    credit: sum(...lots.map((lot) => product(lot.amount, factors.of(lot)))),
    convexity: sum(
      ...lots.flatMap(({ amount, option }) =>
        option && hasOptionFactor(option) ? product(amount, factorOf(context, `option.${option}`)) : [],
      ),
    ),
    interestRate: product(
      sum(...reserves.map(({ kind, amount }) => product(amount, factorOf(context, kind))), ...absent),
      multiple,
    ),
    business: product(sum(...reserves.map(({ amount }) => amount), ...absent), factorOf(context, 'bookBusinessRisk')),
  };
}
