import type { RuleSetDefinition } from '@ballast/core';
import { bondFactorsByCategory, factor, proposal, sizeScale } from './factors';

export const NAIC_2021: RuleSetDefinition = {
  id: 'naic-2021',
  name: 'NAIC Life RBC, year-end 2021',
  extends: 'naic-2018',
  effectiveFrom: '2021-12-31',
  factors: [
    ...bondFactorsByCategory(
      `0.00158 0.00271 0.00419 0.00523 0.00657 0.00816 0.01016
       0.01261 0.01523 0.02168
       0.03151 0.04537 0.06017
       0.07386 0.09535 0.12428
       0.16942 0.23798 0.30000
       0.30000`,
      proposal('LR002 lines 2.1 to 7'),
    ),
    factor('bond.agency', 'Factor for non-exempt US agency bonds', '0.00158', proposal('LR002 line 22')),
    ...sizeScale(['50', '50', '100', '300'], ['2.40', '1.53', '0.85', '0.85', '0.82'], proposal('LR002 line 25')),
  ],
};
