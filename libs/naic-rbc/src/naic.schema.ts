import { field } from '@ballast/core';
import type { z } from 'zod';

const modco = {
  rbcCeded: field.amount('Reduction in RBC, before tax, for agreements ceded.'),
  rbcAssumed: field.amount('Increase in RBC, before tax, for agreements assumed.'),
};

export const naicSchema = field.group('What NAIC Life RBC needs besides the holdings.', {
  bondIssuers: field.number('The number of bond issuers (LR002 line 24). Counted from the holdings by default.', {
    min: 1,
    whole: true,
  }),
  modco: field.group('Modified coinsurance and funds withheld.', {
    bonds: field.group('On bonds (LR002 lines 19, 20 and 22).', {
      ...modco,
      agencyCeded: field.amount('Carrying value of the NAIC 1 agency bonds behind rbcCeded.'),
      agencyAssumed: field.amount('Carrying value of the NAIC 1 agency bonds behind rbcAssumed.'),
    }),
  }),
});

export type NaicInput = z.infer<typeof naicSchema>;
