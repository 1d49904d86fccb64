import { type Holding, HoldingIndex } from '@ballast/book';
import { groupBy, type IsoDate, refuse } from '@ballast/core';
import type { YieldCurve } from '../curve';
import { dayOf } from './calendar';
import type { CashFlow, Instrument } from './market';
import { FIXED_INCOME, type Instruments, instrumentsOf } from './positions';
import { GroupTotals, type PricedGroup } from './priced-groups';
import type { PricingInput } from './pricing.schema';
import { Scenarios } from './scenarios';
import { type Valuation, valuationOf } from './valuation';

const MAX_OPTION_POSITIONS = 20_000;
const MAX_CURVES = 200;

export interface PricedBook {
  readonly scenarios: Scenarios;
  readonly groups: readonly PricedGroup[];
  readonly unpriced: ReadonlyMap<string, readonly Holding[]>;
  /** Non-government holdings that have neither a market value nor a spread. */
  readonly withoutSpread: readonly Holding[];
}

export interface PricingRequest {
  readonly asOf: IsoDate;
  readonly curve: YieldCurve;
  readonly holdings: readonly Holding[];
  readonly pricing: PricingInput;
  readonly shiftsBp: readonly number[];
  readonly termSets: readonly (readonly number[])[];
  /** What is priced is kept for as long as this is, so that a trade on the same book reprices only what it changed. */
  readonly keptWith?: object;
  readonly onProgress?: (share: number) => void;
}

/** Holdings as they were priced on one set of curves and assumptions, or why they could not be. */
interface Priced {
  readonly basis: string;
  readonly scenarios: Scenarios;
  readonly valuations: WeakMap<Holding, Valuation | string>;
}

/** Two, so that a what-if on the curve does not displace the book's own. */
const MAX_BASES_KEPT = 2;
const kept = new WeakMap<object, readonly Priced[]>();

function pricedSoFar({ asOf, curve, pricing, shiftsBp, termSets, keptWith = {} }: PricingRequest): Priced {
  const { hullWhite, prepayment, cashFlows } = pricing;
  const basis = JSON.stringify([asOf, curve.points, shiftsBp, termSets, hullWhite, prepayment, cashFlows]);
  const earlier = kept.get(keptWith) ?? [];
  const priced = earlier.find((one) => one.basis === basis) ?? {
    basis,
    scenarios: new Scenarios(dayOf(asOf), curve.parYields(), shiftsBp, termSets),
    valuations: new WeakMap(),
  };
  kept.set(keptWith, [priced, ...earlier.filter((one) => one !== priced)].slice(0, MAX_BASES_KEPT));
  return priced;
}

function flowsByHolding({ holdings, pricing: { cashFlows = [] } }: PricingRequest): Map<Holding, CashFlow[]> {
  const index = new HoldingIndex(holdings);
  const flows = new Map<Holding, CashFlow[]>();
  for (const [name, rows] of groupBy(cashFlows, ({ holding }) => holding)) {
    const own = rows.map(({ date, amount }) => ({ day: dayOf(date), amount: Number(amount) }));
    // Some rows may name a holding by its id, and others by its CUSIP.
    for (const holding of index.named(name)) flows.set(holding, flows.get(holding)?.concat(own) ?? own);
  }
  return flows;
}

function checkSize({ holdings, shiftsBp, termSets }: PricingRequest): void {
  const options = holdings.filter(({ assetClass, callDate }) => assetClass === 'mbs' || callDate).length;
  if (options > MAX_OPTION_POSITIONS)
    refuse(
      'TOO_LARGE',
      `Up to ${MAX_OPTION_POSITIONS} callable bonds and MBS can be priced, and there are ${options}.`,
    );
  // Books with the same risk points share their curves.
  const distinct = new Map(termSets.map((terms) => [terms.join(), terms]));
  if (shiftsBp.length + [...distinct.values()].flat().length > MAX_CURVES)
    refuse('TOO_LARGE', `Pricing takes up to ${MAX_CURVES} different shifts and risk points.`);
}

function priceHoldings(
  request: PricingRequest,
  { scenarios, valuations }: Priced,
  instruments: Instruments,
  totals: GroupTotals,
) {
  const flows = flowsByHolding(request);
  const book = request.holdings.filter((holding) => FIXED_INCOME.includes(holding.assetClass) || flows.has(holding));
  const unpriced = new Map<string, Holding[]>();
  const withoutSpread: Holding[] = [];
  const leaveOut = (holding: Holding, reason: string): void => {
    const alike = unpriced.get(reason);
    if (alike) alike.push(holding);
    else unpriced.set(reason, [holding]);
  };

  function priced(holding: Holding): Valuation | string {
    const found = instruments.holding(holding, flows.get(holding));
    if (typeof found === 'string') return found;
    return valuationOf(found, scenarios, holding) ?? 'No plausible spread gives its marketValue';
  }

  book.forEach((holding, at) => {
    if (at % 64 === 0) request.onProgress?.(at / book.length);
    let valuation = valuations.get(holding);
    if (!valuation) valuations.set(holding, (valuation = priced(holding)));
    if (typeof valuation === 'string') return leaveOut(holding, valuation);
    // All are added up again in order, since a sum of doubles would otherwise depend on the trades that led to it.
    totals
      .add({ kind: 'holdings', segment: holding.segment, option: valuation.option }, valuation)
      .holdings.push(holding);
    const hasSpread = holding.marketValue !== undefined || holding.spreadBp !== undefined;
    if (holding.backing !== 'government' && !hasSpread) withoutSpread.push(holding);
  });
  return { unpriced, withoutSpread };
}

function priceContracts(
  { gics = [], swaps = [], swaptions = [] }: PricingInput,
  scenarios: Scenarios,
  instruments: Instruments,
  totals: GroupTotals,
): void {
  function add(
    traits: Parameters<GroupTotals['add']>[0],
    instrument: Instrument,
    quote?: Parameters<typeof valuationOf>[2],
  ) {
    const valuation = valuationOf({ instrument }, scenarios, quote);
    return valuation && totals.add(traits, valuation);
  }
  gics.forEach((gic, at) => {
    const contract = gic.benefitResponsive ? { id: gic.id, principal: Number(gic.principal) } : undefined;
    if (!add({ kind: 'gics', segment: gic.segment, contract }, instruments.gic(gic), gic))
      refuse('INVALID_VALUE', 'No spread from −2,500 to 20,000 bp gives this market value. Give a spreadBp instead.', {
        column: `pricing.gics.${at}.marketValue`,
      });
  });
  for (const row of swaps) add({ kind: 'swaps', segment: row.segment, hedges: row.hedges }, instruments.swap(row));
  for (const row of swaptions)
    add({ kind: 'swaptions', segment: row.segment, hedges: row.hedges }, instruments.swaption(row));
}

/** Values every position on every scenario, each at the spread that gives its market value today. */
export function priceBook(request: PricingRequest): PricedBook {
  checkSize(request);
  const { pricing } = request;
  const priced = pricedSoFar(request);
  const { scenarios } = priced;
  const instruments = instrumentsOf(pricing, scenarios.base);
  const totals = new GroupTotals(scenarios);
  const { unpriced, withoutSpread } = priceHoldings(request, priced, instruments, totals);
  priceContracts(pricing, scenarios, instruments, totals);
  return { scenarios, groups: totals.finish(), unpriced, withoutSpread };
}

/** Some groups' values together. What the company owes counts against it. */
export function netValues({ scenarios, groups }: PricedBook, isWanted: (group: PricedGroup) => boolean): Float64Array {
  const net = new Float64Array(scenarios.markets.length);
  for (const { kind, values } of groups.filter(isWanted))
    values.forEach((value, at) => (net[at] = (net[at] ?? 0) + (kind === 'gics' ? -value : value)));
  return net;
}
