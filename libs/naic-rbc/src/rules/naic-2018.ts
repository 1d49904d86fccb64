import type { RuleSetDefinition } from '@ballast/core';
import { bondFactorsByClass, factor, proposal, sizeScale } from './factors';

export const NAIC_2018: RuleSetDefinition = {
  id: 'naic-2018',
  name: 'NAIC Life RBC, 2018 to 2020',
  effectiveFrom: '2018-01-01',
  factors: [
    factor('bond.exempt', 'Factor for exempt obligations', '0', proposal('LR002 line 1')),
    ...bondFactorsByClass('0.0039 0.0126 0.0446 0.0970 0.2231 0.30', proposal('“Current Base Factors”; LR002 line 7')),
    factor(
      'bond.agency',
      'Factor for non-exempt US agency bonds',
      '0.0039',
      proposal('“Current Base Factors”, NAIC 1'),
    ),
    ...sizeScale(['50', '50', '300'], ['2.5', '1.3', '1.0', '0.9'], proposal('LR002 line 25, the table replaced')),
  ],
};
