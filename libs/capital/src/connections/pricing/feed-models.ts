import type { Holding } from '@ballast/book';
import type { ModelContext } from '@ballast/core';
import type { PricedBook, SpotCheck } from '@ballast/rates';
import type { Filing } from '../../filing';
import { feedBook } from './book-feed';
import { feedConvexity } from './convexity-feed';
import { Feed } from './feed';
import { feedOptionTest } from './option-test-feed';

export interface Fed {
  readonly filing: Filing;
  readonly checks: readonly SpotCheck[];
  /** The paths of the values that were filled in. */
  readonly paths: readonly string[];
  /** The holdings whose options pricing has valued for the convexity model, and for the option test. */
  readonly inConvexity?: ReadonlySet<Holding>;
  readonly inOptionTest?: ReadonlySet<Holding>;
  /** The books whose market risk is from pricing. */
  readonly books: ReadonlySet<string>;
  readonly unpriced: readonly Holding[];
  readonly withoutOptions: readonly Holding[];
}

/** Fills in the sensitivities that the filing lacks from its positions. The company's own are never replaced, only checked. */
export function feedModels(filing: Filing, priced: PricedBook, context: ModelContext): Fed {
  const { fpc } = filing;
  const feed = new Feed(filing, priced, context);
  const { convexity, inConvexity } = feedConvexity(feed);
  const { spLife, inOptionTest } = feedOptionTest(feed, Boolean(convexity?.scenarios));
  const books = fpc?.books.map((book, at) => feedBook(feed, book, at)) ?? [];
  return {
    filing: { ...filing, convexity, spLife, fpc: fpc && { ...fpc, books: books.map(({ book }) => book) } },
    checks: feed.checks,
    paths: feed.paths,
    inConvexity,
    inOptionTest,
    books: new Set(books.filter(({ isFilled }) => isFilled).map(({ book }) => book.id)),
    unpriced: [...priced.unpriced.values()].flat(),
    withoutOptions: priced.groups.flatMap(({ option, holdings }) => (option ? [] : holdings)),
  };
}
