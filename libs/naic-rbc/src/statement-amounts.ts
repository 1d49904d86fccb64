import { type Decimal, grouped } from '@ballast/core';

/** A statement rounds each line to a dollar, so its totals can be this far from the sum of their parts. */
export const ROUNDING = 10;

export const dollars = (amount: Decimal): string => `${amount.lt(0) ? '-' : ''}$${grouped(amount.abs().toFixed(0))}`;
