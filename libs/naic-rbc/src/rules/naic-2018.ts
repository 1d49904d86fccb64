import type { Factor, RuleSetDefinition } from '@ballast/core';
import {
  bandFactors,
  bandWidths,
  BOND_TAX_LINES,
  factor,
  lifelib,
  list,
  secondary,
  taxFactors,
  unconfirmed,
  withRange,
} from './factors';
import { ASSET_FACTORS_2018 } from './naic-2018-assets';

const FORMER_C2 = secondary('lifelib’s notes, quoting the American Academy of Actuaries (November 2021)');

const riskClass = (name: string, usual: string, unqualified: string): Factor[] => [
  factor(`interestRate.${name}`, `Factor for ${name}-risk reserves`, usual, lifelib('LR027')),
  factor(
    `interestRate.${name}.unqualified`,
    `Factor for ${name}-risk reserves, with an unqualified opinion`,
    unqualified,
    lifelib('LR027'),
  ),
];

export const NAIC_2018: RuleSetDefinition = {
  id: 'naic-2018',
  name: 'NAIC Life RBC, 2018 to 2020',
  effectiveFrom: '2018-01-01',
  factors: [
    ...ASSET_FACTORS_2018,

    ...bandWidths('mortality', 'Net amount at risk', '500000000 4500000000 20000000000', FORMER_C2),
    ...bandFactors(
      'mortality.individualOther',
      'Factor for individual life',
      '0.00223 0.00146 0.00117 0.00087',
      FORMER_C2,
    ),
    ...bandFactors('mortality.groupOther', 'Factor for group life', '0.00175 0.00116 0.00087 0.00078', FORMER_C2),
    factor('mortality.fegliAndSgli', 'Factor for FEGLI and SGLI', '0.0004', lifelib('LR025')),
    factor('longevity.1', 'Factor for longevity, not charged before 2021', '0', lifelib('LR025-A')),
    withRange(
      'correlation',
      factor('longevity.correlation', 'Correlation of mortality and longevity', '-0.25', lifelib('LR025-A')),
    ),
    factor('longevity.guardrail', 'Guardrail factor', '0', lifelib('LR025-A')),

    ...riskClass('low', '0.0095', '0.0063'),
    ...riskClass('medium', '0.0190', '0.0127'),
    ...riskClass('high', '0.0380', '0.0253'),
    ...list('0.02 0.04 0.06 0.08 0.10 0.12 0.16 0.12 0.10 0.08 0.06 0.04 0.02').map((weight, index) =>
      factor(
        `phase1.rank${index + 5}`,
        `Weight of the scenario of rank ${index + 5} in 50`,
        weight,
        lifelib('Appendix 1a'),
      ),
    ),
    factor('phase1.worstShare', 'Least share of the worst scenario in 12', '0.5', lifelib('Appendix 1a')),
    factor('phase1.floor', 'Least share of the result by factors', '0.5', lifelib('LR027 line 34')),

    factor('business.lifePremiums', 'Factor for life premiums', '0.0253', lifelib('LR029')),
    factor('business.annuityConsiderations', 'Factor for annuity considerations', '0.0253', lifelib('LR029')),
    factor('business.healthPremiums', 'Factor for health premiums', '0.0063', lifelib('LR029')),
    factor(
      'business.separateAccountLiabilities',
      'Factor for separate account liabilities',
      '0.0006',
      lifelib('LR029'),
    ),

    ...taxFactors(BOND_TAX_LINES, '0.1575', unconfirmed('Taken to be as for other fixed income')),
    ...taxFactors('19-35 38-42 46-48 51 52 63-67 71-75 79 80 82 86-88 91-98 102 110 128 129', '0.1575'),
    ...taxFactors('6 12 14-16 36 37 43-45 49 50 53-58 61 62 68-70 76-78 81 83-85 89 90 99-101 103-108', '0.21'),
    ...taxFactors('111-118 121-127 130 131 133-136 136b 137 140 142 143', '0.21'),
    ...taxFactors('59 60 119 138 141 144', '0'),

    factor('operationalRisk', 'Factor for operational risk', '0.03', lifelib('LR031')),
    factor('primarySecurityShortfall', 'Multiple of the AG 48 shortfall', '2', lifelib('LR031')),
    factor('authorizedControlLevel', 'Authorized control level as a share of RBC', '0.5', lifelib('LR031')),
    factor('capital.dividends', 'Share of the dividend liability counted as capital', '0.5', lifelib('LR033')),
    factor(
      'capital.notesLimit',
      'Limit on capital and surplus notes, as a share of other capital',
      '0.5',
      lifelib('LR033'),
    ),
    withRange('multiple', factor('level.company', 'Company action level multiple', '2', lifelib('LR034'))),
    withRange('multiple', factor('level.regulatory', 'Regulatory action level multiple', '1.5', lifelib('LR034'))),
    withRange('multiple', factor('level.authorized', 'Authorized control level multiple', '1', lifelib('LR034'))),
    withRange('multiple', factor('level.mandatory', 'Mandatory control level multiple', '0.7', lifelib('LR034'))),
    factor('trend.safeHarbor', 'Multiple above which there is no trend test', '3', lifelib('LR035')),
    factor('trend.trigger', 'Multiple that triggers the trend test', '1.9', lifelib('LR035')),
  ],
};
