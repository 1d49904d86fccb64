import { keysOf } from './records';

/** Factors by band, like a tax schedule. Every band but the last has a width. */
export interface Scale {
  readonly label: string;
  readonly bands: readonly { readonly factor: string; readonly widthMillions?: number }[];
}

/** Table 1. */
export const LIFE_RISKS = {
  individualAmountAtRisk: {
    label: 'Individual and industrial net amount at risk',
    bands: [
      { factor: '0.002', widthMillions: 500 },
      { factor: '0.0013', widthMillions: 4500 },
      { factor: '0.001', widthMillions: 20_000 },
      { factor: '0.0008' },
    ],
  },
  groupAmountAtRisk: {
    label: 'Group and credit net amount at risk',
    bands: [
      { factor: '0.0016', widthMillions: 500 },
      { factor: '0.0011', widthMillions: 4500 },
      { factor: '0.0008', widthMillions: 20_000 },
      { factor: '0.0007' },
    ],
  },
  nonguaranteedSeparateAccounts: {
    label: 'Nonguaranteed separate account reserves',
    bands: [
      { factor: '0.0025', widthMillions: 5000 },
      { factor: '0.001', widthMillions: 20_000 },
      { factor: '0.0006' },
    ],
  },
} satisfies Record<string, Scale>;

/** Table 6. All but claim reserves are earned premiums, or their equivalent. */
export const HEALTH_RISKS = {
  medicalIndemnity: {
    label: 'Medical: traditional indemnity',
    bands: [{ factor: '0.17', widthMillions: 25 }, { factor: '0.1' }],
  },
  medicalExperienceRated: { label: 'Medical: retrospective experience rating', bands: [{ factor: '0.1' }] },
  medicalContractualFees: {
    label: 'Medical: contractual fees',
    bands: [{ factor: '0.14', widthMillions: 25 }, { factor: '0.085' }],
  },
  medicalBonusWithhold: {
    label: 'Medical: bonus or withhold arrangements',
    bands: [{ factor: '0.13', widthMillions: 25 }, { factor: '0.075' }],
  },
  medicalCapitation: {
    label: 'Medical: capitation',
    bands: [{ factor: '0.075', widthMillions: 25 }, { factor: '0.05' }],
  },
  medicalSalaries: {
    label: 'Medical: noncontingent salaries',
    bands: [{ factor: '0.055', widthMillions: 25 }, { factor: '0.036' }],
  },
  administrativeServices: {
    label: 'Administrative services only',
    bands: [{ factor: '0.02', widthMillions: 500 }, { factor: '0.0075' }],
  },
  stopLoss: { label: 'Stop loss', bands: [{ factor: '0.33' }] },
  federalEmployeeHealth: { label: 'Federal Employee Health Benefit Program', bands: [{ factor: '0.04' }] },
  medicareSupplement: {
    label: 'Medicare supplement',
    bands: [{ factor: '0.12', widthMillions: 25 }, { factor: '0.08' }],
  },
  dental: { label: 'Dental', bands: [{ factor: '0.1', widthMillions: 25 }, { factor: '0.07' }] },
  limitedBenefits: {
    label: 'Hospital indemnity, AD&D and other limited benefits without rate increases',
    bands: [{ factor: '0.08' }],
  },
  limitedBenefitsWithIncreases: { label: 'Limited benefits anticipating rate increases', bands: [{ factor: '0.12' }] },
  noncancellableDisability: {
    label: 'Individual noncancellable disability income',
    bands: [{ factor: '0.35', widthMillions: 50 }, { factor: '0.15' }],
  },
  otherDisability: {
    label: 'Other individual and group disability',
    bands: [{ factor: '0.25', widthMillions: 50 }, { factor: '0.15' }],
  },
  longTermCare: { label: 'Long-term care', bands: [{ factor: '0.25', widthMillions: 50 }, { factor: '0.15' }] },
  claimReserves: { label: 'Health claim reserves', bands: [{ factor: '0.05' }] },
} satisfies Record<string, Scale>;

/** Table 2. */
export const RESERVES = {
  lifeReserves: { label: 'Life reserves, net of policy loans', factor: '0.005' },
  annuitiesShortMva: { label: 'Annuities with a market value adjustment, guaranteed up to a year', factor: '0.01' },
  annuitiesNotWithdrawable: { label: 'Annuities that cannot be withdrawn', factor: '0.02' },
  annuitiesWithSurrenderCharge: { label: 'Annuities with surrender charges', factor: '0.02' },
  otherDeposits: { label: 'Other Exhibit 10 reserves', factor: '0.02' },
  gics: { label: 'Guaranteed investment contracts', factor: '0.02' },
  annuitiesLongMva: { label: 'Annuities with a market value adjustment, guaranteed over a year', factor: '0.02' },
  annuitiesWithoutAdjustment: { label: 'Annuities with no adjustments', factor: '0.03' },
  structuredSettlements: { label: 'Structured settlements', factor: '0.03' },
  immediateAnnuities: { label: 'Single premium immediate annuities and pension closeouts', factor: '0.03' },
};

/** Table 3. */
export const BUSINESS_RISKS = {
  usLifeAndAnnuityPremiums: { label: 'US life and annuity premiums', factor: '0.02' },
  usHealthPremiums: { label: 'US health premiums', factor: '0.005' },
  usSeparateAccountLiabilities: { label: 'US separate account liabilities', factor: '0.0005' },
};

const KINDS = { ...LIFE_RISKS, ...HEALTH_RISKS, ...RESERVES, ...BUSINESS_RISKS };

export type LiabilityKind = keyof typeof KINDS;
export const LIABILITY_KINDS = keysOf(KINDS);
export const labelOf = (kind: LiabilityKind): string => KINDS[kind].label;

export type LiabilityRisk = 'c2' | 'c3' | 'c4';

export type InsuranceKind = keyof typeof LIFE_RISKS | keyof typeof HEALTH_RISKS;
export type ReserveKind = keyof typeof RESERVES;
export type BusinessKind = keyof typeof BUSINESS_RISKS;

export const isReserve = (kind: LiabilityKind): kind is ReserveKind => kind in RESERVES;

export function riskOf(kind: LiabilityKind): LiabilityRisk {
  if (isReserve(kind)) return 'c3';
  return kind in BUSINESS_RISKS ? 'c4' : 'c2';
}
