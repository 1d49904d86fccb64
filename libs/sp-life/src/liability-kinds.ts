/** A scale's factors, and the widths of all its bands but the last, in millions. */
export interface Scale {
  readonly label: string;
  readonly factors: readonly string[];
  readonly millions: readonly number[];
}

const scale = (label: string, factors: string, ...millions: number[]): Scale => ({
  label,
  factors: factors.split(' '),
  millions,
});

/** Table 1. */
export const LIFE_RISKS = {
  individualAmountAtRisk: scale(
    'Individual and industrial net amount at risk',
    '0.002 0.0013 0.001 0.0008',
    500,
    4500,
    20_000,
  ),
  groupAmountAtRisk: scale('Group and credit net amount at risk', '0.0016 0.0011 0.0008 0.0007', 500, 4500, 20_000),
  nonguaranteedSeparateAccounts: scale('Nonguaranteed separate account reserves', '0.0025 0.001 0.0006', 5000, 20_000),
};

/** Table 6. All but claim reserves are earned premiums, or their equivalent. */
export const HEALTH_RISKS = {
  medicalIndemnity: scale('Medical: traditional indemnity', '0.17 0.1', 25),
  medicalExperienceRated: scale('Medical: retrospective experience rating', '0.1'),
  medicalContractualFees: scale('Medical: contractual fees', '0.14 0.085', 25),
  medicalBonusWithhold: scale('Medical: bonus or withhold arrangements', '0.13 0.075', 25),
  medicalCapitation: scale('Medical: capitation', '0.075 0.05', 25),
  medicalSalaries: scale('Medical: noncontingent salaries', '0.055 0.036', 25),
  administrativeServices: scale('Administrative services only', '0.02 0.0075', 500),
  stopLoss: scale('Stop loss', '0.33'),
  federalEmployeeHealth: scale('Federal Employee Health Benefit Program', '0.04'),
  medicareSupplement: scale('Medicare supplement', '0.12 0.08', 25),
  dental: scale('Dental', '0.1 0.07', 25),
  limitedBenefits: scale('Hospital indemnity, AD&D and other limited benefits without rate increases', '0.08'),
  limitedBenefitsWithIncreases: scale('Limited benefits anticipating rate increases', '0.12'),
  noncancellableDisability: scale('Individual noncancellable disability income', '0.35 0.15', 50),
  otherDisability: scale('Other individual and group disability', '0.25 0.15', 50),
  longTermCare: scale('Long-term care', '0.25 0.15', 50),
  claimReserves: scale('Health claim reserves', '0.05'),
};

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
export const LIABILITY_KINDS = Object.keys(KINDS) as LiabilityKind[];
export const labelOf = (kind: LiabilityKind): string => KINDS[kind].label;

export type LiabilityRisk = 'c2' | 'c3' | 'c4';
export const riskOf = (kind: LiabilityKind): LiabilityRisk =>
  kind in RESERVES ? 'c3' : kind in BUSINESS_RISKS ? 'c4' : 'c2';
