import type { RuleSetDefinition } from '@ballast/core';
import { agencyFactor, factor, factorsByCategory, list, proposal, sizeScale, unconfirmed } from './factors';

const BASE_FACTORS = proposal('Moody’s Analytics’ sensitivity analysis, “C1 Base Factors”');
const STEPS = proposal('Moody’s Analytics’ sensitivity analysis, “PAFs in step function form”');
const WIDTHS = '10 40 50 100 300';

/** A proposal's factors for Aaa to Caa3 as printed, so Caa3 is not capped. None of them changes NAIC 6. */
function bondProposal(id: string, name: string, values: string, weights: string): RuleSetDefinition {
  const [best = ''] = list(values);
  const factors = factorsByCategory('bond', values, BASE_FACTORS).filter(({ key }) => key !== 'naic.bond.6');
  return {
    id,
    name: `The year-end 2021 formula with the bond factors of ${name}`,
    extends: 'naic-2021',
    factors: [
      ...factors,
      agencyFactor(best, { source: 'Taken to be the factor for 1.A, as in the adopted form', mark: 'assumption' }),
      ...sizeScale(WIDTHS, weights, STEPS),
    ],
  };
}

const ACADEMY = `0.00290 0.00420 0.00550 0.00700 0.00840 0.01020 0.01190 0.01370 0.01630 0.01940
                 0.03650 0.04660 0.05970 0.06150 0.08320 0.11480 0.16830 0.22800 0.33860`;
const MOODYS = `0.00158 0.00271 0.00419 0.00523 0.00657 0.00816 0.01016 0.01261 0.01523 0.02168
                0.03151 0.04537 0.06017 0.07386 0.09535 0.12428 0.16942 0.23798 0.32975`;
const MOODYS_60TH = `0.00204 0.00334 0.00501 0.00623 0.00787 0.00976 0.01217 0.01505 0.01782 0.02562
                     0.03692 0.05160 0.06858 0.08404 0.10692 0.13637 0.18328 0.25209 0.34720`;

const CLO_PROPOSAL = unconfirmed('NAIC 2026-12-IRE MOD, as third parties quote it; final adoption not seen');

/** Rule sets that were proposed, and are never chosen by date. */
export const ALTERNATIVES: readonly RuleSetDefinition[] = [
  bondProposal(
    'academy-2021',
    'the American Academy of Actuaries, March 2021',
    ACADEMY,
    '7.50 1.75 1.75 0.90 0.85 0.75',
  ),
  bondProposal(
    'academy-2021-override',
    'the American Academy of Actuaries, March 2021, with the size override',
    ACADEMY,
    '2.90 2.90 1.75 0.90 0.85 0.75',
  ),
  bondProposal('moodys-2021', 'Moody’s Analytics, 2021', MOODYS, '5.87 1.53 1.53 0.85 0.85 0.82'),
  bondProposal(
    'moodys-2021-override',
    'Moody’s Analytics, 2021, with the size override',
    MOODYS,
    '2.40 2.40 1.53 0.85 0.85 0.82',
  ),
  bondProposal(
    'moodys-2021-p60',
    'Moody’s Analytics, 2021, risk premium at the 60th percentile',
    MOODYS_60TH,
    '6.24 1.48 1.48 0.86 0.86 0.83',
  ),
  bondProposal(
    'moodys-2021-p60-override',
    'Moody’s Analytics, 2021, risk premium at the 60th percentile, with the size override',
    MOODYS_60TH,
    '2.43 2.43 1.48 0.86 0.86 0.83',
  ),
  {
    id: 'naic-2026-clo-proposal',
    name: 'Year-end 2024 with the CLO factors proposed for 2026',
    extends: 'naic-2024',
    factors: [
      ...factorsByCategory(
        'clo',
        `0.0004 0.0005 0.0005 0.0005 0.0017 0.0017 0.0097 0.0218 0.0324 0.0328
         0.1514 0.2515 0.2799 0.3130 0.4231 0.5688 0.5784 0.6634 0.8512 0.9256`,
        CLO_PROPOSAL,
      ),
      factor('clo.thinSurcharge', 'Surcharge on thin broadly syndicated tranches', '0.1177', CLO_PROPOSAL),
      factor('clo.thinLimit', 'Greatest thickness of a thin tranche', '0.04', CLO_PROPOSAL, 'ratio'),
    ],
  },
];
