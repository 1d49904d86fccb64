import type { HullWhiteParameters } from '../hull-white';
import { basisPoints, hullWhiteOf, percent } from './assumptions';
import { fixedBond, fixedFlows } from './bonds';
import { dayOf } from './calendar';
import { type Instrument, type Market, YEAR_DAYS } from './market';
import type { PricingInput } from './pricing.schema';
import { swap, type SwapTerms, swaption, type SwaptionModel } from './swaps';

type Row<K extends 'gics' | 'swaps' | 'swaptions'> = NonNullable<PricingInput[K]>[number];

const swapTerms = (row: Row<'swaps'> | Row<'swaptions'>): SwapTerms => ({
  notional: Number(row.notional) * (row.side === 'pay' ? 1 : -1),
  fixedRate: percent(row.fixedRatePercent),
  maturity: dayOf(row.maturity),
  fixedPerYear: Number(row.fixedPaymentsPerYear ?? 2),
  floatingPerYear: 4,
  margin: 0,
});

function swaptionModelOf(
  { volatilityBp, volatilityPercent }: Row<'swaptions'>,
  hullWhite: HullWhiteParameters,
): SwaptionModel {
  if (volatilityBp) return { normal: basisPoints(volatilityBp) };
  if (volatilityPercent) return { lognormal: percent(volatilityPercent) };
  return hullWhite;
}

/** Turns a filing's GICs and derivatives into instruments. */
export function contractsOf(pricing: PricingInput, base: Market) {
  const { today } = base;
  const parameters = hullWhiteOf(pricing);
  return {
    gic({ principal, ratePercent, paymentsPerYear = '2', compounds, ...row }: Row<'gics'>): Instrument {
      const par = Number(principal);
      const coupon = percent(ratePercent);
      const perYear = Number(paymentsPerYear);
      const maturity = dayOf(row.maturity);
      if (!compounds) return fixedBond(today, { par, coupon, perYear, maturity, dayCount: '30/360' });
      return fixedFlows(today, [
        { day: maturity, amount: par * (1 + coupon / perYear) ** ((perYear * (maturity - today)) / YEAR_DAYS) },
      ]);
    },

    swap: (row: Row<'swaps'>): Instrument =>
      swap(
        {
          ...swapTerms(row),
          start: row.start ? dayOf(row.start) : undefined,
          floatingPerYear: Number(row.floatingPaymentsPerYear ?? 4),
          margin: basisPoints(row.floatingSpreadBp),
          currentRate: row.currentFloatingPercent ? percent(row.currentFloatingPercent) : undefined,
        },
        base,
      ),

    swaption(row: Row<'swaptions'>): Instrument {
      const model = swaptionModelOf(row, parameters);
      const owned = swaption(today, { ...swapTerms(row), start: dayOf(row.expiry) }, model);
      return row.sold ? { accrued: 0, at: (spread) => (market) => -owned.at(spread)(market) } : owned;
    },
  };
}
