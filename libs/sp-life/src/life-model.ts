import type { Holding, TargetRating } from '@ballast/book';
import { type Figure, line, missing, product, sum } from '@ballast/core';
import { adjustedCapital } from './adjusted-capital';
import { adjustmentsOf } from './adjustments';
import { affiliatesOf, affiliatesPage } from './affiliates';
import { assetFactors } from './asset-factors';
import { assetPages } from './asset-pages';
import { inputsOf, type LifeContext, TABLE_4 } from './context';
import { type BookFunding, liabilitiesOf } from './liability-risk';
import { type Lot, lotsOf } from './lots';
import { optionRisk } from './option-risk';
import { type PricedTest, testedPortfolios } from './option-test';
import { realEstateValuation, type Reserve } from './real-estate';
import { sizeFactorOf } from './size-factor';
import type { OptionAsset } from './table-4';

interface ConvexityCover {
  readonly charge: Figure;
  /** The value that the company modeled. */
  readonly assets?: Figure;
  readonly kinds: readonly OptionAsset[];
  /** The books and blocks that it covers, besides the holdings in none. */
  readonly segments: readonly string[];
}

interface CompanyContext extends LifeContext {
  readonly target: TargetRating;
  /** The ids of the FPC books and closed blocks. */
  readonly segments: readonly string[];
  readonly books: readonly BookFunding[];
  readonly convexity?: ConvexityCover;
  /** Where Ballast's pricing stands in for the company's own values. */
  readonly priced?: {
    readonly tests: readonly PricedTest[];
    /** Whether pricing values the holding's kind, but not the holding, which then keeps its factor. */
    readonly leavesOut: (holding: Holding) => boolean;
  };
}

/** The part of the life model that does not depend on which other models apply, so that it is calculated once. */
export function lifeModel(context: CompanyContext) {
  const { spLife, portfolio, convexity } = context;
  const adjustments = adjustmentsOf(context);
  const investments = affiliatesOf(context);
  const capital = adjustedCapital(context, investments, adjustments.to('capital'));
  const affiliates = affiliatesPage(context, investments, capital.total);
  const realEstate = inputsOf(context).part('realEstate');
  const valuation = realEstate && realEstateValuation(context, realEstate);
  const reserves = valuation?.reserves ?? new Map<number, Reserve>();
  const all = lotsOf(portfolio, {
    segments: context.segments,
    singles: [...reserves.keys()],
    retainedShare: context.retainedShare,
    isUntested: context.priced?.leavesOut,
  });
  const factors = assetFactors(context, all, spLife.seasonedMortgages);
  const size = sizeFactorOf(context, all, investments);
  const liabilities = liabilitiesOf(context, context.books);
  const tested = testedPortfolios(context, context.priced?.tests);
  const covered = all.filter(
    ({ option, segment, isUntested }) =>
      option && !isUntested && convexity?.kinds.includes(option) && (!segment || convexity.segments.includes(segment)),
  );
  const absent = portfolio.absence ? [missing('Holdings', portfolio.absence)] : [];

  /** The pages of Table 4 on some lots, before the size factor. */
  function table4(lots: readonly Lot[], { isCompany, hasConvexity }: Record<'isCompany' | 'hasConvexity', boolean>) {
    const scope = { lots, isCompany, factors, reserves };
    const options = optionRisk(
      context,
      scope,
      tested,
      convexity && hasConvexity ? { ...convexity, covered } : undefined,
    );
    const pages = { ...assetPages(context, scope), optionRisk: options.section };
    const totals = [...Object.values(pages), ...(isCompany ? [affiliates] : [])].map(({ total }) => total);
    return {
      pages,
      withoutFactor: options.withoutFactor,
      total: line('Charges of Table 4', TABLE_4, sum(...totals, ...absent)),
    };
  }

  /** C-1 on one segment's holdings alone, with the company's size factor. */
  function assetRiskOf(segment: string): Figure {
    const lots = all.filter((lot) => lot.segment === segment);
    return product(table4(lots, { isCompany: false, hasConvexity: true }).total, size.sizeFactor);
  }

  return {
    context,
    capital,
    affiliates,
    valuation: valuation?.section,
    adjustments,
    lots: all,
    covered,
    factors,
    ...size,
    liabilities,
    table4,
    assetRiskOf,
  };
}

export type LifeModel = ReturnType<typeof lifeModel>;
