import { modelKit } from '@ballast/book/test-kit';
import { CREDIT_FACTORS } from '@ballast/credit';
import { lifeModel } from './life-model';
import { spLifeModel } from './model';

/** The life model with no FPC book, closed block or convexity model beside it. */
export const { assessed, faultsOf, rules } = modelKit(spLifeModel, {
  sharedFactors: CREDIT_FACTORS,
  takes: ({ spLife, targetRating = 'BBB' }, context) => ({
    firstStage: lifeModel({
      ...context,
      spLife,
      portfolio: context.holdings,
      target: targetRating,
      segments: [],
      books: [],
    }),
    replacements: [],
    failedBlocks: [],
  }),
});

/** Capital and invested assets are so large that neither concentration nor the size factor applies. */
const BASE = { capital: { capitalAndSurplus: 1e9 }, investedAssets: 2e9, liabilities: [] };
export const filing = (holdings, spLife = {}) => ({ holdings, spLife: { ...BASE, ...spLife } });
export const figure = (key, holdings, spLife) => assessed(filing(holdings, spLife)).value(`spLife.${key}`);
export const held = (more) => ({ carryingValue: 1000, ...more });
