import { type Holding, TARGET_RATINGS } from '@ballast/book';
import { input, sum } from '@ballast/core';
import { type GroupTest, netValues, type PricedGroup } from '@ballast/rates';
import type { Filing } from '../../filing';
import type { Feed } from './feed';
import { convexityCover, convexityTerms, ladderOf } from './plan';

type Convexity = NonNullable<Filing['convexity']>;

function checkStated(feed: Feed, stated: Convexity, assets: Float64Array): void {
  const { scenarios } = feed.priced;
  if (stated.dv01) feed.checkInput('Convexity: DV01', 'convexity.dv01', stated.dv01, scenarios.dv01(assets));
  const partials = stated.partialDv01s?.map(({ termMonths, dv01 }, at) =>
    input(`Partial DV01 at ${termMonths} months`, `convexity.partialDv01s.${at}.dv01`, dv01),
  );
  if (partials?.length) feed.check('Convexity: sum of the partial DV01s', sum(...partials), scenarios.dv01(assets));
  stated.scenarios?.forEach(({ shiftBp, assets: value }, at) =>
    feed.checkInput(
      `Convexity: assets at ${shiftBp} bp`,
      `convexity.scenarios.${at}.assets`,
      value,
      scenarios.valueAt(assets, Number(shiftBp), true),
    ),
  );
}

/** The scenarios, and the DV01s too if the company gave none. */
function pricedInputs(feed: Feed, stated: Convexity, isCovered: GroupTest, isHedge: GroupTest): Convexity {
  const {
    filing,
    priced: { scenarios },
  } = feed;
  const hasPartials = Boolean(stated.partialDv01s?.length);
  // The company's one DV01 means the full shift, whose values are not floored.
  const isFloored = hasPartials || !stated.dv01;
  const shifted = [0, ...ladderOf(filing)].map((bp, at) => {
    const valueOf = (values: Float64Array): number => scenarios.valueAt(values, bp, isFloored);
    return {
      shiftBp: String(bp),
      assets: feed.fill(`convexity.scenarios.${at}.assets`, isCovered, valueOf),
      hedges: feed.fill(`convexity.scenarios.${at}.hedges`, isHedge, valueOf),
    };
  });
  if (stated.dv01 || hasPartials) return { scenarios: shifted };
  const terms = convexityTerms(filing);
  return {
    dv01: feed.fill('convexity.dv01', isCovered, (values) => scenarios.dv01(values)),
    partialDv01s: terms.map((term, at) => ({
      termMonths: String(term),
      dv01: feed.fill(`convexity.partialDv01s.${at}.dv01`, isCovered, (values) =>
        scenarios.keyRateDv01(values, term, terms),
      ),
    })),
    scenarios: shifted,
  };
}

/** The convexity model's inputs and, if its scenarios are from pricing, the holdings that they value. */
export function feedConvexity(feed: Feed): { convexity?: Convexity; inConvexity?: ReadonlySet<Holding> } {
  const { filing, priced, context } = feed;
  const { convexity, fromHistory } = filing;
  const { kinds, hasSegment } = convexityCover(filing);
  const isCovered = ({ option, segment }: PricedGroup): boolean =>
    option !== undefined && kinds.includes(option) && hasSegment(segment);
  if (!convexity || !priced.groups.some(isCovered)) return { convexity };

  checkStated(feed, convexity, netValues(priced, isCovered));
  if (convexity.scenarios) return { convexity };
  if (!fromHistory?.shifts && !TARGET_RATINGS.some((rating) => convexity.shifts?.[rating])) {
    context.warn({
      code: 'INPUT_NOT_USED',
      message: 'Priced values need shifts, from here or from rate history. Without them, factors apply.',
      column: 'convexity.shifts',
    });
    return { convexity };
  }

  const isHedge: GroupTest = (group) => group.hedges === 'convexity' && hasSegment(group.segment);
  const filled = pricedInputs(feed, convexity, isCovered, isHedge);
  return {
    convexity: { ...convexity, ...filled },
    inConvexity: new Set(priced.groups.filter(isCovered).flatMap(({ holdings }) => holdings)),
  };
}
