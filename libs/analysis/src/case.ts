import { assess, type Assessment, catalog, type Filing } from '@ballast/capital';
import { type CapitalGraph, type NamedNode, quoted, refuse, type RuleSet } from '@ballast/core';

/** A filing under a rule set, with the means to assess a variant of either in the same way. */
export interface Case {
  readonly filing: Filing;
  readonly rules: RuleSet;
  readonly assessment: Assessment;
  readonly reassess: (filing: Filing, rules: RuleSet) => Promise<Assessment>;
}

/** A filing with its results. */
export type Assessed = Pick<Case, 'filing' | 'rules' | 'assessment'>;

export const caseOf = (filing: Filing, rules: RuleSet, assessment = assess(filing, rules)): Case => ({
  filing,
  rules,
  assessment,
  reassess: (variant, under) => Promise.resolve(assess(variant, under)),
});

export type Valued = NamedNode & { readonly value: string };

/** The figure, for an analysis that cannot go on without its value. */
export function valuedFigure(graph: CapitalGraph, key: string, whose = 'The filing'): Valued {
  const figure = graph.figure(key);
  if (!figure) refuse('NO_VALUE', `${whose} has no inputs for ${quoted(catalog().entry(key).key)}.`);
  if (figure.value === null)
    refuse('NO_VALUE', `${whose} has no value for ${quoted(key)}. ${figure.missing?.join(' ') ?? ''}`);
  return figure as Valued;
}
