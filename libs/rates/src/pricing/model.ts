import { type Book, defineModel } from '@ballast/book';
import type { Chart, FiguresOf } from '@ballast/core';
import { checkPricing } from './input-checks';
import type { PricedTotals } from './priced-totals';
import { pricingSection, type SpotCheck } from './pricing-section';
import { pricingSchema } from './pricing.schema';
import { pricingWarnings } from './pricing-warnings';

/** The other models decide which curves are priced, and have their own values checked on them. */
export interface PricingTakes {
  readonly totals: PricedTotals;
  readonly checks: readonly SpotCheck[];
}

/** Whether any holding gives enough to be priced. */
export const canBePriced = (holdings: Book | undefined): boolean =>
  Boolean(holdings?.hasOneWith(['par', 'couponPercent', 'maturity']) || holdings?.hasOneWith(['effectiveDuration']));

const AGENCY_POOL = {
  assetClass: 'mbs',
  backing: 'agency',
  par: '1',
  carryingValue: '1',
  couponPercent: '5',
  maturity: '2025-12-31',
} as const;

function charts(figures: FiguresOf<ReturnType<typeof pricingSection>>): Chart[] {
  const shifted = figures
    .rows('shifts')
    .flatMap(({ id, position }) => [
      figures.dot(`shifts.${id}.marketValue`, 'Priced', position),
      figures.dot(`shifts.${id}.linearValue`, 'By DV01', position),
    ]);
  const today = ['Priced', 'By DV01'].map((line) => figures.dot('marketValue', line, 0));
  const keyRates = figures.rows('keyRates').flatMap(({ id, label }) => figures.rung(`keyRates.${id}.dv01`, label));
  return [
    { kind: 'lines', title: 'Priced value against its DV01 line', axis: 'Shift, bp', dots: [...shifted, ...today] },
    { kind: 'bars', title: 'Key-rate DV01s', bars: keyRates },
  ];
}

export const pricingModel = defineModel({
  key: 'pricing',
  title: 'Pricing',
  order: 6,
  schema: pricingSchema,
  specimen: { input: {}, holdings: [AGENCY_POOL] },

  run({ holdings, warn }, pricing, { totals, checks }: PricingTakes) {
    for (const warning of pricingWarnings(totals.book, pricing)) warn(warning);
    return { section: pricingSection(totals, holdings, checks) };
  },
  check(pricing, { asOf, holdings, report }) {
    if (asOf && holdings) checkPricing(pricing, asOf, holdings, report);
  },
  // A curve and bonds' terms have no other use together.
  isImpliedBy: ({ curve, holdings }) => Boolean(curve) && canBePriced(holdings),

  headlines: { summary: ['marketValue', 'dv01'], tiles: ['marketValue', 'dv01', 'unpricedShare'] },
  charts,
  inputGroups: {
    gics: 'GICs',
    swaps: 'swaps',
    swaptions: 'swaptions',
    cashFlows: 'cash flows',
    hullWhite: 'Hull-White parameters',
    prepayment: 'prepayment',
    spreadCurve: { joins: { id: 'curve', label: 'Curve' } },
  },
});
