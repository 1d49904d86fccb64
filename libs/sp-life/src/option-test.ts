import { difference, estimate, type Figure, input, line, max, percentInput, section } from '@ballast/core';
import { cite, factorOf, type LifeContext } from './context';
import type { TestedPortfolio } from './sp-life.schema';

export const OPTION_TEST = cite('interest-rate risk test');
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

/** The change in price of a par bond with semiannual coupons and this modified duration. */
function parBondChange(durationYears: number, yieldRate: number, shift: number): number {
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
    return line(`${name}: shortfall, rates ${direction}`, OPTION_TEST, difference(benchmark, own));
  };
  const [upShortfall, downShortfall] = [
    shortfall('up', 'benchmarkUpPercent'),
    shortfall('down', 'benchmarkDownPercent'),
  ];
  return {
    id: String(at + 1),
    assets: stated.assets ?? 'mbs',
    section: section(TESTED, name, {
      marketValue: line(`${name}: market value`, OPTION_TEST, input(name, `${path}.marketValue`, stated.marketValue)),
      upShortfall,
      downShortfall,
      shortfall: line(`${name}: greater shortfall`, OPTION_TEST, max(upShortfall, downShortfall)),
    }),
  };
}

export const testedPortfolios = (context: LifeContext) =>
  (context.spLife.optionTest ?? []).map((stated, at) => testedPortfolio(stated, at, context));
