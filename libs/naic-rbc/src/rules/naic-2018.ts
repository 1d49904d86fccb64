import type { Factor, RuleSetDefinition } from '@ballast/core';
import type { RiskClass } from './factor-keys';
import { factor, lifelib, mortalityScales, phase1Weights, secondary, taxFactors, withRange } from './factors';
import { ASSET_FACTORS_2018 } from './naic-2018-assets';
import { BOND_TAX_2018, OTHER_TAX_2018 } from './tax-lines';

const FORMER_C2 = secondary('lifelib’s notes, quoting the American Academy of Actuaries (November 2021)');

const riskClass = (
  name: RiskClass,
  { standard, unqualified }: Record<'standard' | 'unqualified', string>,
): Factor[] => [
  factor(`interestRate.${name}`, `Factor for ${name}-risk reserves`, standard, lifelib('LR027')),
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

    ...mortalityScales(
      { individualOther: 'Factor for individual life', groupOther: 'Factor for group life' },
      [
        { width: '500000000', individualOther: '0.00223', groupOther: '0.00175' },
        { width: '4500000000', individualOther: '0.00146', groupOther: '0.00116' },
        { width: '20000000000', individualOther: '0.00117', groupOther: '0.00087' },
        { individualOther: '0.00087', groupOther: '0.00078' },
      ],
      FORMER_C2,
    ),
    factor('mortality.fegliAndSgli', 'Factor for FEGLI and SGLI', '0.0004', lifelib('LR025')),
    factor('premiumStabilization', 'Share of premium stabilization reserves that is credited', '0.5', lifelib('LR026')),
    factor('longevity.1', 'Factor for longevity, not charged before 2021', '0', lifelib('LR025-A')),
    withRange(
      'correlation',
      factor('longevity.correlation', 'Correlation of mortality and longevity', '-0.25', lifelib('LR025-A')),
    ),
    factor('longevity.guardrail', 'Guardrail factor', '0', lifelib('LR025-A')),

    ...riskClass('low', { standard: '0.0095', unqualified: '0.0063' }),
    ...riskClass('medium', { standard: '0.0190', unqualified: '0.0127' }),
    ...riskClass('high', { standard: '0.0380', unqualified: '0.0253' }),
    ...phase1Weights(lifelib('Appendix 1a')),
    factor('phase1.worstShare', 'Minimum share of the worst scenario in 12', '0.5', lifelib('Appendix 1a')),
    factor('phase1.floor', 'Minimum share of the result by factors', '0.5', lifelib('LR027 line 34')),

    factor('business.lifePremiums', 'Factor for life premiums', '0.0253', lifelib('LR029')),
    factor('business.annuityConsiderations', 'Factor for annuity considerations', '0.0253', lifelib('LR029')),
    factor('business.healthPremiums', 'Factor for health premiums', '0.0063', lifelib('LR029')),
    factor(
      'business.separateAccountLiabilities',
      'Factor for separate account liabilities',
      '0.0006',
      lifelib('LR029'),
    ),

    ...taxFactors(BOND_TAX_2018, secondary('Milliman, “Life RBC C-1 factors: 2021 update”')),
    ...taxFactors(OTHER_TAX_2018),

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
