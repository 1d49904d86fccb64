import {
  atLeastZero,
  difference,
  estimate,
  type Figure,
  ifBelow,
  input,
  line,
  max,
  NONE,
  percentInput,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { AssetScope } from './asset-pages';
import { chargeOf, cite, factorLine, factorOf, type LifeContext, TABLE_4 } from './context';
import { amountOf, type Lot } from './lots';
import type { TestedPortfolio } from './sp-life.schema';
import { OPTION_ASSETS, type OptionAsset } from './table-4';

const TEST = cite('interest-rate risk test');
const TESTED = {
  name: 'SpLifeTestedPortfolio',
  description: 'A portfolio beside a duration-matched A bond. Its id is its place, from 1.',
  members: {
    marketValue: 'Its market value.',
    upShortfall: 'The share of value by which it trails the bond as rates rise.',
    downShortfall: 'The same as rates fall.',
    shortfall: 'The greater of the two: its charge if it stood alone.',
  },
};

/** The convexity model's charge, and the lots that its modelled values stand for. */
export interface ModelledConvexity {
  readonly charge: Figure;
  readonly covered: readonly Lot[];
}

/** The change in price of a par bond with semiannual coupons and this modified duration. */
export function parBondChange(durationYears: number, yieldRate: number, shift: number): number {
  const periods = -Math.log(1 - durationYears * yieldRate) / Math.log(1 + yieldRate / 2);
  const rate = (yieldRate + shift) / 2;
  const annuity = Math.abs(rate) < 1e-12 ? periods : (1 - (1 + rate) ** -periods) / rate;
  return (-shift / 2) * annuity;
}

function testedPortfolio(stated: TestedPortfolio, at: number, context: LifeContext) {
  const { name, durationYears, benchmarkYieldPercent } = stated;
  const path = `spLife.optionTest.${at}`;
  const shortfall = (direction: 'up' | 'down', key: 'benchmarkUpPercent' | 'benchmarkDownPercent'): Figure => {
    const label = `${name}: A bond, rates ${direction}`;
    const shiftBp =
      (factorOf(context, `option.${direction}Shift`).value?.toNumber() ?? NaN) * (direction === 'up' ? 1 : -1);
    const given = stated[key];
    const benchmark =
      given === undefined
        ? estimate(
            label,
            `a par bond of duration ${durationYears} at ${benchmarkYieldPercent}%, shifted ${shiftBp} bp`,
            parBondChange(Number(durationYears), Number(benchmarkYieldPercent) / 100, shiftBp / 1e4).toFixed(8),
            'ratio',
          )
        : percentInput(label, `${path}.${key}`, given);
    const own = percentInput(
      `${name}: rates ${direction}`,
      `${path}.${direction}Percent`,
      stated[`${direction}Percent`],
    );
    return line(`${name}: shortfall, rates ${direction}`, TEST, difference(benchmark, own));
  };
  const [upShortfall, downShortfall] = [
    shortfall('up', 'benchmarkUpPercent'),
    shortfall('down', 'benchmarkDownPercent'),
  ];
  return {
    id: String(at + 1),
    assets: stated.assets ?? 'mbs',
    section: section(TESTED, name, {
      marketValue: line(`${name}: market value`, TEST, input(name, `${path}.marketValue`, stated.marketValue)),
      upShortfall,
      downShortfall,
      shortfall: line(`${name}: greater shortfall`, TEST, max(upShortfall, downShortfall)),
    }),
  };
}

export const testedPortfolios = (context: LifeContext) =>
  (context.spLife.optionTest ?? []).map((stated, at) => testedPortfolio(stated, at, context));

export interface OptionInputs {
  readonly tested: ReturnType<typeof testedPortfolios>;
  /** The kinds of asset, outside books and blocks, that the convexity model has taken over. */
  readonly modelledKinds: readonly OptionAsset[];
  readonly modelled?: ModelledConvexity;
}

/** The part of the modelled charge that belongs to the lots in scope, by carrying value. */
function modelledShare({ charge, covered }: ModelledConvexity, { lots, isCompany }: AssetScope): Figure {
  const inScope = covered.filter((lot) => lots.includes(lot));
  if (inScope.length === covered.length) return isCompany || inScope.length ? charge : NONE;
  const whole = amountOf(covered);
  return ifBelow(NONE, whole, product(charge, quotient(amountOf(inScope), whole)), NONE);
}

/** Each asset is charged by the convexity model, or else by the test, or else by its default factor. */
export function optionRisk(context: LifeContext, scope: AssetScope, { tested, modelledKinds, modelled }: OptionInputs) {
  const counted = scope.isCompany ? tested.filter(({ assets }) => !modelledKinds.includes(assets)) : [];
  const isTested = ({ option, segment, isUntested }: Lot): boolean =>
    !segment && !isUntested && counted.some(({ assets }) => assets === option);
  const left = scope.lots.filter((lot) => lot.option && !modelled?.covered.includes(lot) && !isTested(lot));
  const byFactor = (kind: OptionAsset) =>
    factorLine(
      OPTION_ASSETS[kind].label,
      TABLE_4,
      amountOf(left.filter(({ option }) => option === kind)),
      factorOf(context, `option.${kind}`),
    );
  const lines = { mbs: byFactor('mbs'), homeEquityAbs: byFactor('homeEquityAbs'), otherAbs: byFactor('otherAbs') };

  const loss = (direction: 'up' | 'down'): Figure =>
    line(
      `Shortfall of the tested portfolios, rates ${direction}`,
      TEST,
      sum(...counted.map(({ section: row }) => product(row.marketValue, row[`${direction}Shortfall`]))),
    );
  const [upShortfall, downShortfall] = [loss('up'), loss('down')];
  const test = line('Charge by the test', TEST, atLeastZero(max(upShortfall, downShortfall)));
  const convexity = line(
    'Charge by the convexity model, at BBB',
    TEST,
    modelled ? modelledShare(modelled, scope) : NONE,
  );
  return {
    withoutFactor: left.filter(({ option }) => option && !OPTION_ASSETS[option].factor),
    section: section('SpLifeOptionRisk', 'Option risk', {
      ...lines,
      portfolios: new Rows('The portfolios tested', tested),
      upShortfall,
      downShortfall,
      test,
      convexity,
      total: line('Option risk: total charge', TABLE_4, sum(chargeOf(lines), test, convexity)),
    }),
  };
}
