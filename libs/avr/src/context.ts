import type { Portfolio } from '@ballast/book';
import type { Figure, ModelContext } from '@ballast/core';
import type { AvrInput } from './avr.schema';

/** An affiliate that the filing lists apart from its holdings. */
export interface ListedAffiliate {
  readonly hasOwnAvr: boolean;
  readonly carryingValue: Figure;
  /** The holdings that are its stock. They count instead of the carrying value, if there are any. */
  readonly positions: readonly number[];
}

/** What the filing states for NAIC RBC that the reserve needs too. */
export interface AvrTakes {
  readonly affiliates: readonly ListedAffiliate[];
  readonly commonStockBeta?: Figure;
}

export interface AvrContext extends ModelContext, AvrTakes {
  readonly avr: AvrInput;
  /** The assets on the company's own balance sheet, whether or not their risk is ceded. */
  readonly portfolio: Portfolio;
}
