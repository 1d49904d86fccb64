import { modelKit } from '@ballast/book/test-kit';
import { missing, NONE, percentInput } from '@ballast/core';
import { CREDIT_FACTORS } from '@ballast/credit';
import { fpcModel } from './model';

const NO_TRADITIONAL_CHARGES = { credit: NONE, convexity: NONE, interestRate: NONE, business: NONE };

export const { assessed, faultsOf } = modelKit(fpcModel, {
  sharedFactors: CREDIT_FACTORS,
  takes: ({ fpc, credit }) => ({
    treasury5Year: credit
      ? percentInput('Five-year Treasury yield', 'credit.treasury5YearPercent', credit.treasury5YearPercent)
      : missing('Five-year Treasury yield', 'The test gives no yield.', 'ratio'),
    credit,
    traditional: new Map(fpc.books.map(({ id }) => [id, NO_TRADITIONAL_CHARGES])),
  }),
});
