import type { Holding } from '@ballast/book';
import type { ModelContext } from '@ballast/core';
import type { PricedTotals, SpotCheck } from '@ballast/rates';
import { optionOf, type PricedTest } from '@ballast/sp-life';
import type { Filing } from '../../filing';
import { feedBook } from './book-feed';
import { feedConvexity } from './convexity-feed';
import { Feed } from './feed';
import { feedOptionTest } from './option-test-feed';
import { convexityCover } from './plan';

export interface Fed {
  readonly filing: Filing;
  readonly checks: readonly SpotCheck[];
  /** The paths of the values that were filled in. */
  readonly paths: readonly string[];
  /** The holdings whose options pricing has valued for the convexity model. */
  readonly inConvexity?: ReadonlySet<Holding>;
  /** Present if pricing has valued any option for the life model. */
  readonly forLifeModel?: { readonly tests: readonly PricedTest[]; readonly leavesOut: (holding: Holding) => boolean };
  /** The books whose market risk is from pricing. */
  readonly books: ReadonlySet<string>;
  readonly unpriced: readonly Holding[];
  readonly withoutOptions: readonly Holding[];
}

/** Fills in the sensitivities that the filing lacks from its positions. The company's own are never replaced, only checked. */
export function feedModels(filing: Filing, totals: PricedTotals, context: ModelContext): Fed {
  const { fpc } = filing;
  const priced = totals.book;
  const feed = new Feed(filing, totals, context);
  const { convexity, inConvexity } = feedConvexity(feed);
  const { tests, inOptionTest } = feedOptionTest(feed, Boolean(convexity?.scenarios));
  const valued = new Set([...(inConvexity ?? []), ...inOptionTest]);
  const kinds: readonly unknown[] = [
    ...(inConvexity ? convexityCover(filing).kinds : []),
    ...tests.map(({ assets }) => assets),
  ];
  const leavesOut = (holding: Holding): boolean => kinds.includes(optionOf(holding)) && !valued.has(holding);
  const books = fpc?.books.map((book, at) => feedBook(feed, book, at)) ?? [];
  return {
    filing: { ...filing, convexity, fpc: fpc && { ...fpc, books: books.map(({ book }) => book) } },
    checks: feed.checks,
    paths: feed.paths,
    inConvexity,
    forLifeModel: valued.size ? { tests, leavesOut } : undefined,
    books: new Set(books.filter(({ isFilled }) => isFilled).map(({ book }) => book.id)),
    unpriced: [...priced.unpriced.values()].flat(),
    withoutOptions: priced.groups.flatMap(({ option, holdings }) => (option ? [] : holdings)),
  };
}
