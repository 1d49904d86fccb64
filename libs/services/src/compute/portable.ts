// Copying between threads is slow, so these forms leave out what a worker has already.
import type { StatedHolding } from '@ballast/book';
import { BUILT_IN_RULES, type Filing } from '@ballast/capital';
import { RuleSet, type RuleSetDefinition } from '@ballast/core';

/** A built-in rule set's id, or any other with all that it inherits. */
export type PortableRules = string | RuleSetDefinition;

export const portable = ({ id, definition, factors }: RuleSet): PortableRules =>
  BUILT_IN_RULES.has(id) ? id : { ...definition, factors: [...factors.values()] };

export const rulesOf = (rules: PortableRules): RuleSet =>
  typeof rules === 'string' ? BUILT_IN_RULES.named(rules) : new RuleSet(rules);

/** A changed filing whose unchanged holdings are given by their place in the original. */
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
