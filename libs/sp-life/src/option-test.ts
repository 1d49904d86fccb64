import {
  constant,
  difference,
  estimate,
  type Figure,
  type FilingPart,
  ifBelow,
  line,
  max,
  type ModelContext,
  NONE,
  product,
  quotient,
  section,
  sum,
} from '@ballast/core';
import { cite, inputsOf, type LifeContext } from './context';
import { factorOf } from './factors';
import { retained } from './lots';
import type { TestedPortfolio } from './sp-life.schema';
import type { OptionAsset } from './table-4';

export const OPTION_TEST = cite('interest-rate risk test');
const TESTED = {
  name: 'SpLifeTestedPortfolio',
  description: 'A portfolio beside a duration-matched A bond. Its id is its position, from 1.',
  members: {
    marketValue: 'Its market value.',
    upShortfall: 'The share of value by which it trails the bond as rates rise.',
    downShortfall: 'The same as rates fall.',
    shortfall: 'The greater of the two: its charge if it stood alone.',
  },
};

/** The change in price of a par bond with semiannual coupons and this modified duration. */
export function parBondChange(durationYears: number, yieldRate: number, shift: number): number {
  const periods = -Math.log(1 - durationYears * yieldRate) / Math.log(1 + yieldRate / 2);
  const rate = (yieldRate + shift) / 2;
  const annuity = Math.abs(rate) < 1e-12 ? periods : (1 - (1 + rate) ** -periods) / rate;
  return (-shift / 2) * annuity;
}

const BENCHMARK_KEYS = { up: 'benchmarkUpPercent', down: 'benchmarkDownPercent' } as const;

type Direction = keyof typeof BENCHMARK_KEYS;

/** The A bond's change in value: as stated, or else priced from its duration and yield. */
function benchmarkOf(row: FilingPart<TestedPortfolio>, direction: Direction, context: LifeContext): Figure {
  const { name, durationYears, benchmarkYieldPercent } = row.values;
  const label = `${name}: A bond, rates ${direction}`;
  const stated = row.optionalPercent(BENCHMARK_KEYS[direction], label);
  if (stated) return stated;
  const sizeBp = factorOf(context, `option.${direction}Shift`).value?.toNumber() ?? NaN;
  const shiftBp = direction === 'up' ? sizeBp : -sizeBp;
  const change = parBondChange(Number(durationYears), Number(benchmarkYieldPercent) / 100, shiftBp / 1e4);
  const method = `a par bond of duration ${durationYears} at ${benchmarkYieldPercent}%, shifted ${shiftBp} bp`;
  return estimate(label, method, change.toFixed(8), 'ratio');
}

/** Holdings that were priced for the test, with the dollars by which they trail the A bond. */
export interface PricedTest {
  readonly name: string;
  readonly assets: OptionAsset;
  readonly marketValue: Figure;
  readonly losses: Readonly<Record<Direction, Figure>>;
}

const eachWay = (make: (direction: Direction) => Figure) => ({ up: make('up'), down: make('down') });

function portfolioSection(name: string, value: Figure, shortfall: (direction: Direction) => Figure) {
  const { up, down } = eachWay((direction) =>
    line(`${name}: shortfall, rates ${direction}`, OPTION_TEST, shortfall(direction), { unit: 'ratio' }),
  );
  return section(TESTED, name, {
    marketValue: line(`${name}: market value`, OPTION_TEST, value),
    upShortfall: up,
    downShortfall: down,
    shortfall: line(`${name}: greater shortfall`, OPTION_TEST, max(up, down)),
  });
}

function statedPortfolio(row: FilingPart<TestedPortfolio>, context: LifeContext) {
  const { name, assets = 'mbs' } = row.values;
  const tested = portfolioSection(name, row.input('marketValue', name), (direction) =>
    difference(benchmarkOf(row, direction, context), row.percent(`${direction}Percent`, `${name}: rates ${direction}`)),
  );
  const losses = eachWay((direction) => product(tested.marketValue, tested[`${direction}Shortfall`]));
  return { assets, section: tested, losses };
}

function pricedPortfolio({ name, assets, marketValue, losses }: PricedTest, { retainedShare }: LifeContext) {
  const shortfall = (direction: Direction): Figure =>
    ifBelow(NONE, marketValue, quotient(losses[direction], marketValue), constant(0));
  return {
    assets,
    section: portfolioSection(name, sum(marketValue), shortfall),
    losses: eachWay((direction) => retained(losses[direction], retainedShare)),
  };
}

export const testedPortfolios = (context: LifeContext, priced: readonly PricedTest[] = []) =>
  [
    ...inputsOf(context)
      .rows('optionTest')
      .map((row) => statedPortfolio(row, context)),
    ...priced.map((test) => pricedPortfolio(test, context)),
  ].map((portfolio, at) => ({ id: String(at + 1), ...portfolio }));

/** The test's two shifts in basis points, for pricing on. */
export const optionTestShifts = (context: ModelContext): [up: number, down: number] => [
  Number(factorOf(context, 'option.upShift').value),
  -Number(factorOf(context, 'option.downShift').value),
];
