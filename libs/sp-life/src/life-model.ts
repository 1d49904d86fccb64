import {
  atLeastZero,
  type Criteria,
  difference,
  type Figure,
  type Holding,
  input,
  line,
  meets,
  missing,
  NONE,
  product,
  quotient,
  section,
  sum,
  type TargetRating,
} from '@ballast/core';
import type { BookConcentration } from '@ballast/credit';
import { adjustedCapital } from './adjusted-capital';
import { adjustmentsOf } from './adjustments';
import { affiliatesOf, affiliatesPage } from './affiliates';
import { assetFactors } from './asset-factors';
import { assetPages } from './asset-pages';
import { concentration, largeIssuers } from './concentration';
import { cite, type LifeContext, TABLE_4 } from './context';
import { type LiabilityRisk, riskOf } from './liability-kinds';
import { type BookFunding, liabilitiesOf, liabilityRisk } from './liability-risk';
import { type Lot, lotsOf } from './lots';
import { optionRisk, testedPortfolios } from './option-risk';
import { multipleAt, THE_RATIO } from './ratio';
import { realEstateValuation, type Reserve } from './real-estate';
import { sizeFactorOf } from './size-factor';
import type { OptionAsset } from './table-4';

/** Another model's charge on a segment, in place of this one's. */
export interface Replacement {
  readonly model: 'fpc' | 'closedBlock';
  readonly segment: string;
  readonly label: string;
  /** The assets that it takes over. All of the segment's by default. */
  readonly holdings?: Criteria;
  readonly risks: readonly LiabilityRisk[];
  /** The part that joins C-1, which is the same at every level. */
  readonly assetCharge: Figure;
  /** The rest, as measured at the target rating. */
  readonly otherCharge?: Figure;
}

export interface ConvexityCover {
  readonly charge: Figure;
  /** The value that the company modelled. */
  readonly assets?: Figure;
  readonly kinds: readonly OptionAsset[];
  /** The books and blocks that it covers, besides the holdings in none. */
  readonly segments: readonly string[];
}

export interface CompanyContext extends LifeContext {
  readonly target: TargetRating;
  /** The ids of the FPC books and closed blocks. */
  readonly segments: readonly string[];
  readonly books: readonly BookFunding[];
  readonly convexity?: ConvexityCover;
  readonly isUntested?: (holding: Holding) => boolean;
}

/** Which of the other models apply. */
export interface Choice {
  readonly replacements: readonly Replacement[];
  readonly hasConvexity: boolean;
  readonly failedBlocks: readonly Figure[];
  /** The FPC model's concentration across some books, which belongs to no one of them. */
  readonly concentrationOf?: (books: readonly string[]) => BookConcentration | undefined;
}

const takes = ({ segment, holdings = {} }: Replacement, lot: Lot): boolean =>
  lot.segment === segment && meets(lot.like, holdings);

/** The life model on one company. What does not depend on the other models is worked out once. */
export function lifeModel(context: CompanyContext) {
  const { spLife, portfolio, convexity } = context;
  const adjustments = adjustmentsOf(context);
  const investments = affiliatesOf(context);
  const capital = adjustedCapital(context, investments, adjustments.to('capital'));
  const affiliates = affiliatesPage(context, investments, capital.total);
  const valuation = spLife.realEstate && realEstateValuation(context, spLife.realEstate);
  const reserves = valuation?.reserves ?? new Map<number, Reserve>();
  const all = lotsOf(portfolio, {
    segments: context.segments,
    singles: [...reserves.keys()],
    isUntested: context.isUntested,
  });
  const factors = assetFactors(context, all, spLife.seasonedMortgages);
  const size = sizeFactorOf(context, all, investments);
  let issuers: ReturnType<typeof largeIssuers> | undefined;
  const liabilities = liabilitiesOf(context, context.books);
  const tested = testedPortfolios(context);
  const covered = all.filter(
    ({ option, segment }) =>
      option && convexity?.kinds.includes(option) && (!segment || convexity.segments.includes(segment)),
  );
  const absent = portfolio.absence ? [missing('Holdings', portfolio.absence)] : [];

  function tableCharges(lots: readonly Lot[], isCompany: boolean, hasConvexity: boolean) {
    const scope = { lots, isCompany, factors, reserves };
    const cover = hasConvexity ? convexity : undefined;
    const options = optionRisk(context, scope, {
      tested,
      modelledKinds: cover?.kinds ?? [],
      modelled: cover && { charge: cover.charge, covered },
    });
    const pages = { ...assetPages(context, scope), optionRisk: options.section };
    const totals = [...Object.values(pages), ...(isCompany ? [affiliates] : [])].map(({ total }) => total);
    return {
      pages,
      withoutFactor: options.withoutFactor,
      total: line('Charges of Table 4', TABLE_4, sum(...totals, ...absent)),
    };
  }

  function charges({ replacements, hasConvexity, concentrationOf, failedBlocks }: Choice) {
    const lots = all.filter((lot) => !replacements.some((replacement) => takes(replacement, lot)));
    const books = replacements.filter(({ model }) => model === 'fpc');
    const inBooks = concentrationOf?.(books.map(({ segment }) => segment));
    const fpcConcentration = inBooks?.total ?? NONE;
    // The first choice has every book, so no later one can find an issuer that it did not.
    issuers ??= largeIssuers(context, all, capital.total, inBooks);
    const { pages, withoutFactor, total: tabled } = tableCharges(lots, true, hasConvexity);
    const concentrated = concentration(context, {
      issuers,
      lots,
      books: inBooks,
      factors,
      sizeFactor: size.sizeFactor,
      capital: capital.total,
    });

    const sized = line('Charges with the size factor', TABLE_4, product(tabled, size.sizeFactor));
    const lossReserves = line(
      'Loss reserves already held',
      cite('asset risks'),
      input('Loss reserves', 'spLife.lossReserves', spLife.lossReserves),
    );
    const replaced = line(
      'FPC credit risk and closed blocks’ timing risk',
      THE_RATIO,
      sum(...replacements.map(({ assetCharge }) => assetCharge), ...failedBlocks, fpcConcentration),
    );
    const adjusted = adjustments.to('c1');
    const assetRisk = line(
      'C-1 asset risk',
      TABLE_4,
      sum(atLeastZero(difference(sum(sized, concentrated.total), lossReserves)), replaced, adjusted),
    );
    const c1 = section('SpLifeAssetRisk', 'C-1 asset risk', {
      beforeSizeFactor: tabled,
      ...size,
      afterSizeFactor: sized,
      concentration: concentrated.total,
      lossReserves,
      otherModels: replaced,
      adjustments: adjusted,
      total: assetRisk,
    });

    const kept = liabilities.filter(
      (row) => !replacements.some(({ segment, risks }) => row.segment === segment && risks.includes(riskOf(row.kind))),
    );
    const { c2, c3, c4 } = liabilityRisk(context, kept, adjustments.to);
    const atTarget = sum(...replacements.flatMap(({ otherCharge }) => otherCharge ?? []));
    const fpcRisk = line(
      'FPC market, operations and other risks, restated at BBB',
      THE_RATIO,
      books.length ? quotient(atTarget, multipleAt(context, context.target)) : atTarget,
    );
    const total = line(
      'C-2, C-3 and C-4, with the FPC books’ other risks',
      THE_RATIO,
      sum(c2.total, c3.total, c4.total, fpcRisk),
    );
    return {
      pages: { ...pages, affiliates, concentration: concentrated, c1, c2, c3, c4 },
      lots,
      issuers,
      withoutFactor,
      fpcConcentration,
      fpcRisk,
      assetRisk,
      liabilityRisk: total,
    };
  }

  return {
    context,
    capital,
    valuation: valuation?.section,
    adjustments: adjustments.rows,
    lots: all,
    covered,
    liabilities,
    charges,
    sizeFactor: size.sizeFactor,
    /** C-1 on one segment's holdings alone, with the company's size factor. */
    assetRiskOf: (segment: string): Figure =>
      product(
        tableCharges(
          all.filter((lot) => lot.segment === segment),
          false,
          true,
        ).total,
        size.sizeFactor,
      ),
  };
}

export type LifeModel = ReturnType<typeof lifeModel>;
