import { BUILT_IN_RULES } from '@ballast/capital';
import { constant } from '@ballast/core';
import type { BondFactors } from '@ballast/credit';

export const factorKeyOf = (designation: string): string => `naic.bond.${designation.replace('.', '')}`;

/** Simulated factors with Moody's Analytics' own, before the NAIC's cap and override. */
export function withPublished({ baseFactors, adjustmentFactors }: BondFactors) {
  const rules = BUILT_IN_RULES.named('moodys-2021');
  return {
    baseFactors: baseFactors.map((factor) => ({
      ...factor,
      published: Number(rules.factor(factorKeyOf(factor.designation)).value),
    })),
    adjustmentFactors: adjustmentFactors.map((factor) => ({
      ...factor,
      published: Number(rules.banded(constant(factor.issuers), 'naic.size').value) / factor.issuers,
    })),
  };
}

export type ComparedFactors = ReturnType<typeof withPublished>;
