import type { Holding } from '@ballast/book';
import { input, percentInput, product, sum } from '@ballast/core';
import { decimalOf, netValues, type PricedGroup } from '@ballast/rates';
import { optionTestShifts } from '@ballast/sp-life';
import type { Filing } from '../../filing';
import type { Feed } from './feed';
import { convexityCover } from './plan';

/** An A bond's yield over the curve, for the option test. Its result hardly depends on this. */
const ASSUMED_A_SPREAD = 0.01;

type OptionTest = NonNullable<NonNullable<Filing['spLife']>['optionTest']>;

/** The priced holdings with one kind of option. */
interface Tested {
  readonly assets: NonNullable<PricedGroup['option']>;
  readonly holdings: readonly Holding[];
  readonly values: Float64Array;
  readonly changes: Readonly<Record<'up' | 'down', number>>;
}

function testedOf({ filing, priced, context }: Feed, hasConvexityScenarios: boolean): Tested[] {
  const { isOpen, kinds } = convexityCover(filing);
  const [up, down] = optionTestShifts(context);
  return (['mbs', 'callableBonds'] as const).flatMap((assets) => {
    const isOwn = ({ option, segment }: PricedGroup): boolean => option === assets && isOpen(segment);
    const holdings = priced.groups.filter(isOwn).flatMap((group) => group.holdings);
    if (!holdings.length || (hasConvexityScenarios && kinds.includes(assets))) return [];
    const values = netValues(priced, isOwn);
    const changes = { up: priced.scenarios.changeAt(values, up), down: priced.scenarios.changeAt(values, down) };
    return { assets, holdings, values, changes };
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

function pricedRow({ priced: { scenarios } }: Feed, { assets, values, changes }: Tested): OptionTest[number] {
  const value = scenarios.valueAt(values, 0);
  const duration = Math.max((scenarios.dv01(values) / value) * 1e4, 0);
  const benchmarkYield = Math.min(
    Math.max(scenarios.base.parYieldAt(duration * 12), 0) + ASSUMED_A_SPREAD,
    0.99 / duration,
  );
  return {
    name: assets === 'mbs' ? 'Priced MBS' : 'Priced callable bonds',
    assets,
    marketValue: decimalOf(value),
    upPercent: decimalOf((changes.up / value) * 100, 8),
    downPercent: decimalOf((changes.down / value) * 100, 8),
    durationYears: decimalOf(duration, 6),
    benchmarkYieldPercent: decimalOf(benchmarkYield * 100),
  };
}

/** The life model's inputs and, if its option test is from pricing, the holdings tested. Convexity scenarios come first. */
export function feedOptionTest(
  feed: Feed,
  hasConvexityScenarios: boolean,
): { spLife?: Filing['spLife']; inOptionTest?: ReadonlySet<Holding> } {
  const { spLife } = feed.filing;
  if (!spLife) return {};
  const tested = testedOf(feed, hasConvexityScenarios);
  if (spLife.optionTest) for (const kind of tested) checkStated(feed, spLife.optionTest, kind);
  if (spLife.optionTest || !tested.length) return { spLife };
  feed.markFilled('spLife.optionTest');
  return {
    spLife: { ...spLife, optionTest: tested.map((kind) => pricedRow(feed, kind)) },
    inOptionTest: new Set(tested.flatMap(({ holdings }) => holdings)),
  };
}
