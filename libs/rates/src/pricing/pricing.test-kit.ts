import { modelKit } from '@ballast/book/test-kit';
import { YieldCurve } from '../curve';
import { pricingModel } from './model';
import { priceBook } from './price-book';
import { PricedTotals } from './priced-totals';
import { KEY_TERMS } from './scenarios';

const SHIFTS_BP = [-300, -200, -100, 100, 200, 300];

export const { assessed, faultsOf } = modelKit(pricingModel, {
  takes: ({ asOf, curve, pricing }, { holdings }) => ({
    totals: new PricedTotals(
      priceBook({
        asOf,
        curve: new YieldCurve(curve),
        holdings: holdings.holdings,
        pricing,
        shiftsBp: SHIFTS_BP,
        termSets: [KEY_TERMS],
      }),
    ),
    checks: [],
  }),
});
