import { amountHeld } from '@ballast/book';
import { type Filing, pricingBasisOf } from '@ballast/capital';
import { refuse } from '@ballast/core';
import { type HoldingPrice, holdingPrices } from '@ballast/rates';
import { largestHoldingsFirst, type Listing } from './listing';

/** Each fixed-income holding with its price and the method, largest first. Only the rows that are read are priced. */
export function pricesOf(filing: Filing): Listing<HoldingPrice> {
  const { book, priceOf } = holdingPrices(
    pricingBasisOf(filing) ??
      refuse(
        'NO_RATES',
        'The filing has no curve to price on. Give it one, or read it with rate history for its date.',
      ),
  );
  const byPosition = new Map(book.map((holding) => [holding.position, holding]));
  const holdingAt = (position: number) => byPosition.get(position) as (typeof book)[number];
  return largestHoldingsFirst(
    Int32Array.from(byPosition.keys()),
    (position) => BigInt(amountHeld(holdingAt(position)).toFixed(0)),
    (position) => priceOf(holdingAt(position)),
  );
}
