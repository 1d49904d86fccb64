import type { RuleSetDefinition } from '@ballast/core';
import {
  agencyFactor,
  bandFactors,
  bandWidths,
  BOND_TAX_LINES,
  factorsByCategory,
  lifelib,
  propertyFactors,
  proposal,
  secondary,
  sizeScale,
  taxFactors,
  unconfirmed,
} from './factors';

const SOA = secondary('Society of Actuaries, 2021');
const ON_DEBT = unconfirmed('Taken to be the property’s factor less that of a CM2 mortgage');

export const NAIC_2021: RuleSetDefinition = {
  id: 'naic-2021',
  name: 'NAIC Life RBC, year-end 2021',
  extends: 'naic-2018',
  effectiveFrom: '2021-12-31',
  factors: [
    ...factorsByCategory(
      'bond',
      `0.00158 0.00271 0.00419 0.00523 0.00657 0.00816 0.01016
       0.01261 0.01523 0.02168
       0.03151 0.04537 0.06017
       0.07386 0.09535 0.12428
       0.16942 0.23798 0.30000
       0.30000`,
      proposal('LR002 lines 2.1 to 7'),
    ),
    agencyFactor('0.00158', proposal('LR002 line 22')),
    ...sizeScale('50 50 100 300', '2.40 1.53 0.85 0.85 0.82', proposal('LR002 line 25')),
    ...taxFactors(BOND_TAX_LINES, '0.168'),

    ...propertyFactors('homeOffice', '0.11', SOA, '0.0925', ON_DEBT),
    ...propertyFactors('realEstate', '0.11', SOA, '0.0925', ON_DEBT),
    ...propertyFactors('foreclosedRealEstate', '0.11', SOA, '0.0925', ON_DEBT),
    ...propertyFactors('baRealEstate', '0.13', SOA, '0.1125', ON_DEBT),

    ...bandWidths('longevity', 'Life-contingent reserves', '250000000 250000000 500000000', lifelib('LR025-A')),
    ...bandFactors('longevity', 'Factor for longevity', '0.0171 0.0108 0.0095 0.0089', lifelib('LR025-A')),
  ],
};
