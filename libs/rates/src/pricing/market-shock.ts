import type { Holding } from '@ballast/book';
import { type Fitted, HoldingPricer } from './holding-pricer';
import { Market, shifted } from './market';
import { type PricingBasis, scenariosOf } from './price-book';

/** What each holding gains when the curve and its spread move. Undefined for one that cannot be priced. */
export function gainsUnderShock(
  basis: PricingBasis,
  ratesBp: number,
): (holding: Holding, spreadBp: number) => number | undefined {
  const { base, fitted } = scenariosOf(basis);
  const shocked = Market.of(base.today, shifted(base.parYieldAt, ratesBp / 1e4));
  const pricer = new HoldingPricer(basis.holdings, basis.pricing, fitted);
  const valueOf = ({ instrument, spread }: Fitted, market: Market, widening = 0): number =>
    instrument.at(spread + widening)(market);

  return (holding, spreadBp) => {
    const position = pricer.of(holding);
    if (typeof position === 'string') return undefined;
    const byTerms = position.method === 'ownDuration' && spreadBp ? pricer.byTerms(holding) : position;
    // A floater's own duration is to its next reset, while its spread is fixed for life.
    const forSpread = typeof byTerms !== 'string' && byTerms.method === 'floating' ? byTerms : position;
    const bySpread = valueOf(forSpread, shocked, spreadBp / 1e4) - valueOf(forSpread, shocked);
    return valueOf(position, shocked) - valueOf(position, base) + bySpread;
  };
}
