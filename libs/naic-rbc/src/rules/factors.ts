import { classOf, type Designation, DESIGNATION_CATEGORIES, DESIGNATIONS, NAIC_CLASSES } from '@ballast/book';
import type { Factor, FactorRange, Mark, Unit } from '@ballast/core';

/** Where factors come from, and how well that attests them. */
export interface Provenance {
  readonly source: string;
  readonly mark: Mark;
}

/** Printed in NAIC proposal 2021-11-L, as adopted on 30 June 2021. */
export const proposal = (where: string): Provenance => ({ source: `NAIC 2021-11-L, ${where}`, mark: 'primary' });

export const secondary = (source: string): Provenance => ({ source, mark: 'secondary' });

export const lifelib = (page: string): Provenance =>
  secondary(`lifelib’s notes on the NAIC instructions of 2023 and 2024, ${page}`);

export const unconfirmed = (basis = 'No source seen'): Provenance => ({ source: basis, mark: 'unconfirmed' });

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

export const withRange = (range: FactorRange, of: Factor): Factor => ({ ...of, range });

export const list = (values: string): string[] => values.trim().split(/\s+/);

const designationFactors = (
  table: 'bond' | 'clo',
  valueOf: (designation: Designation) => string | undefined,
  provenance: Provenance,
): Factor[] =>
  DESIGNATIONS.map((designation) =>
    factor(
      `${table}.${designation.replace('.', '')}`,
      `Factor for NAIC ${designation} ${table === 'clo' ? 'CLOs' : 'bonds'}`,
      valueOf(designation) ?? null,
      provenance,
    ),
  );

/** Twenty factors, 1.A to 6. A bond whose designation has no modifier then has no factor. */
export function factorsByCategory(table: 'bond' | 'clo', values: string, provenance: Provenance): Factor[] {
  const byCategory = new Map<string, string | undefined>(
    DESIGNATION_CATEGORIES.map((category, index) => [category, list(values)[index]]),
  );
  return designationFactors(table, (designation) => byCategory.get(designation), provenance);
}

/** The six class factors that bonds had before 2021, and that preferred stock still has. */
const CLASS_FACTORS = list('0.0039 0.0126 0.0446 0.0970 0.2231 0.30');

export const classFactors = (key: string, assets: string, provenance: Provenance): Factor[] =>
  NAIC_CLASSES.map((naicClass, index) =>
    factor(`${key}.${naicClass}`, `Factor for NAIC ${naicClass} ${assets}`, CLASS_FACTORS[index] ?? null, provenance),
  );

export const bondFactorsByClass = (provenance: Provenance): Factor[] =>
  designationFactors('bond', (designation) => CLASS_FACTORS[NAIC_CLASSES.indexOf(classOf(designation))], provenance);

export const agencyFactor = (value: string, provenance: Provenance): Factor =>
  factor('bond.agency', 'Factor for non-exempt US agency bonds', value, provenance);

const MOST_BANDS = 6;

/** A scale's factors. Bands that the extended rule set had beyond these are withdrawn. */
export const bandFactors = (key: string, label: string, values: string, provenance: Provenance): Factor[] =>
  Array.from({ length: MOST_BANDS }, (_, index) =>
    factor(`${key}.${index + 1}`, `${label}, band ${index + 1}`, list(values)[index] ?? null, provenance),
  );

/** A scale's widths. The last band has none. */
export const bandWidths = (
  key: string,
  label: string,
  widths: string,
  provenance: Provenance,
  unit: Unit = 'dollars',
): Factor[] =>
  Array.from({ length: MOST_BANDS }, (_, index) =>
    factor(`${key}.${index + 1}.width`, `${label} in band ${index + 1}`, list(widths)[index] ?? null, provenance, unit),
  );

export const sizeScale = (widths: string, weights: string, provenance: Provenance): Factor[] => [
  ...bandWidths('size', 'Issuers', widths, provenance, 'count'),
  ...bandFactors('size', 'Weight of an issuer', weights, provenance).map((weight) => withRange('multiple', weight)),
];

/** The factor of an asset class that has just one. */
export const assetFactor = (assetClass: string, assets: string, value: string, provenance: Provenance): Factor =>
  factor(`asset.${assetClass}`, `Factor for ${assets}`, value, provenance);

const PROPERTIES = {
  homeOffice: 'company-occupied',
  realEstate: 'investment',
  foreclosedRealEstate: 'foreclosed',
  baRealEstate: 'Schedule BA',
};

export const propertyFactors = (
  assetClass: keyof typeof PROPERTIES,
  value: string,
  provenance: Provenance,
  onDebt: string,
  debtProvenance = provenance,
): Factor[] => [
  assetFactor(assetClass, `${PROPERTIES[assetClass]} real estate`, value, provenance),
  factor(
    `encumbrance.${assetClass}`,
    `Factor for encumbrances on ${PROPERTIES[assetClass]} real estate`,
    onDebt,
    debtProvenance,
  ),
];

export const troubledMortgageFactors = (overdue: string, foreclosure: string, provenance: Provenance): Factor[] => [
  factor('mortgage.CM6', 'Factor for CM6 mortgages, 90 days overdue', overdue, provenance),
  factor('mortgage.CM7', 'Factor for CM7 mortgages, in foreclosure', foreclosure, provenance),
];

/** Tax factors for lines of LR030, given as in `1-5 13 136b`. */
export function taxFactors(lines: string, value: string, provenance?: Provenance): Factor[] {
  const numbers = list(lines).flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Number.isNaN(first)
      ? range
      : Array.from({ length: last - first + 1 }, (_, offset) => String(first + offset).padStart(3, '0'));
  });
  return numbers.map((number) =>
    factor(
      `tax.${number}`,
      `Tax factor of LR030 line ${number}`,
      value,
      provenance ?? proposal(`LR030 line ${number}`),
    ),
  );
}

/** The lines of LR030 for NAIC 1 to 5 bonds, whose tax factor changed with the bond factors. */
export const BOND_TAX_LINES = '1-5 7-11 13 17 18';
