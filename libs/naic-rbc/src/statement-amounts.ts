import { type Decimal, dollars } from '@ballast/core';

/** A statement rounds each line to a dollar, so its totals can be this far from the sum of their parts. */
export const ROUNDING = 10;

export const signedDollars = (amount: Decimal): string => `${amount.lt(0) ? '-' : ''}${dollars(amount.abs())}`;
