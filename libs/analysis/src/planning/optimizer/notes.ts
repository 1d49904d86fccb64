import { amountHeld } from '@ballast/book';
import { Decimal, dollars, type Notice, totalOf, ZERO } from '@ballast/core';
import { type Confirmed, Problem } from './problem';
import { type Found, NOTABLE_GAP } from './search';
import { traded } from './trades';

/** What the sales would lose at market value, beyond what the plan counts. */
export const overlookedIn = ({ amounts }: Confirmed, { choices }: Problem): Decimal =>
  totalOf(
    traded(amounts, choices).map(({ choice: { side, holding, cash }, amount }) =>
      side === 'sell' && holding.marketValue
        ? Decimal.max(cash.minus(new Decimal(holding.marketValue).dividedBy(amountHeld(holding))), 0).times(amount)
        : ZERO,
    ),
  );

export function notesOn(
  { ceiling = 0, jumps }: Found,
  addedReturn: Decimal,
  loss: Decimal,
  retained: Decimal,
  overlooked: Decimal,
): Notice[] {
  const gap = new Decimal(ceiling).minus(addedReturn);
  const messages = [
    ...Array.from(
      jumps,
      ({ label }) => `${label} jumps past its limit just beyond these trades, so relaxing that a little adds nothing.`,
    ),
    gap.gt(addedReturn.abs().times(NOTABLE_GAP).plus(1)) &&
      `The limits are not smooth here. These trades keep them all, but others might add up to ${dollars(gap)} more.`,
    !loss.isZero() &&
      `Losses on sale and costs of ${dollars(loss)} came out of capital, less tax, with no deferral through the IMR. A what-if on the trades alone leaves them in.`,
    overlooked.gte(1) &&
      `The sales are counted at ${dollars(overlooked)} more than their market value. atMarket: true takes that loss out of capital.`,
    retained.lt(1) &&
      `The added return is on the whole of each trade. The company retains ${retained.times(100).toFixed()}% of the risk, and presumably of that.`,
  ];
  return messages.flatMap((message) => (message ? { code: 'PLAN_NOTE', message } : []));
}
