import type { Portfolio } from '@ballast/book';
import { constant, difference, type Figure, line, percentInput } from '@ballast/core';
import type { Filing } from '../filing';

/** S&P's factors follow the share of all invested assets that is ceded, unless holdings are marked instead. */
export function retainedShareOf({ naic }: Filing, holdings: Portfolio): Figure | undefined {
  const percent = naic?.modco?.cededPercent;
  if (percent === undefined || holdings.where({ heldAs: ['ceded'] }).hasValue) return undefined;
  const ceded = percentInput('Share of invested assets ceded', 'naic.modco.cededPercent', percent);
  return line(
    'Share of invested assets retained',
    'S&P life capital model (2001), modified coinsurance',
    difference(constant(1), ceded),
    {
      unit: 'ratio',
    },
  );
}
