import type { StatedHolding } from '@ballast/core';
import type { Filing } from '@ballast/filing';

/** A changed filing whose unchanged holdings are given by their place in the original, as copying a book between threads is slow. */
export type Variant = Omit<Filing, 'holdings'> & { readonly holdings?: readonly (StatedHolding | number)[] };

export const variantOf = ({ holdings: original }: Filing, changed: Filing): Variant => ({
  ...changed,
  holdings: changed.holdings?.map((holding, at) => (holding === original?.[at] ? at : holding)),
});

export const filingOf = ({ holdings: original = [] }: Filing, variant: Variant): Filing => ({
  ...variant,
  holdings: variant.holdings?.map((holding) =>
    typeof holding === 'number' ? (original[holding] as StatedHolding) : holding,
  ),
});
