import { type Holding, nameOf, summary } from '@ballast/book';
import { firstFew, type Notice } from '@ballast/core';
import { ASSUMED_HULL_WHITE } from './assumptions';
import type { PricingMethod } from './methods';
import { isPlausibleConvexity } from './own-duration';
import type { PricedBook } from './price-book';
import type { PricingInput } from './pricing.schema';

const ASSUMED = 'PRICING_ASSUMED';

const about = (code: string, holdings: readonly Holding[], outcome: string): Notice[] =>
  summary(
    code,
    holdings,
    `${outcome}: ${firstFew(holdings.slice(0, 5).map(nameOf))}${holdings.length > 5 ? ' and others' : ''}.`,
  );

/** What was left out of pricing, and what it had to assume. */
export function pricingWarnings({ groups, unpriced }: PricedBook, pricing: PricingInput): Notice[] {
  const by = (...methods: PricingMethod[]): Holding[] =>
    groups.flatMap(({ method, holdings }) => (method && methods.includes(method) ? holdings : []));
  const withoutSpread = by('fixed', 'floating', 'callable', 'passThrough', 'averageLife', 'cashFlows').filter(
    ({ backing, marketValue, spreadBp }) => backing !== 'government' && (marketValue ?? spreadBp) === undefined,
  );
  const mayBeCallable = by('fixed').filter(
    ({ assetClass, backing, callable, cusip, isin, description, issuer }) =>
      assetClass !== 'treasury' &&
      backing !== 'government' &&
      callable === undefined &&
      (cusip ?? isin ?? description ?? issuer),
  );
  const misscaled = by('ownDuration').filter(
    ({ effectiveConvexity, effectiveDuration }) =>
      effectiveConvexity && !isPlausibleConvexity(Number(effectiveConvexity), Number(effectiveDuration)),
  );
  const lacksVolatility = pricing.swaptions?.some(
    ({ volatilityBp, volatilityPercent }) => !volatilityBp && !volatilityPercent,
  );
  const hullWhite = `There is no pricing.hullWhite, so mean reversion of ${ASSUMED_HULL_WHITE.meanReversion} and volatility of ${ASSUMED_HULL_WHITE.volatilityBp} bp are assumed.`;
  const speeds = pricing.prepayment ? '' : ', at assumed prepayment speeds because there is no pricing.prepayment';

  return [
    ...[...unpriced].flatMap(([reason, holdings]) =>
      about('NOT_PRICED', holdings, `not priced, so S&P’s factors apply and they are not in the DV01. ${reason}`),
    ),
    ...about(
      ASSUMED,
      withoutSpread,
      'no marketValue or spreadBp, so priced at a zero spread, or at carrying value if written down',
    ),
    ...(by('callable').length
      ? []
      : summary(
          ASSUMED,
          mayBeCallable,
          'priced to maturity at a fixed rate, as the book gives no calls or durations. That overstates the duration of any that are callable or will float, such as most high-yield and bank bonds, and of any structured security that nothing shows to be one. Add a "Call Date", an "Effective Duration" or an "Asset Class" column.',
        )),
    ...summary(
      ASSUMED,
      by('floating').filter(({ floatingSpreadBp }) => !floatingSpreadBp),
      'priced as floaters, at their coupon’s margin over the three-month rate. A "couponType" or "floatingSpreadBp" column overrides this.',
    ),
    ...summary(ASSUMED, by('passThrough'), `priced as pass-throughs${speeds}. An "mbsType" column overrides this.`),
    ...about(ASSUMED, misscaled, 'the effectiveConvexity is too large to be per 100, and was not used'),
    ...(!pricing.hullWhite && (by('callable').length || lacksVolatility)
      ? [{ code: ASSUMED, message: hullWhite }]
      : []),
  ];
}
