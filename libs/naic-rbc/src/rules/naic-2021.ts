import type { RuleSetDefinition } from '@ballast/core';
import {
  agencyFactor,
  factorsByCategory,
  lifelib,
  longevityScale,
  propertyFactors,
  proposal,
  secondary,
  sizeScale,
  taxFactors,
  unconfirmed,
} from './factors';
import { BOND_TAX_2021 } from './tax-lines';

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
      {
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
        '5.C': '0.30000',
        '6': '0.30000',
      },
      proposal('LR002 lines 2.1 to 7'),
    ),
    agencyFactor('0.00158', proposal('LR002 line 22')),
    ...sizeScale(
      [
        { width: '50', factor: '2.40' },
        { width: '50', factor: '1.53' },
        { width: '100', factor: '0.85' },
        { width: '300', factor: '0.85' },
        { factor: '0.82' },
      ],
      proposal('LR002 line 25'),
    ),
    ...taxFactors(BOND_TAX_2021),

    ...propertyFactors('homeOffice', { property: '0.11', encumbrances: '0.0925' }, SOA, ON_DEBT),
    ...propertyFactors('realEstate', { property: '0.11', encumbrances: '0.0925' }, SOA, ON_DEBT),
    ...propertyFactors('foreclosedRealEstate', { property: '0.11', encumbrances: '0.0925' }, SOA, ON_DEBT),
    ...propertyFactors('baRealEstate', { property: '0.13', encumbrances: '0.1125' }, SOA, ON_DEBT),

    ...longevityScale(
      [
        { width: '250000000', factor: '0.0171' },
        { width: '250000000', factor: '0.0108' },
        { width: '500000000', factor: '0.0095' },
        { factor: '0.0089' },
      ],
      lifelib('LR025-A'),
    ),
  ],
};
