import {
  classOf,
  DESIGNATION_CATEGORIES,
  DESIGNATIONS,
  type Factor,
  type Mark,
  NAIC_CLASSES,
  type Unit,
} from '@ballast/core';

/** Where factors come from, and how well that attests them. */
export interface Provenance {
  readonly source: string;
  readonly mark: Mark;
}

/** Printed in NAIC proposal 2021-11-L, as adopted on 30 June 2021. */
export const proposal = (where: string): Provenance => ({ source: `NAIC 2021-11-L, ${where}`, mark: 'primary' });

export const factor = (
  key: string,
  label: string,
  value: string | null,
  provenance: Provenance,
  unit: Unit = 'factor',
): Factor => ({
  key: `naic.${key}`,
  label,
  value,
  unit,
  ...provenance,
});

const bondFactor = (designation: string, value: string | undefined, provenance: Provenance): Factor =>
  factor(`bond.${designation.replace('.', '')}`, `Factor for NAIC ${designation} bonds`, value ?? null, provenance);

/** Twenty factors, 1.A to 6. A bond whose designation has no modifier then has no factor. */
export function bondFactorsByCategory(values: string, provenance: Provenance): Factor[] {
  const list = values.trim().split(/\s+/);
  const byCategory = new Map<string, string | undefined>(
    DESIGNATION_CATEGORIES.map((category, index) => [category, list[index]]),
  );
  return DESIGNATIONS.map((designation) => bondFactor(designation, byCategory.get(designation), provenance));
}

/** Six factors, NAIC 1 to 6, each serving all the categories of its class. */
export function bondFactorsByClass(values: string, provenance: Provenance): Factor[] {
  const list = values.trim().split(/\s+/);
  return DESIGNATIONS.map((designation) =>
    bondFactor(designation, list[NAIC_CLASSES.indexOf(classOf(designation))], provenance),
  );
}

const MOST_BANDS = 6;

/** A scale's factors. Bands that the extended rule set had beyond these are withdrawn. */
export const bandFactors = (key: string, label: string, values: readonly string[], provenance: Provenance): Factor[] =>
  Array.from({ length: MOST_BANDS }, (_, index) =>
    factor(`${key}.${index + 1}`, `${label}, band ${index + 1}`, values[index] ?? null, provenance),
  );

/** A scale's widths. The last band has none. */
export const bandWidths = (
  key: string,
  label: string,
  widths: readonly string[],
  provenance: Provenance,
  unit: Unit = 'dollars',
): Factor[] =>
  Array.from({ length: MOST_BANDS }, (_, index) =>
    factor(`${key}.${index + 1}.width`, `${label} in band ${index + 1}`, widths[index] ?? null, provenance, unit),
  );

export const sizeScale = (widths: readonly string[], weights: readonly string[], provenance: Provenance): Factor[] => [
  ...bandWidths('size', 'Issuers', widths, provenance, 'count'),
  ...bandFactors('size', 'Weight of an issuer', weights, provenance),
];
