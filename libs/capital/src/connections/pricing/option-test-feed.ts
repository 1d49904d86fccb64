import type { Holding } from '@ballast/book';
import { input, percentInput, product, sum } from '@ballast/core';
import { type GroupTest, netValues, type PricedGroup } from '@ballast/rates';
import { optionTestShifts, parBondChange, type PricedTest } from '@ballast/sp-life';
import type { Filing } from '../../filing';
import type { Feed } from './feed';
import { convexityCover } from './plan';

/** An A bond's yield over the curve, for the option test. Its result hardly depends on this. */
const ASSUMED_A_SPREAD = 0.01;

const DURATION_STEP = 1e-4;

const NAMES = { mbs: 'Priced MBS', callableBonds: 'Priced callable bonds', homeEquityAbs: 'Priced home equity ABS' };

type OptionTest = NonNullable<NonNullable<Filing['spLife']>['optionTest']>;

/** The priced holdings with one kind of option. */
interface Tested {
  readonly assets: NonNullable<PricedGroup['option']>;
  readonly holdings: readonly Holding[];
  readonly isOwn: GroupTest;
  readonly values: Float64Array;
  readonly changes: Readonly<Record<'up' | 'down', number>>;
}

function testedOf({ filing, priced, context }: Feed, hasConvexityScenarios: boolean): Tested[] {
  const { isOpen, kinds } = convexityCover(filing);
  const [up, down] = optionTestShifts(context);
  return (Object.keys(NAMES) as Tested['assets'][]).flatMap((assets) => {
    const isOwn = ({ option, segment }: PricedGroup): boolean => option === assets && isOpen(segment);
    const holdings = priced.groups.filter(isOwn).flatMap((group) => group.holdings);
    if (!holdings.length || (hasConvexityScenarios && kinds.includes(assets))) return [];
    const values = netValues(priced, isOwn);
    const changes = { up: priced.scenarios.changeAt(values, up), down: priced.scenarios.changeAt(values, down) };
    return { assets, holdings, isOwn, values, changes };
  });
}

function checkStated(feed: Feed, stated: OptionTest, { assets, changes }: Tested): void {
  const rows = stated.flatMap((row, at) =>
    (row.assets ?? 'mbs') === assets ? { ...row, path: `spLife.optionTest.${at}` } : [],
  );
  if (!rows.length) return;
  for (const direction of ['up', 'down'] as const) {
    const key = `${direction}Percent` as const;
    const amounts = rows.map((row) =>
      product(
        input(row.name, `${row.path}.marketValue`, row.marketValue),
        percentInput(row.name, `${row.path}.${key}`, row[key]),
      ),
    );
    feed.check(`Option test: ${assets}, rates ${direction}`, sum(...amounts), changes[direction]);
  }
}

function pricedTest({ totals, priced: { scenarios }, context }: Feed, { assets, isOwn, values }: Tested): PricedTest {
  const name = NAMES[assets];
  const duration = (scenarios.dv01(values) / scenarios.valueAt(values, 0)) * 1e4 || 0;
  function benchmarkAt(years: number, bp: number): number {
    const held = Math.max(years, 0);
    const rate = Math.min(Math.max(scenarios.base.parYieldAt(held * 12), 0) + ASSUMED_A_SPREAD, 0.99 / held);
    return parBondChange(held, rate, bp / 1e4);
  }

  /** The A bond's change is written along its tangent in duration, so that each holding has a share of the loss. */
  function lossAt(bp: number) {
    const slope =
      (benchmarkAt(duration + DURATION_STEP, bp) - benchmarkAt(duration - DURATION_STEP, bp)) / (2 * DURATION_STEP);
    const level = benchmarkAt(duration, bp) - slope * duration;
    return totals.figure(
      `${name}: loss against an A bond of their duration, rates ${bp > 0 ? 'up' : 'down'}`,
      isOwn,
      (own) => level * scenarios.valueAt(own, 0) + slope * 1e4 * scenarios.dv01(own) - scenarios.changeAt(own, bp),
    );
  }
  const [up, down] = optionTestShifts(context);
  const marketValue = totals.figure(name, isOwn, (own) => scenarios.valueAt(own, 0));
  return { name, assets, marketValue, losses: { up: lossAt(up), down: lossAt(down) } };
}

/** The life model's option test and the holdings in it, unless the company gave its own. Convexity scenarios come first. */
export function feedOptionTest(
  feed: Feed,
  hasConvexityScenarios: boolean,
): { tests: PricedTest[]; inOptionTest: Holding[] } {
  const { spLife } = feed.filing;
  const tested = spLife ? testedOf(feed, hasConvexityScenarios) : [];
  if (spLife?.optionTest) {
    for (const kind of tested) checkStated(feed, spLife.optionTest, kind);
    return { tests: [], inOptionTest: [] };
  }
  return {
    tests: tested.map((kind) => pricedTest(feed, kind)),
    inOptionTest: tested.flatMap(({ holdings }) => holdings),
  };
}
