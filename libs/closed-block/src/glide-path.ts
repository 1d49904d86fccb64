import {
  constant,
  difference,
  type Figure,
  input,
  line,
  min,
  percentInput,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Projection } from './closed-block.schema';
import { type BlockContext, cite } from './context';

const YEAR = {
  name: 'ClosedBlockYear',
  description: 'The end of one projected year. Its id is the year.',
  members: {
    reserves: 'Reserves for guaranteed benefits.',
    assets: 'The assets, with dividends on the current scale.',
    fundingStatus: 'Those assets less the reserves: the glide path.',
    stressedAssets: 'The assets after the stress, with dividends cut.',
    stressedFundingStatus: 'Those assets less the reserves.',
  },
};

/** Rolls the block forward as expected, and again under stress with its dividends cut. */
export function project(stated: Projection, defaultLoss: Figure, { path: blockPath, holdings }: BlockContext) {
  const path = `${blockPath}.projection`;
  const [stress, glide] = [cite('¶9 and ¶10'), cite('¶12')];
  const opening = line(
    'Opening assets',
    stress,
    stated.assets === undefined ? holdings.total('Holdings') : input('Assets', `${path}.assets`, stated.assets),
  );
  const stressLoss = line(
    'Loss under stress',
    stress,
    stated.stressLoss === undefined ? defaultLoss : input('Loss', `${path}.stressLoss`, stated.stressLoss),
  );
  const growthAt = (key: 'earnedRatePercent' | 'stressedEarnedRatePercent', label: string, percent: string): Figure =>
    sum(constant(1), percentInput(label, `${path}.${key}`, percent));
  const growth = growthAt('earnedRatePercent', 'Earned rate', stated.earnedRatePercent);
  const stressedGrowth =
    stated.stressedEarnedRatePercent === undefined
      ? growth
      : growthAt('stressedEarnedRatePercent', 'Earned rate under stress', stated.stressedEarnedRatePercent);
  const stillPaid = difference(
    constant(1),
    percentInput('Share of dividends cut', `${path}.dividendCutPercent`, stated.dividendCutPercent ?? '100'),
  );

  let [assets, stressedAssets] = [opening, difference(opening, stressLoss)];
  const years = stated.cashFlows.map((flow, at) => {
    const { year } = flow;
    const amount = (key: Exclude<keyof typeof flow, 'year'>, label: string): Figure =>
      input(`${year}: ${label}`, `${path}.cashFlows.${at}.${key}`, flow[key]);
    const guaranteed = difference(
      amount('premiums', 'premiums'),
      amount('guaranteedBenefits', 'guaranteed benefits'),
      amount('expenses', 'expenses'),
    );
    const dividends = amount('dividends', 'dividends');
    const reserves = line(`${year}: reserves`, glide, amount('reserves', 'reserves'));
    assets = line(`${year}: assets`, glide, difference(sum(product(assets, growth), guaranteed), dividends));
    stressedAssets = line(
      `${year}: assets under stress`,
      stress,
      difference(sum(product(stressedAssets, stressedGrowth), guaranteed), product(dividends, stillPaid)),
    );
    return {
      id: year,
      position: Number(year),
      section: section(YEAR, year, {
        reserves,
        assets,
        fundingStatus: line(`${year}: funding status`, glide, difference(assets, reserves)),
        stressedAssets,
        stressedFundingStatus: line(
          `${year}: funding status under stress`,
          stress,
          difference(stressedAssets, reserves),
        ),
      }),
    };
  });
  // A deficit on the way is expected. The assets must pay each year's benefits, and cover what is left at the end.
  const last = years.at(-1)?.section.stressedFundingStatus ?? stressedAssets;
  const margin = line(
    'Least margin under stress',
    stress,
    min(last, ...years.map((year) => year.section.stressedAssets)),
  );
  return section({ name: 'ClosedBlockProjection', isOptional: true }, 'The projection, if there is one', {
    glidePath: new Rows('The glide path', years),
    openingAssets: opening,
    stressLoss,
    margin,
  });
}
