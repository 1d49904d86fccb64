import type { Factor, RuleSetDefinition } from '@ballast/core';
import type { CorrelatedPair } from './factor-keys';
import {
  agencyFactor,
  type Band,
  type CategoryFactors,
  factor,
  factorsByCategory,
  proposal,
  secondary,
  sizeScale,
  withRange,
} from './factors';
import { CLO_FACTORS, NAIC_2026 } from './naic-2026';

const BASE_FACTORS = proposal('Moody’s Analytics’ sensitivity analysis, “C1 Base Factors”');
const STEPS = proposal('Moody’s Analytics’ sensitivity analysis, “PAFs in step function form”');

/** A proposal's factors for Aaa to Caa3 as printed, so Caa3 is not capped. None of them changes NAIC 6. */
function bondProposal(
  id: string,
  name: string,
  values: CategoryFactors,
  sizeBands: readonly Band[],
): RuleSetDefinition {
  return {
    id,
    name: `The year-end 2021 formula with the bond factors of ${name}`,
    extends: 'naic-2021',
    factors: [
      ...factorsByCategory('bond', values, BASE_FACTORS),
      agencyFactor(values['1.A'], {
        source: 'Taken to be the factor for 1.A, as in the adopted form',
        mark: 'assumption',
      }),
      ...sizeScale(sizeBands, STEPS),
    ],
  };
}

const ACADEMY: CategoryFactors = {
  '1.A': '0.00290',
  '1.B': '0.00420',
  '1.C': '0.00550',
  '1.D': '0.00700',
  '1.E': '0.00840',
  '1.F': '0.01020',
  '1.G': '0.01190',
  '2.A': '0.01370',
  '2.B': '0.01630',
  '2.C': '0.01940',
  '3.A': '0.03650',
  '3.B': '0.04660',
  '3.C': '0.05970',
  '4.A': '0.06150',
  '4.B': '0.08320',
  '4.C': '0.11480',
  '5.A': '0.16830',
  '5.B': '0.22800',
  '5.C': '0.33860',
};

const MOODYS: CategoryFactors = {
  '1.A': '0.00158',
  '1.B': '0.00271',
  '1.C': '0.00419',
  '1.D': '0.00523',
  '1.E': '0.00657',
  '1.F': '0.00816',
  '1.G': '0.01016',
  '2.A': '0.01261',
  '2.B': '0.01523',
  '2.C': '0.02168',
  '3.A': '0.03151',
  '3.B': '0.04537',
  '3.C': '0.06017',
  '4.A': '0.07386',
  '4.B': '0.09535',
  '4.C': '0.12428',
  '5.A': '0.16942',
  '5.B': '0.23798',
  '5.C': '0.32975',
};

const MOODYS_60TH: CategoryFactors = {
  '1.A': '0.00204',
  '1.B': '0.00334',
  '1.C': '0.00501',
  '1.D': '0.00623',
  '1.E': '0.00787',
  '1.F': '0.00976',
  '1.G': '0.01217',
  '2.A': '0.01505',
  '2.B': '0.01782',
  '2.C': '0.02562',
  '3.A': '0.03692',
  '3.B': '0.05160',
  '3.C': '0.06858',
  '4.A': '0.08404',
  '4.B': '0.10692',
  '4.C': '0.13637',
  '5.A': '0.18328',
  '5.B': '0.25209',
  '5.C': '0.34720',
};

const correlation = (pair: CorrelatedPair, risks: string, value: string): Factor =>
  withRange(
    'correlation',
    factor(
      `correlation.${pair}`,
      `Correlation of ${risks}`,
      value,
      secondary('The NAIC’s proposal, as others quote it; not adopted'),
    ),
  );

/** Rule sets that were proposed, and are never chosen by date. */
export const ALTERNATIVES: readonly RuleSetDefinition[] = [
  bondProposal('academy-2021', 'the American Academy of Actuaries, March 2021', ACADEMY, [
    { width: '10', factor: '7.50' },
    { width: '40', factor: '1.75' },
    { width: '50', factor: '1.75' },
    { width: '100', factor: '0.90' },
    { width: '300', factor: '0.85' },
    { factor: '0.75' },
  ]),
  bondProposal(
    'academy-2021-override',
    'the American Academy of Actuaries, March 2021, with the size override',
    ACADEMY,
    [
      { width: '10', factor: '2.90' },
      { width: '40', factor: '2.90' },
      { width: '50', factor: '1.75' },
      { width: '100', factor: '0.90' },
      { width: '300', factor: '0.85' },
      { factor: '0.75' },
    ],
  ),
  bondProposal('moodys-2021', 'Moody’s Analytics, 2021', MOODYS, [
    { width: '10', factor: '5.87' },
    { width: '40', factor: '1.53' },
    { width: '50', factor: '1.53' },
    { width: '100', factor: '0.85' },
    { width: '300', factor: '0.85' },
    { factor: '0.82' },
  ]),
  bondProposal('moodys-2021-override', 'Moody’s Analytics, 2021, with the size override', MOODYS, [
    { width: '10', factor: '2.40' },
    { width: '40', factor: '2.40' },
    { width: '50', factor: '1.53' },
    { width: '100', factor: '0.85' },
    { width: '300', factor: '0.85' },
    { factor: '0.82' },
  ]),
  bondProposal('moodys-2021-p60', 'Moody’s Analytics, 2021, risk premium at the 60th percentile', MOODYS_60TH, [
    { width: '10', factor: '6.24' },
    { width: '40', factor: '1.48' },
    { width: '50', factor: '1.48' },
    { width: '100', factor: '0.86' },
    { width: '300', factor: '0.86' },
    { factor: '0.83' },
  ]),
  bondProposal(
    'moodys-2021-p60-override',
    'Moody’s Analytics, 2021, risk premium at the 60th percentile, with the size override',
    MOODYS_60TH,
    [
      { width: '10', factor: '2.43' },
      { width: '40', factor: '2.43' },
      { width: '50', factor: '1.48' },
      { width: '100', factor: '0.86' },
      { width: '300', factor: '0.86' },
      { factor: '0.83' },
    ],
  ),
  {
    id: 'naic-2026-clo-proposal',
    name: 'Year-end 2024 with the CLO factors adopted for 2026',
    extends: 'naic-2024',
    carriedForward: NAIC_2026.carriedForward,
    factors: CLO_FACTORS,
  },
  {
    id: 'naic-2026-correlation-proposal',
    name: 'Year-end 2026 with the proposed correlation matrix',
    extends: 'naic-2026',
    factors: [
      correlation('creditEquity', 'credit and equity risk', '0.50'),
      correlation('creditRates', 'credit and interest rate risk', '0.25'),
      correlation('equityRates', 'equity and interest rate risk', '0.50'),
      correlation('withinCredit', 'C-1o and C-3b', '0.25'),
      correlation('withinEquity', 'C-1cs and C-3c', '1'),
    ],
  },
];
