import {
  type AssetClass,
  classOf,
  type Designation,
  type DesignationCategory,
  DESIGNATIONS,
  NAIC_CLASSES,
  type NaicClass,
} from '@ballast/book';
import type { DecimalText, Factor, FactorRange, Mark, Unit } from '@ballast/core';
import {
  type BandWidths,
  type ClassTable,
  type DesignationTable,
  type FactorName,
  type MortalityCategory,
  type Scale,
  slug,
} from './factor-keys';
import type { TaxLineNumber } from './tax-lines';

/** Where factors come from, and how reliable that source is. */
export interface Provenance {
  readonly source: string;
  readonly mark: Mark;
}

/** Printed in NAIC proposal 2021-11-L, as adopted on June 30, 2021. */
export const proposal = (where: string): Provenance => ({ source: `NAIC 2021-11-L, ${where}`, mark: 'primary' });

export const secondary = (source: string): Provenance => ({ source, mark: 'secondary' });

export const lifelib = (page: string): Provenance =>
  secondary(`lifelib’s notes on the NAIC instructions of 2023 and 2024, ${page}`);

export const unconfirmed = (basis = 'No source seen'): Provenance => ({ source: basis, mark: 'unconfirmed' });

export const factor = (
  key: FactorName,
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

function designationFactor(
  table: DesignationTable,
  designation: Designation,
  value: DecimalText | null,
  provenance: Provenance,
): Factor {
  const assets = table === 'clo' ? 'CLOs' : 'bonds';
  return factor(`${table}.${slug(designation)}`, `Factor for NAIC ${designation} ${assets}`, value, provenance);
}

/** A factor for every category. NAIC 6 may be left out, and is then inherited. */
export type CategoryFactors = Readonly<Record<Exclude<DesignationCategory, '6'>, DecimalText> & { '6'?: DecimalText }>;

/** Also withdraws the factors for designations without a modifier. */
export function factorsByCategory(table: DesignationTable, values: CategoryFactors, provenance: Provenance): Factor[] {
  const byDesignation: Partial<Record<Designation, DecimalText>> = values;
  const changed = DESIGNATIONS.filter((designation) => designation !== '6' || values['6'] !== undefined);
  return changed.map((designation) =>
    designationFactor(table, designation, byDesignation[designation] ?? null, provenance),
  );
}

/** The factors that bonds had before 2021, and that preferred stock still has. */
const CLASS_FACTORS: Readonly<Record<NaicClass, DecimalText>> = {
  '1': '0.0039',
  '2': '0.0126',
  '3': '0.0446',
  '4': '0.0970',
  '5': '0.2231',
  '6': '0.30',
};

export const classFactors = (table: ClassTable, assets: string, provenance: Provenance): Factor[] =>
  NAIC_CLASSES.map((naicClass) =>
    factor(`${table}.${naicClass}`, `Factor for NAIC ${naicClass} ${assets}`, CLASS_FACTORS[naicClass], provenance),
  );

export const bondFactorsByClass = (provenance: Provenance): Factor[] =>
  DESIGNATIONS.map((designation) =>
    designationFactor('bond', designation, CLASS_FACTORS[classOf(designation)], provenance),
  );

export const agencyFactor = (value: string, provenance: Provenance): Factor =>
  factor('bond.agency', 'Factor for non-exempt US agency bonds', value, provenance);

/** One row of a banded scale. The last row takes the remainder, so it has no width. */
export type Band<Column extends string = 'factor'> = Readonly<{ width?: DecimalText } & Record<Column, DecimalText>>;

const MAX_BANDS = 6;

/** Every band number with its row, if any. A band without a row is withdrawn, in case the extended rule set has it. */
const numbered = <Row>(bands: readonly Row[]) =>
  Array.from({ length: MAX_BANDS }, (_, index) => ({ number: index + 1, band: bands[index] }));

const bandFactors = <Column extends string>(
  scale: Scale,
  label: string,
  bands: readonly Band<Column>[],
  column: Column,
  provenance: Provenance,
): Factor[] =>
  numbered(bands).map(({ number, band }) =>
    factor(`${scale}.${number}`, `${label}, band ${number}`, band?.[column] ?? null, provenance),
  );

const bandWidths = (
  scale: BandWidths,
  label: string,
  bands: readonly { readonly width?: DecimalText }[],
  provenance: Provenance,
  unit: Unit = 'dollars',
): Factor[] =>
  numbered(bands).map(({ number, band }) =>
    factor(`${scale}.${number}.width`, `${label} in band ${number}`, band?.width ?? null, provenance, unit),
  );

export const sizeScale = (bands: readonly Band[], provenance: Provenance): Factor[] => [
  ...bandWidths('size', 'Issuers', bands, provenance, 'count'),
  ...bandFactors('size', 'Weight of an issuer', bands, 'factor', provenance).map((weight) =>
    withRange('multiple', weight),
  ),
];

export const longevityScale = (bands: readonly Band[], provenance: Provenance): Factor[] => [
  ...bandWidths('longevity', 'Life-contingent reserves', bands, provenance),
  ...bandFactors('longevity', 'Factor for longevity', bands, 'factor', provenance),
];

/** One scale for each category in `labels`. They share the widths of the bands. */
export function mortalityScales<Category extends MortalityCategory>(
  labels: Readonly<Record<Category, string>>,
  bands: readonly Band<NoInfer<Category>>[],
  provenance: Provenance,
): Factor[] {
  const categories = Object.keys(labels) as Category[];
  return [
    ...bandWidths('mortality', 'Net amount at risk', bands, provenance),
    ...categories.flatMap((category) =>
      bandFactors(`mortality.${category}`, labels[category], bands, category, provenance),
    ),
  ];
}

/** The factor of an asset class that has just one. */
export const assetFactor = (assetClass: AssetClass, assets: string, value: string, provenance: Provenance): Factor =>
  factor(`asset.${assetClass}`, `Factor for ${assets}`, value, provenance);

const PROPERTIES = {
  homeOffice: 'company-occupied',
  realEstate: 'investment',
  foreclosedRealEstate: 'foreclosed',
  baRealEstate: 'Schedule BA',
};

export const propertyFactors = (
  assetClass: keyof typeof PROPERTIES,
  { property, encumbrances }: Readonly<Record<'property' | 'encumbrances', DecimalText>>,
  provenance: Provenance,
  encumbranceProvenance = provenance,
): Factor[] => [
  assetFactor(assetClass, `${PROPERTIES[assetClass]} real estate`, property, provenance),
  factor(
    `encumbrance.${assetClass}`,
    `Factor for encumbrances on ${PROPERTIES[assetClass]} real estate`,
    encumbrances,
    encumbranceProvenance,
  ),
];

/** Schedule BA vehicles of residential mortgages in good standing. */
export const baResidentialFactor = (
  owner: 'affiliated' | 'unaffiliated',
  value: DecimalText,
  provenance: Provenance,
): Factor =>
  factor(
    `mortgage.ba.${owner === 'affiliated' ? 'affiliatedResidential' : 'residential'}`,
    `Factor for ${owner} Schedule BA residential mortgages`,
    value,
    provenance,
  );

export const residualsInC1cs = (share: DecimalText, provenance: Provenance): Factor =>
  factor('residualTranche.inC1cs', 'Share of the charge on residual tranches that is in C-1cs', share, provenance);

export const taxCreditFactors = (provenance: Provenance): Factor[] => [
  assetFactor('guaranteedStateTaxCredit', 'yield-guaranteed state tax credits', '0.0014', provenance),
  assetFactor('federalTaxCredit', 'qualifying federal tax credits', '0.026', provenance),
  assetFactor('stateTaxCredit', 'qualifying state tax credits', '0.026', provenance),
  assetFactor('otherTaxCredit', 'other tax credits', '0.15', provenance),
];

export const phase1Weights = (provenance: Provenance): Factor[] =>
  Object.entries({
    5: '0.02',
    6: '0.04',
    7: '0.06',
    8: '0.08',
    9: '0.10',
    10: '0.12',
    11: '0.16',
    12: '0.12',
    13: '0.10',
    14: '0.08',
    15: '0.06',
    16: '0.04',
    17: '0.02',
  }).map(([rank, weight]) =>
    factor(`phase1.rank${Number(rank)}`, `Weight of the scenario of rank ${rank} in 50`, weight, provenance),
  );

export const troubledMortgageFactors = (
  { CM6, CM7 }: Readonly<Record<'CM6' | 'CM7', DecimalText>>,
  provenance: Provenance,
): Factor[] => [
  factor('mortgage.CM6', 'Factor for CM6 mortgages, 90 days overdue', CM6, provenance),
  factor('mortgage.CM7', 'Factor for CM7 mortgages, in foreclosure', CM7, provenance),
];

/** By default, each factor's source is its own line in the proposal. */
export function taxFactors(
  byLine: Readonly<Partial<Record<TaxLineNumber, DecimalText>>>,
  provenance?: Provenance,
): Factor[] {
  const numbers = (Object.keys(byLine) as TaxLineNumber[]).sort();
  return numbers.map((number) =>
    factor(
      `tax.${number}`,
      `Tax factor of LR030 line ${number}`,
      byLine[number] ?? null,
      provenance ?? proposal(`LR030 line ${number}`),
    ),
  );
}
