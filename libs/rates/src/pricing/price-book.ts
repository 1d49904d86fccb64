import { type Holding, holdingsNamed, type IsoDate, refuse } from '@ballast/core';
import type { YieldCurve } from '../curve';
import { type Day, dayOf } from './calendar';
import { type CashFlow, type Instrument, type Market, solveSpread } from './market';
import { basisPoints, FIXED_INCOME, instrumentsOf, type Modelled } from './positions';
import type { PricingInput } from './pricing.schema';
import { Scenarios } from './scenarios';

export const MOST_OPTION_POSITIONS = 20_000;
export const MOST_CURVES = 200;
/** A price that needs a lower spread contradicts the option's terms, and would hide its risk. */
const LEAST_OPTION_SPREAD = -0.02;

/** Positions that every model treats alike. Their values are without accrued interest, and positive even if owed. */
export interface PricedGroup {
  readonly kind: 'holdings' | 'gics' | 'swaps' | 'swaptions';
  readonly segment?: string;
  readonly option?: Modelled['option'];
  readonly hedges?: 'convexity' | 'withdrawals';
  /** A benefit-responsive contract stands alone, since MR-6 chooses among them. */
  readonly contract?: { readonly id: string; readonly principal: number };
  readonly values: Float64Array;
  readonly holdings: Holding[];
  accrued: number;
}

export interface PricedBook {
  readonly scenarios: Scenarios;
  readonly groups: readonly PricedGroup[];
  readonly unpriced: ReadonlyMap<string, readonly Holding[]>;
  /** Holdings that are not the government's, and have neither a market value nor a spread. */
  readonly withoutSpread: readonly Holding[];
}

export interface PricingRequest {
  readonly asOf: IsoDate;
  readonly curve: YieldCurve;
  readonly holdings: readonly Holding[];
  readonly pricing: PricingInput;
  readonly shiftsBp: readonly number[];
  readonly termSets: readonly (readonly number[])[];
  readonly onProgress?: (share: number) => void;
}

function flowsByHolding({ holdings, pricing: { cashFlows = [] } }: PricingRequest): Map<Holding, CashFlow[]> {
  const byName = new Map<string, CashFlow[]>();
  for (const { holding, date, amount } of cashFlows)
    byName.set(holding, [...(byName.get(holding) ?? []), { day: dayOf(date), amount: Number(amount) }]);
  const flows = new Map<Holding, CashFlow[]>();
  for (const [name, own] of byName)
    for (const holding of holdingsNamed(holdings, name)) flows.set(holding, [...(flows.get(holding) ?? []), ...own]);
  return flows;
}

function checkSize({ holdings, shiftsBp, termSets }: PricingRequest): void {
  const options = holdings.filter(({ assetClass, callDate }) => assetClass === 'mbs' || callDate).length;
  if (options > MOST_OPTION_POSITIONS)
    refuse(
      'TOO_LARGE',
      `Up to ${MOST_OPTION_POSITIONS} callable bonds and MBS can be priced, and there are ${options}.`,
    );
  if (shiftsBp.length + termSets.flat().length > MOST_CURVES)
    refuse('TOO_LARGE', `Pricing takes up to ${MOST_CURVES} different shifts and risk points.`);
}

/** Values every position on every scenario, each at the spread that gives its market value today. */
export function priceBook(request: PricingRequest): PricedBook {
  checkSize(request);
  const { pricing, onProgress } = request;
  const scenarios = new Scenarios(dayOf(request.asOf), request.curve.parYields(), request.shiftsBp, request.termSets);
  const { markets } = scenarios;
  const [base] = markets;
  if (!base) throw new Error('The first scenario is the unshifted curve.');
  const instruments = instrumentsOf(pricing, base);
  const groups = new Map<string, PricedGroup>();

  // A group's fixed payments are added up by day, and then valued once on each curve instead of once for each bond.
  const pools = new Map<PricedGroup, Map<Day, { amount: number }>>();

  function pool(group: PricedGroup, flows: readonly CashFlow[]): void {
    const byDay = pools.get(group) ?? new Map<Day, { amount: number }>();
    pools.set(group, byDay);
    for (const { day, amount } of flows) {
      const due = byDay.get(day);
      if (due) due.amount += amount;
      else byDay.set(day, { amount });
    }
  }

  function addValues({ values }: PricedGroup, valueOn: (market: Market) => number): void {
    markets.forEach((market, at) => (values[at] = (values[at] ?? 0) + valueOn(market)));
  }

  function add(
    traits: Omit<PricedGroup, 'values' | 'holdings' | 'accrued'>,
    instrument: Instrument,
    stated: { marketValue?: string; spreadBp?: string },
  ): PricedGroup | undefined {
    const { accrued } = instrument;
    const spread =
      stated.marketValue === undefined || !base
        ? basisPoints(stated.spreadBp)
        : solveSpread(instrument, base, Number(stated.marketValue) + accrued);
    if (spread === undefined || (traits.option && spread < LEAST_OPTION_SPREAD)) return undefined;
    const id = JSON.stringify(traits);
    const group = groups.get(id) ?? { ...traits, values: new Float64Array(markets.length), holdings: [], accrued: 0 };
    groups.set(id, group);
    if (instrument.lessSpread) pool(group, instrument.lessSpread(spread));
    else addValues(group, instrument.at(spread));
    group.accrued += accrued;
    return group;
  }

  const [flows, unpriced, withoutSpread] = [flowsByHolding(request), new Map<string, Holding[]>(), [] as Holding[]];
  const book = request.holdings.filter((holding) => FIXED_INCOME.includes(holding.assetClass) || flows.has(holding));
  book.forEach((holding, at) => {
    if (at % 64 === 0) onProgress?.(at / book.length);
    const found = instruments.holding(holding, flows.get(holding));
    const group =
      typeof found === 'string'
        ? undefined
        : add({ kind: 'holdings', segment: holding.segment, option: found.option }, found.instrument, holding);
    const reason = typeof found === 'string' ? found : 'No plausible spread gives its marketValue';
    if (!group && !unpriced.has(reason)) unpriced.set(reason, []);
    (group?.holdings ?? unpriced.get(reason))?.push(holding);
    if (group && holding.backing !== 'government' && !(holding.marketValue ?? holding.spreadBp))
      withoutSpread.push(holding);
  });

  pricing.gics?.forEach((gic, at) => {
    const contract = gic.benefitResponsive ? { id: gic.id, principal: Number(gic.principal) } : undefined;
    if (!add({ kind: 'gics', segment: gic.segment, contract }, instruments.gic(gic), gic))
      refuse('INVALID_VALUE', 'No spread from −2,500 to 20,000 bp gives this market value. Give a spreadBp instead.', {
        column: `pricing.gics.${at}.marketValue`,
      });
  });
  for (const row of pricing.swaps ?? [])
    add({ kind: 'swaps', segment: row.segment, hedges: row.hedges }, instruments.swap(row), {});
  for (const row of pricing.swaptions ?? [])
    add({ kind: 'swaptions', segment: row.segment, hedges: row.hedges }, instruments.swaption(row), {});
  for (const group of groups.values()) {
    const flows = Array.from(pools.get(group) ?? [], ([day, { amount }]) => ({ day, amount }));
    addValues(group, (market) => market.presentValue(flows) - group.accrued);
  }
  return { scenarios, groups: [...groups.values()], unpriced, withoutSpread };
}

/** Some groups' values together. What the company owes counts against it. */
export function netValues({ scenarios, groups }: PricedBook, isWanted: (group: PricedGroup) => boolean): Float64Array {
  const net = new Float64Array(scenarios.markets.length);
  for (const { kind, values } of groups.filter(isWanted))
    values.forEach((value, at) => (net[at] = (net[at] ?? 0) + (kind === 'gics' ? -value : value)));
  return net;
}
