import { amountHeld } from '@ballast/book';
import { type Filing, withLoss } from '@ballast/capital';
import { Decimal, totalOf, ZERO } from '@ballast/core';
import type { Trade } from '@ballast/filing';
import { changedFiling } from '../../what-if';
import { holdingOf } from '../candidates';
import { type Choice, signOf } from './choices';

/** How much of each choice is traded. */
export type Amounts = readonly Decimal[];

export const numbersOf = (amounts: Amounts): Float64Array => Float64Array.from(amounts, (amount) => amount.toNumber());

const CENT = new Decimal('0.01');
/** The solver's answers are this near to a bound when they are meant to be on it. */
const NEAR = 1e-11;

/** In whole cents, with the purchases cut to what the sales pay for. */
export function amountsOf(values: Float64Array, choices: readonly Choice[]): Amounts {
  const near = NEAR * values.reduce((most, value) => Math.max(most, value), 0);
  const amounts = choices.map(({ most }, at) => {
    const value = values[at] ?? 0;
    if (value < Math.max(near, 0.005)) return ZERO;
    return most.toNumber() - value <= near ? most : Decimal.min(most, value.toFixed(2));
  });
  const short = totalOf(
    choices.flatMap((choice, at) =>
      amounts[at]?.isZero() ? [] : choice.cash.times(amounts[at] ?? 0).times(signOf(choice)),
    ),
  );
  const [largest] = [...choices.keys()]
    .filter((at) => choices[at]?.side === 'buy')
    .sort((a, b) => (values[b] ?? 0) - (values[a] ?? 0));
  if (short.lte(0) || largest === undefined) return amounts;
  return amounts.with(
    largest,
    Decimal.max((amounts[largest] ?? ZERO).minus(short.toDecimalPlaces(2, Decimal.ROUND_UP)), 0),
  );
}

/** With a cent of each candidate bought and of each lot left, so that every choice has a slope. */
export const withEveryChoice = (amounts: Amounts, choices: readonly Choice[]): Amounts =>
  choices.map(({ side, holding }, at) => {
    const amount = amounts[at] ?? ZERO;
    if (side === 'buy') return Decimal.max(amount, CENT);
    return amount.isZero() ? amount : Decimal.max(Decimal.min(amount, amountHeld(holding).minus(CENT)), 0);
  });

/** The choices that are traded, each with its amount. */
export const traded = (amounts: Amounts, choices: readonly Choice[]) =>
  choices.flatMap((choice, at) => (amounts[at]?.gt(0) ? { choice, amount: amounts[at] } : []));

export const addedReturnOf = (amounts: Amounts, choices: readonly Choice[]): Decimal =>
  totalOf(traded(amounts, choices).map(({ choice, amount }) => choice.return.times(amount).times(signOf(choice))));

export const lossOf = (amounts: Amounts, choices: readonly Choice[]): Decimal =>
  totalOf(traded(amounts, choices).map(({ choice, amount }) => choice.loss.times(amount)));

/** As a trade list gives them. */
export function tradesOf(amounts: Amounts, choices: readonly Choice[]): Trade[] {
  return traded(amounts, choices).map(({ choice: { candidate, holding }, amount }, at) => {
    const row = at + 2;
    if (candidate) return { side: 'buy', row, designation: holding.designation, ...holdingOf(candidate, amount) };
    const { position, id, cusip, issuer, description, assetClass, designation } = holding;
    return {
      side: 'sell',
      row,
      holdingNumber: String(position + 1),
      id,
      cusip,
      issuer,
      description,
      assetClass,
      designation,
      carryingValue: amount.toFixed(),
    };
  });
}

/** The filing after the trades, as a what-if on their list makes it, with any loss out of capital. */
export async function afterTrading(
  start: Filing,
  amounts: Amounts,
  choices: readonly Choice[],
  afterTax: Decimal,
): Promise<Filing> {
  const trades = { file: 'trades', trades: tradesOf(amounts, choices), headings: {}, warnings: [] };
  const { filing } = await changedFiling(start, { trades });
  return withLoss(filing, lossOf(amounts, choices).times(afterTax).toDecimalPlaces(12));
}
