// What pricing must hold or scale for a what-if to show what would really happen.
import { amountHeld, Book } from '@ballast/book';
import { curveOf, type Filing, isPriced } from '@ballast/capital';
import { Decimal, type DecimalText, memoized, type Notice, refuse, totalOf } from '@ballast/core';

/** With the curve that it has, also from rate history, stated and moved in parallel. */
export function withCurveShifted(filing: Filing, shiftBp: DecimalText, column: string): Filing {
  const points =
    filing.curve ??
    curveOf(filing)?.points ??
    refuse('NO_RATES', 'The filing has no curve to move. Give it one, or read it with rate history.', { column });
  const shift = new Decimal(shiftBp).dividedBy(100);
  return {
    ...filing,
    curve: points.map((point) => ({ ...point, yieldPercent: shift.plus(point.yieldPercent).toFixed() })),
  };
}

export const BOUGHT_ON_SPREAD_CURVE: Notice = {
  code: 'PRICING_ASSUMED',
  message:
    'A purchase’s marketValue is taken to be on pricing.spreadCurve, so it gains or loses with the move to the filing’s curve. Give a spreadBp instead to buy it on that.',
};

/** Market values were struck on the old curve. Fitting spreads to them again on a new one would undo the change. */
export function withSpreadsHeld(before: Filing, after: Filing): { filing: Filing; warnings: Notice[] } {
  const [from, to] = [curveOf(before)?.points, curveOf(after)?.points];
  const written = (points: typeof from): string =>
    String(points?.map(({ termMonths, yieldPercent }) => [termMonths, yieldPercent]));
  if (!from || !isPriced(after) || written(from) === written(to)) return { filing: after, warnings: [] };
  const message =
    'Spreads were held as the curve moved, so priced values move with it. Carrying values, and the market values that factors apply to, do not.';
  return {
    filing: { ...after, pricing: { spreadCurve: [...from], ...after.pricing } },
    warnings: [{ code: 'NOT_MOVED', message }],
  };
}

/** Given cash flows are of the whole position, so they follow its size. */
export function withCashFlowsScaled(before: Filing, after: Filing): Filing {
  const { pricing } = after;
  if (!pricing?.cashFlows || before.holdings === after.holdings) return after;
  const [from, to] = [before, after].map(({ holdings = Book.of([]) }) => holdings.portfolio());
  const growthOf = memoized((name: string) => {
    const [start, end] = [from, to].map((held) => totalOf(held?.named(name).map(amountHeld) ?? []));
    return start && end && !start.isZero() ? end.dividedBy(start) : new Decimal(1);
  });
  const cashFlows = pricing.cashFlows.map((row) => ({
    ...row,
    amount: growthOf(row.holding).times(row.amount).toDecimalPlaces(12).toFixed(),
  }));
  return { ...after, pricing: { ...pricing, cashFlows } };
}
