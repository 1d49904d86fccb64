// A figure can jump, as when a closed block fails its test. A tangent from beyond the jump would rule out good trades before it.
import { roomBy, roomIn } from './cuts';
import type { Bound } from './holding-limits';
import type { Confirmed, Problem, Quotient, Tangent } from './problem';
import { type Amounts, amountsOf, numbersOf } from './trades';

/** Relative to the figure. The size factor's steps are smaller. */
const SMALLEST_JUMP = 1e-3;
const HALVINGS = 12;

/** Whether a tangent gives far less room at some trades than they are known to have. */
export const isBeyondJump = (tangent: Tangent, limit: Bound, amounts: Amounts, known: Quotient): boolean =>
  roomIn(known, limit) - roomBy(tangent, numbersOf(amounts), limit) > SMALLEST_JUMP * Math.abs(known[0]);

/** On the way from trades that keep the limits to some that do not, the furthest that do. */
export async function beforeJump(
  problem: Problem,
  from: Confirmed,
  toward: Amounts,
  keepsAll: (trades: Confirmed) => boolean,
): Promise<Confirmed> {
  const [start, end] = [numbersOf(from.amounts), numbersOf(toward)];
  let [furthest, reached] = [from, 0];
  for (let halving = 1; halving <= HALVINGS; halving += 1) {
    const share = reached + 0.5 ** halving;
    const between = start.map((amount, at) => amount + share * ((end[at] ?? 0) - amount));
    const trades = await problem.confirm(amountsOf(between, problem.choices));
    if (keepsAll(trades)) [furthest, reached] = [trades, share];
  }
  return furthest;
}
