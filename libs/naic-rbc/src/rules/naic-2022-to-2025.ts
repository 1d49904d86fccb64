import type { Factor, RuleSetDefinition } from '@ballast/core';
import {
  assetFactor,
  baResidentialFactor,
  factor,
  lifelib,
  mortalityScales,
  type Provenance,
  residualsInC1cs,
  secondary,
  taxCreditFactors,
  troubledMortgageFactors,
  unconfirmed,
} from './factors';

const mortalityByCategory = (provenance: Provenance): Factor[] =>
  mortalityScales(
    {
      individualWithFlexibility: 'Factor for individual life with pricing flexibility',
      individualTerm: 'Factor for individual term life without pricing flexibility',
      individualOther: 'Factor for other individual life',
      groupShortGuarantee: 'Factor for group life with rates guaranteed up to 36 months',
      groupOther: 'Factor for other group life',
    },
    [
      {
        width: '500000000',
        individualWithFlexibility: '0.00220',
        individualTerm: '0.00280',
        individualOther: '0.00400',
        groupShortGuarantee: '0.00140',
        groupOther: '0.00190',
      },
      {
        width: '24500000000',
        individualWithFlexibility: '0.00105',
        individualTerm: '0.00120',
        individualOther: '0.00175',
        groupShortGuarantee: '0.00055',
        groupOther: '0.00080',
      },
      {
        individualWithFlexibility: '0.00080',
        individualTerm: '0.00085',
        individualOther: '0.00120',
        groupShortGuarantee: '0.00040',
        groupOther: '0.00055',
      },
    ],
    provenance,
  );

const GROUP_PERMANENT = mortalityScales(
  {
    groupPermanentWithFlexibility: 'Factor for group permanent life with pricing flexibility',
    groupPermanentOther: 'Factor for group permanent life without pricing flexibility',
  },
  [
    { groupPermanentWithFlexibility: '0.00220', groupPermanentOther: '0.00400' },
    { groupPermanentWithFlexibility: '0.00105', groupPermanentOther: '0.00175' },
    { groupPermanentWithFlexibility: '0.00080', groupPermanentOther: '0.00120' },
  ],
  unconfirmed('Taken to be as for individual permanent life'),
).filter(({ key }) => !key.endsWith('.width'));

export const NAIC_2022: RuleSetDefinition = {
  id: 'naic-2022',
  name: 'NAIC Life RBC, year-end 2022',
  extends: 'naic-2021',
  effectiveFrom: '2022-12-31',
  factors: [
    ...mortalityByCategory(unconfirmed('Seen for 2023, and taken to have started in 2022')),
    ...GROUP_PERMANENT,
  ],
};

export const NAIC_2023: RuleSetDefinition = {
  id: 'naic-2023',
  name: 'NAIC Life RBC, year-end 2023',
  extends: 'naic-2022',
  effectiveFrom: '2023-12-31',
  factors: [
    ...mortalityByCategory(lifelib('LR025')),
    ...troubledMortgageFactors({ CM6: '0.11', CM7: '0.13' }, unconfirmed()),
  ],
};

export const NAIC_2024: RuleSetDefinition = {
  id: 'naic-2024',
  name: 'NAIC Life RBC, year-end 2024',
  extends: 'naic-2023',
  effectiveFrom: '2024-12-31',
  factors: [
    assetFactor('residualTranche', 'residual tranches', '0.45', secondary('LSTA')),
    baResidentialFactor('affiliated', '0.0068', secondary('Mayer Brown, May 2026')),
    factor(
      'collateralLoan.asMortgage',
      'Multiple of the Schedule BA mortgage factor, for collateral loans backed by mortgages',
      '1',
      unconfirmed('Mayer Brown, February 2026, which does not say which of those factors applies'),
    ),
  ],
};

export const NAIC_2025: RuleSetDefinition = {
  id: 'naic-2025',
  name: 'NAIC Life RBC, year-end 2025',
  extends: 'naic-2024',
  effectiveFrom: '2025-12-31',
  factors: [
    ...taxCreditFactors(secondary('The AVR’s factors for the four classes, beside those for housing tax credits')),
    assetFactor(
      'federalGuaranteedLihtc',
      'guaranteed federal housing tax credits',
      '0.026',
      unconfirmed('The class ended in 2025, and is taken to be among qualifying federal tax credits'),
    ),
    residualsInC1cs('1', unconfirmed()),
  ],
};
