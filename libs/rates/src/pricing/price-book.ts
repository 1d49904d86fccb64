import { type Holding, wholeOf } from '@ballast/book';
import { type IsoDate, refuse } from '@ballast/core';
import { YieldCurve } from '../curve';
import { dayOf } from './calendar';
import { contractsOf } from './contracts';
import { HoldingPricer, spreadOf } from './holding-pricer';
import type { PricedOption, PricingMethod } from './methods';
import { GroupTotals, type PricedGroup } from './priced-groups';
import type { PricingInput } from './pricing.schema';
import { Scenarios } from './scenarios';
import { isInDefault, isPassThrough } from './security-kinds';
import { type Valuation, valuationOf } from './valuation';

const MAX_OPTION_POSITIONS = 20_000;
const MAX_CURVES = 200;

export interface PricedBook {
  readonly scenarios: Scenarios;
  readonly groups: readonly PricedGroup[];
  readonly unpriced: ReadonlyMap<string, readonly Holding[]>;
}

/** What is priced, and on what. */
export interface PricingBasis {
  readonly asOf: IsoDate;
  readonly curve: YieldCurve;
  readonly holdings: readonly Holding[];
  readonly pricing: PricingInput;
}

export interface PricingRequest extends PricingBasis {
  readonly shiftsBp: readonly number[];
  readonly termSets: readonly (readonly number[])[];
  /** What is priced is kept for as long as this is, so that a trade on the same book reprices only what it changed. */
  readonly keptWith?: object;
  readonly onProgress?: (share: number) => void;
}

interface PricedHolding {
  readonly valuation: Valuation;
  readonly method: PricingMethod;
  readonly option?: PricedOption;
}

/** Holdings as they were priced on one set of curves and assumptions, or why they could not be. */
interface Priced {
  readonly basis: string;
  readonly scenarios: Scenarios;
  readonly valuations: WeakMap<Holding, PricedHolding | string>;
}

/** Two, so that a what-if on the curve does not displace the book's own. */
const MAX_BASES_KEPT = 2;
const kept = new WeakMap<object, readonly Priced[]>();

export const scenariosOf = (
  { asOf, curve, pricing: { spreadCurve } }: PricingBasis,
  shiftsBp: readonly number[] = [],
  termSets: PricingRequest['termSets'] = [],
): Scenarios =>
  new Scenarios(
    dayOf(asOf),
    curve.parYields(),
    shiftsBp,
    termSets,
    spreadCurve && new YieldCurve(spreadCurve).parYields(),
  );

function pricedSoFar(request: PricingRequest): Priced {
  const { asOf, curve, pricing, shiftsBp, termSets, keptWith = {} } = request;
  const { hullWhite, prepayment, cashFlows, spreadCurve } = pricing;
  const basis = JSON.stringify([asOf, curve.points, shiftsBp, termSets, hullWhite, prepayment, cashFlows, spreadCurve]);
  const earlier = kept.get(keptWith) ?? [];
  const priced = earlier.find((one) => one.basis === basis) ?? {
    basis,
    scenarios: scenariosOf(request, shiftsBp, termSets),
    valuations: new WeakMap(),
  };
  kept.set(keptWith, [priced, ...earlier.filter((one) => one !== priced)].slice(0, MAX_BASES_KEPT));
  return priced;
}

function checkSize({ holdings, shiftsBp, termSets }: PricingRequest): void {
  const withOptions = holdings.filter((one) => !one.effectiveDuration && (one.callDate ?? isPassThrough(one)));
  const options = new Set(withOptions.map((one) => wholeOf(one)?.whole ?? one)).size;
  if (options > MAX_OPTION_POSITIONS)
    refuse(
      'TOO_LARGE',
      `Up to ${MAX_OPTION_POSITIONS} callable bonds and pass-throughs can be priced, and there are ${options}.`,
    );
  // Books with the same risk points share their curves.
  const distinct = new Map(termSets.map((terms) => [terms.join(), terms]));
  if (shiftsBp.length + [...distinct.values()].flat().length > MAX_CURVES)
    refuse('TOO_LARGE', `Pricing takes up to ${MAX_CURVES} different shifts and risk points.`);
}

function priceHoldings(request: PricingRequest, { scenarios, valuations }: Priced, totals: GroupTotals) {
  const pricer = new HoldingPricer(request.holdings, request.pricing, scenarios.fitted);
  const unpriced = new Map<string, Holding[]>();

  function price(holding: Holding): PricedHolding | string {
    const found = pricer.of(holding);
    if (typeof found === 'string') return found;
    const { instrument, spread, method, option } = found;
    return { valuation: valuationOf(instrument, spread, scenarios), method, option };
  }

  function cached(holding: Holding): PricedHolding | string {
    let priced = valuations.get(holding);
    if (!priced) valuations.set(holding, (priced = price(holding)));
    return priced;
  }

  /** A grade short of default does not change a price, so the many lots of a stressed holding share one. */
  function asPartOfWhole(lot: Holding): PricedHolding | string | undefined {
    const { whole, share } = wholeOf(lot) ?? {};
    if (!whole || isInDefault(lot) || isInDefault(whole) || lot.backing !== whole.backing || pricer.hasCashFlows(lot))
      return undefined;
    const priced = cached(whole);
    return typeof priced === 'string' ? priced : { ...priced, valuation: { ...priced.valuation, scale: share } };
  }

  pricer.book.forEach((holding, at) => {
    if (at % 64 === 0) request.onProgress?.(at / pricer.book.length);
    const priced = asPartOfWhole(holding) ?? cached(holding);
    // All are added up again in order, since a sum of doubles would otherwise depend on the trades that led to it.
    if (typeof priced !== 'string') {
      const { valuation, method, option } = priced;
      totals.add({ kind: 'holdings', segment: holding.segment, method, option }, valuation, holding);
    } else if (!unpriced.get(priced)?.push(holding)) unpriced.set(priced, [holding]);
  });
  return unpriced;
}

function priceContracts(pricing: PricingInput, scenarios: Scenarios, totals: GroupTotals): void {
  const { gics = [], swaps = [], swaptions = [] } = pricing;
  const contracts = contractsOf(pricing, scenarios.fitted);
  gics.forEach((gic, at) => {
    const instrument = contracts.gic(gic);
    const spread =
      spreadOf(instrument, scenarios.fitted, gic) ??
      refuse('INVALID_VALUE', 'No spread from −2,500 to 20,000 bp gives this market value. Give a spreadBp instead.', {
        column: `pricing.gics.${at}.marketValue`,
      });
    const contract = gic.benefitResponsive ? { id: gic.id, principal: Number(gic.principal) } : undefined;
    totals.add({ kind: 'gics', segment: gic.segment, contract }, valuationOf(instrument, spread, scenarios));
  });
  for (const row of swaps)
    totals.add(
      { kind: 'swaps', segment: row.segment, hedges: row.hedges },
      valuationOf(contracts.swap(row), 0, scenarios),
    );
  for (const row of swaptions)
    totals.add(
      { kind: 'swaptions', segment: row.segment, hedges: row.hedges },
      valuationOf(contracts.swaption(row), 0, scenarios),
    );
}

/** Values every position on every scenario, each at the spread that gives its market value. */
export function priceBook(request: PricingRequest): PricedBook {
  checkSize(request);
  const priced = pricedSoFar(request);
  const { scenarios } = priced;
  const totals = new GroupTotals(scenarios);
  const unpriced = priceHoldings(request, priced, totals);
  priceContracts(request.pricing, scenarios, totals);
  return { scenarios, groups: totals.finish(), unpriced };
}

/** Some groups' values together. What the company owes counts against it. */
export function netValues({ scenarios, groups }: PricedBook, isWanted: (group: PricedGroup) => boolean): Float64Array {
  const net = new Float64Array(scenarios.markets.length);
  for (const { kind, values } of groups.filter(isWanted))
    values.forEach((value, at) => (net[at] = (net[at] ?? 0) + (kind === 'gics' ? -value : value)));
  return net;
}
