import {
  constant,
  difference,
  type Figure,
  type FilingPart,
  line,
  min,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Projection } from './closed-block.schema';
import { type BlockContext, cite } from './context';

const STRESS = cite('¶9 and ¶10');
const GLIDE_PATH = cite('¶12');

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
export function project(stated: FilingPart<Projection>, defaultLoss: Figure, { holdings }: BlockContext) {
  const opening = line(
    'Opening assets',
    STRESS,
    stated.optionalInput('assets', 'Assets') ?? holdings.total('Holdings'),
  );
  const stressLoss = line('Loss under stress', STRESS, stated.optionalInput('stressLoss', 'Loss') ?? defaultLoss);
  const growth = sum(constant(1), stated.percent('earnedRatePercent', 'Earned rate'));
  const stressedRate = stated.optionalPercent('stressedEarnedRatePercent', 'Earned rate under stress');
  const stressedGrowth = stressedRate ? sum(constant(1), stressedRate) : growth;
  const stillPaid = difference(constant(1), stated.percentOr('dividendCutPercent', 'Share of dividends cut', '100'));

  let assets = opening;
  let stressedAssets = difference(opening, stressLoss);
  const years = stated.rows('cashFlows').map((flow) => {
    const { year } = flow.values;
    const guaranteed = difference(
      flow.input('premiums', `${year}: premiums`),
      flow.input('guaranteedBenefits', `${year}: guaranteed benefits`),
      flow.input('expenses', `${year}: expenses`),
    );
    const dividends = flow.input('dividends', `${year}: dividends`);
    const reserves = line(`${year}: reserves`, GLIDE_PATH, flow.input('reserves', `${year}: reserves`));
    assets = line(`${year}: assets`, GLIDE_PATH, difference(sum(product(assets, growth), guaranteed), dividends));
    stressedAssets = line(
      `${year}: assets under stress`,
      STRESS,
      difference(sum(product(stressedAssets, stressedGrowth), guaranteed), product(dividends, stillPaid)),
    );
    return {
      id: year,
      position: Number(year),
      section: section(YEAR, year, {
        reserves,
        assets,
        fundingStatus: line(`${year}: funding status`, GLIDE_PATH, difference(assets, reserves)),
        stressedAssets,
        stressedFundingStatus: line(
          `${year}: funding status under stress`,
          STRESS,
          difference(stressedAssets, reserves),
        ),
      }),
    };
  });
  // An interim deficit is expected. The assets must pay each year's benefits, and cover what is left at the end.
  const last = years.at(-1)?.section.stressedFundingStatus ?? stressedAssets;
  const margin = line(
    'Lowest margin under stress',
    STRESS,
    min(last, ...years.map((year) => year.section.stressedAssets)),
  );
  return section({ name: 'ClosedBlockProjection', isOptional: true }, 'The projection, if there is one', {
    glidePath: new Rows('The glide path', years),
    openingAssets: opening,
    stressLoss,
    margin,
  });
}
