import { defineModel, TARGET_RATINGS, levelKeyOf } from '@ballast/book';
import { type Chart, type FiguresOf, less } from '@ballast/core';
import { companyView, type OtherCharges } from './company-view';
import { SP_LIFE_FACTORS } from './factors';
import { checkSpLife } from './input-checks';
import type { LifeModel } from './life-model';
import { spLifeSchema } from './sp-life.schema';
import { SP_LIFE_SPECIMEN } from './specimen';

/** Other models need some of this one's charges before they can replace them, so it is given its first stage already calculated. */
export interface SpLifeTakes extends OtherCharges {
  readonly firstStage: LifeModel;
}

function charts(figures: FiguresOf<ReturnType<typeof companyView>>): Chart[] {
  return [
    {
      kind: 'bars',
      title: 'Capital against what each level requires',
      bars: [
        ...figures.bar('totalAdjustedCapital', 'Adjusted capital', { isTotal: true }),
        ...TARGET_RATINGS.flatMap((rating) => figures.bar(`${levelKeyOf(rating)}.requiredCapital`, rating)),
      ],
    },
    {
      kind: 'waterfall',
      title: 'Capital required at BBB',
      bars: [
        ...figures.bar('c1.total', 'C-1 assets'),
        ...figures.bar('c2.total', 'C-2 insurance'),
        ...figures.bar('c3.total', 'C-3 interest rates'),
        ...figures.bar('c4.total', 'C-4 business'),
        ...figures.bar('fpcRisk', 'FPC market and operations'),
        ...figures.bar('bbb.requiredCapital', 'Required', { isTotal: true }),
      ],
    },
  ];
}

export const spLifeModel = defineModel({
  key: 'spLife',
  title: 'S&P life',
  order: 2,
  schema: spLifeSchema,
  factors: SP_LIFE_FACTORS,
  specimen: SP_LIFE_SPECIMEN,

  run: (_context, _input, { firstStage, ...others }: SpLifeTakes) => ({ section: companyView(firstStage, others) }),
  check(spLife, { holdings, report }) {
    if (holdings) checkSpLife(spLife, holdings(), report);
  },

  withLoss: ({ capital, ...spLife }, loss) => ({
    ...spLife,
    ...(capital && { capital: { ...capital, capitalAndSurplus: less(capital.capitalAndSurplus, loss) } }),
  }),
  reliefs: {
    capital:
      'Concentration is charged only above a share of capital, so more capital lowers the charge. The large issuers’ rows are before that allowance.',
  },

  headlines: {
    summary: ['ratio', 'band'],
    tiles: ['ratio', 'band', 'totalAdjustedCapital', 'assetRisk', 'replacements.saved'],
    overview: ['ratio'],
    history: ['ratio'],
  },
  shortNames: { ratio: 'S&P ratio' },
  pageTotals: ['total'],
  charts,
  inputGroups: {
    capital: 'capital',
    surplusNotes: 'surplus notes',
    affiliates: 'affiliates',
    liabilities: 'liabilities',
    investedAssets: 'invested assets',
    seasonedMortgages: 'seasoned mortgages',
    otherAssets: 'other assets',
    lossReserves: 'loss reserves',
    optionTest: 'option test',
    realEstate: 'real estate',
    cashFlowTestWithheld: 'cash flow test withheld',
    adjustments: 'adjustments',
  },
});
