import type { Factor, RuleSetDefinition } from '@ballast/core';
import {
  assetFactor,
  baResidentialFactor,
  factor,
  factorsByCategory,
  phase1Weights,
  secondary,
  unconfirmed,
} from './factors';

const ADOPTED = secondary('NAIC 2026-12-IRE MOD, adopted August 14, 2026, as two independent sources quote it');

export const CLO_FACTORS: readonly Factor[] = [
  ...factorsByCategory(
    'clo',
    {
      '1.A': '0.0004',
      '1.B': '0.0005',
      '1.C': '0.0005',
      '1.D': '0.0005',
      '1.E': '0.0017',
      '1.F': '0.0017',
      '1.G': '0.0097',
      '2.A': '0.0218',
      '2.B': '0.0324',
      '2.C': '0.0328',
      '3.A': '0.1514',
      '3.B': '0.2515',
      '3.C': '0.2799',
      '4.A': '0.3130',
      '4.B': '0.4231',
      '4.C': '0.5688',
      '5.A': '0.5784',
      '5.B': '0.6634',
      '5.C': '0.8512',
      '6': '0.9256',
    },
    ADOPTED,
  ),
  factor(
    'clo.thinSurcharge',
    'Surcharge on thin broadly syndicated tranches',
    '0.1177',
    secondary('NAIC 2026-12-IRE MOD, as two sources of three quote it'),
  ),
  factor('clo.thinLimit', 'Maximum thickness of a thin tranche', '0.04', ADOPTED, 'ratio'),
  factor('clo.cap', 'Cap on a CLO’s factor with the surcharge', '1', {
    source: 'The surcharge on NAIC 6 was not seen. A charge is taken not to exceed the carrying value',
    mark: 'assumption',
  }),
];

export const NAIC_2026: RuleSetDefinition = {
  id: 'naic-2026',
  name: 'NAIC Life RBC, year-end 2026',
  extends: 'naic-2025',
  effectiveFrom: '2026-12-31',
  lastYearSeen: 2026,
  // The 2026 form was not seen. Only others' accounts of what changed say that the rest did not.
  carriedForward: { 'naic.': 'secondary' },
  factors: [
    ...CLO_FACTORS,
    baResidentialFactor(
      'unaffiliated',
      '0.0068',
      unconfirmed('Adopted by the working group on April 30, 2026. The final vote was not seen'),
    ),
    assetFactor(
      'collateralLoan',
      'collateral loans',
      '0.068',
      unconfirmed('Carried forward. New factors were proposed for 2026, and the outcome was not seen'),
    ),
    ...phase1Weights(unconfirmed('Carried forward. The GOES scenarios may have other weights')),
  ],
};
