import { atLeastZero, difference, groupBy, sum } from '@ballast/core';
import type { BookContext } from './book-context';
import { type Exposure, ownFactorOf, yearsUp } from './exposures';

/** What each counterparty owes today, after netting and collateral. */
export function counterpartyExposures({ book }: BookContext): Exposure[] {
  const trades = book.rows('trades').map((trade, at) => {
    const { counterparty } = trade.values;
    return { counterparty, value: trade.input('marketValue', `Trade ${at + 1} with ${counterparty}`) };
  });
  const tradesWith = groupBy(trades, ({ counterparty }) => counterparty);
  return book.rows('counterparties').map((row, at) => {
    const { name, rating, netting, averageLifeYears } = row.values;
    const values = (tradesWith.get(name) ?? []).map(({ value }) => (netting ? value : atLeastZero(value)));
    const owes = row.optionalInput('netExposure', `${name}: net exposure`) ?? sum(...values);
    const amount = atLeastZero(difference(owes, row.input('collateral', `${name}: collateral`)));
    // The average life of a zero exposure does not matter, so it need not be given.
    const life = averageLifeYears ?? (amount.value?.isZero() ? '1' : undefined);
    return {
      id: String(at + 1),
      label: `Counterparty ${name}`,
      amount,
      rating,
      years: life === undefined ? undefined : yearsUp(life),
      isSenior: true,
      ownFactor: ownFactorOf(name, row),
      protection: [],
      owed: name,
    };
  });
}
