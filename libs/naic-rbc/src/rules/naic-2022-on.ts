import type { Factor, RuleSetDefinition } from '@ballast/core';
import {
  assetFactor,
  bandFactors,
  bandWidths,
  lifelib,
  type Provenance,
  secondary,
  troubledMortgageFactors,
  unconfirmed,
} from './factors';

const mortalityByCategory = (provenance: Provenance): Factor[] => [
  ...bandWidths('mortality', 'Net amount at risk', '500000000 24500000000', provenance),
  ...bandFactors(
    'mortality.individualWithFlexibility',
    'Factor for individual life with pricing flexibility',
    '0.00220 0.00105 0.00080',
    provenance,
  ),
  ...bandFactors(
    'mortality.individualTerm',
    'Factor for individual term life without pricing flexibility',
    '0.00280 0.00120 0.00085',
    provenance,
  ),
  ...bandFactors(
    'mortality.individualOther',
    'Factor for other individual life',
    '0.00400 0.00175 0.00120',
    provenance,
  ),
  ...bandFactors(
    'mortality.groupShortGuarantee',
    'Factor for group life with rates guaranteed up to 36 months',
    '0.00140 0.00055 0.00040',
    provenance,
  ),
  ...bandFactors('mortality.groupOther', 'Factor for other group life', '0.00190 0.00080 0.00055', provenance),
];

export const NAIC_2022: RuleSetDefinition = {
  id: 'naic-2022',
  name: 'NAIC Life RBC, year-end 2022',
  extends: 'naic-2021',
  effectiveFrom: '2022-12-31',
  factors: mortalityByCategory(unconfirmed('Seen for 2023, and taken to have started in 2022')),
};

export const NAIC_2023: RuleSetDefinition = {
  id: 'naic-2023',
  name: 'NAIC Life RBC, year-end 2023',
  extends: 'naic-2022',
  effectiveFrom: '2023-12-31',
  factors: [...mortalityByCategory(lifelib('LR025')), ...troubledMortgageFactors('0.11', '0.13', unconfirmed())],
};

export const NAIC_2024: RuleSetDefinition = {
  id: 'naic-2024',
  name: 'NAIC Life RBC, year-end 2024',
  extends: 'naic-2023',
  effectiveFrom: '2024-12-31',
  lastYearSeen: 2024,
  factors: [assetFactor('residualTranche', 'residual tranches', '0.45', secondary('LSTA'))],
};
