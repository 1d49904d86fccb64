import { BUILT_IN_RULES } from '@ballast/capital';
import { RuleSet, type RuleSetDefinition } from '@ballast/core';

/** A rule set as plain data: a built-in one's id, or any other with all that it inherits. */
export type PortableRules = string | RuleSetDefinition;

// A list of filings under one custom rule set shares one copy.
const flattened = new WeakMap<RuleSet, RuleSetDefinition>();

export function portable(rules: RuleSet): PortableRules {
  if (BUILT_IN_RULES.has(rules.id)) return rules.id;
  const definition = flattened.get(rules) ?? { ...rules.definition, factors: [...rules.factors.values()] };
  flattened.set(rules, definition);
  return definition;
}

export const rulesOf = (rules: PortableRules): RuleSet =>
  typeof rules === 'string' ? BUILT_IN_RULES.named(rules) : new RuleSet(rules);
