import {
  atLeastZero,
  type Figure,
  ifBelow,
  line,
  max,
  NONE,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { AssetScope } from './asset-pages';
import { type LifeContext, TABLE_4 } from './context';
import { factorOf } from './factors';
import { chargeOf, factorLine } from './lines';
import { amountOf, type Lot } from './lots';
import { OPTION_TEST, type testedPortfolios } from './option-test';
import { mapValues } from './records';
import { hasOptionFactor, OPTION_FACTORS, type OptionAsset } from './table-4';

/** The convexity model's charge, and what its modeled values stand for. */
interface ModeledConvexity {
  readonly charge: Figure;
  /** The kinds of asset, outside books and blocks, that it has taken over. */
  readonly kinds: readonly OptionAsset[];
  readonly covered: readonly Lot[];
}

/** The part of the modeled charge that belongs to the lots in scope, by carrying value. */
function modeledShare({ charge, covered }: ModeledConvexity, { lots, isCompany }: AssetScope): Figure {
  const inScope = covered.filter((lot) => lots.includes(lot));
  if (inScope.length === covered.length) return isCompany || inScope.length ? charge : NONE;
  const whole = amountOf(covered);
  return ifBelow(NONE, whole, product(charge, quotient(amountOf(inScope), whole)), NONE);
}

/** Each asset is charged by the convexity model, or else by the test, or else by its default factor. */
export function optionRisk(
  context: LifeContext,
  scope: AssetScope,
  tested: ReturnType<typeof testedPortfolios>,
  modeled: ModeledConvexity | undefined,
) {
  const counted = scope.isCompany ? tested.filter(({ assets }) => !modeled?.kinds.includes(assets)) : [];
  const isTested = ({ option, segment, isUntested }: Lot): boolean =>
    !segment && !isUntested && counted.some(({ assets }) => assets === option);
  const left = scope.lots.filter((lot) => lot.option && !modeled?.covered.includes(lot) && !isTested(lot));
  const lines = mapValues(OPTION_FACTORS, ({ label }, kind) =>
    factorLine(
      label,
      TABLE_4,
      amountOf(left.filter(({ option }) => option === kind)),
      factorOf(context, `option.${kind}`),
    ),
  );

  const loss = (direction: 'up' | 'down'): Figure =>
    line(
      `Shortfall of the tested portfolios, rates ${direction}`,
      OPTION_TEST,
      sum(...counted.map(({ losses }) => losses[direction])),
    );
  const upShortfall = loss('up');
  const downShortfall = loss('down');
  const test = line('Charge by the test', OPTION_TEST, atLeastZero(max(upShortfall, downShortfall)));
  const convexity = line(
    'Charge by the convexity model, at BBB',
    OPTION_TEST,
    modeled ? modeledShare(modeled, scope) : NONE,
  );
  const byFactors = scope.lots.flatMap(({ option, amount }) =>
    option && hasOptionFactor(option) ? product(amount, factorOf(context, `option.${option}`)) : [],
  );
  return {
    withoutFactor: left.filter(({ option }) => option && !hasOptionFactor(option)),
    section: section('SpLifeOptionRisk', 'Option risk', {
      ...lines,
      portfolios: new Rows('The portfolios tested', tested),
      upShortfall,
      downShortfall,
      test,
      convexity,
      byFactorsAlone: line('Option risk by default factors alone, for comparison', TABLE_4, sum(...byFactors)),
      total: line('Option risk: total charge', TABLE_4, sum(chargeOf(lines), test, convexity)),
    }),
  };
}
