import { atLeastZero, difference, groupBy, input, sum } from '@ballast/core';
import type { BookContext } from './book-context';
import { type Exposure, ownFactorOf, yearsUp } from './exposures';

/** What each counterparty owes today, after netting and collateral. */
export function counterpartyExposures({ book, path }: BookContext): Exposure[] {
  const trades = (book.trades ?? []).map(({ counterparty, marketValue }, at) => ({
    counterparty,
    value: input(`Trade ${at + 1} with ${counterparty}`, `${path}.trades.${at}.marketValue`, marketValue),
  }));
  const tradesWith = groupBy(trades, ({ counterparty }) => counterparty);
  return (book.counterparties ?? []).map(
    ({ name, rating, netExposure, netting, collateral, averageLifeYears, defaultFactorPercent }, at) => {
      const own = `${path}.counterparties.${at}`;
      const values = (tradesWith.get(name) ?? []).map(({ value }) => (netting ? value : atLeastZero(value)));
      const owes =
        netExposure === undefined ? sum(...values) : input(`${name}: net exposure`, `${own}.netExposure`, netExposure);
      const amount = atLeastZero(difference(owes, input(`${name}: collateral`, `${own}.collateral`, collateral)));
      // The life of nothing owed does not matter, so it need not be given.
      const life = averageLifeYears ?? (amount.value?.isZero() ? '1' : undefined);
      return {
        id: String(at + 1),
        label: `Counterparty ${name}`,
        amount,
        rating,
        years: life === undefined ? undefined : yearsUp(life),
        isSenior: true,
        ownFactor: ownFactorOf(name, own, defaultFactorPercent),
        protection: [],
        owed: name,
      };
    },
  );
}
