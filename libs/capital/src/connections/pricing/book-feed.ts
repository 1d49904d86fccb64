import { type Book, withKeyTerms } from '@ballast/fpc';
import { decimalOf, type GroupTest, netValues, type PricedGroup } from '@ballast/rates';
import type { Feed } from './feed';
import { ladderOf, termsOf } from './plan';

const hedgesWithdrawals = ({ hedges }: PricedGroup): boolean => hedges === 'withdrawals';

function feedDelta(feed: Feed, book: Book, path: string, isOwn: GroupTest): Book['delta'] {
  const net = netValues(feed.priced, isOwn);
  const { delta } = withKeyTerms(book);
  const terms = termsOf(book);
  const riskPoints = delta.riskPoints.map((point, at) => {
    const { termMonths, valueChangeUp1Bp: stated } = point;
    const own = `${path}.riskPoints.${at}.valueChangeUp1Bp`;
    const changeIn = (values: Float64Array): number =>
      -feed.priced.scenarios.keyRateDv01(values, Number(termMonths), terms);
    if (stated) feed.checkInput(`Book ${book.id}: 1 bp at ${termMonths} months`, own, stated, changeIn(net));
    return { ...point, valueChangeUp1Bp: stated ?? feed.fill(own, isOwn, changeIn) };
  });
  return { ...delta, riskPoints };
}

function feedGamma(feed: Feed, { id, gamma }: Book, path: string, isOwn: GroupTest): Book['gamma'] {
  const { scenarios } = feed.priced;
  if (gamma?.scenarios) {
    gamma.scenarios.forEach(({ shiftBp, valueChange }, at) =>
      feed.checkInput(
        `Book ${id}: change at ${shiftBp} bp`,
        `${path}.scenarios.${at}.valueChange`,
        valueChange,
        scenarios.changeAt(netValues(feed.priced, isOwn), Number(shiftBp)),
      ),
    );
    return gamma;
  }
  return {
    ...gamma,
    scenarios: [1, ...ladderOf(feed.filing)].map((bp, at) => ({
      shiftBp: String(bp),
      valueChange: feed.fill(`${path}.scenarios.${at}.valueChange`, isOwn, (values) => scenarios.changeAt(values, bp)),
    })),
  };
}

function feedLiabilityOptions(
  feed: Feed,
  { id: segment, liabilityOptions: stated }: Book,
  path: string,
): Book['liabilityOptions'] {
  const { filing, priced, context } = feed;
  const own = priced.groups.filter((group) => group.segment === segment);
  const responsive = own.flatMap(({ contract, values, accrued }) => (contract ? { ...contract, values, accrued } : []));
  if (!responsive.length || stated?.withdrawn || stated?.contracts) {
    if (stated && own.some(hedgesWithdrawals))
      context.warn({
        code: 'CROSS_CHECK',
        message: 'These are taken to include the book’s hedges of withdrawals, which count nowhere else.',
        column: path,
      });
    return stated;
  }

  const rises = [0, ...ladderOf(filing).filter((bp) => bp > 0)];
  const isHedge: GroupTest = (group) => group.segment === segment && hedgesWithdrawals(group);
  feed.markFilled(`${path}.contracts`);
  if (!stated) feed.markFilled(`${path}.bookValue`);
  return {
    bookValue: decimalOf(responsive.reduce((total, { principal }) => total + principal, 0)),
    ...stated,
    contracts: responsive.flatMap(({ id, principal, values, accrued }) =>
      rises.map((bp) => ({
        id,
        shiftBp: String(bp),
        bookValue: decimalOf(principal + accrued),
        marketValue: decimalOf(priced.scenarios.valueAt(values, bp) + accrued),
      })),
    ),
    hedges: rises.map((bp, at) => ({
      shiftBp: String(bp),
      valueChange: feed.fill(`${path}.hedges.${at}.valueChange`, isHedge, (values) =>
        priced.scenarios.changeAt(values, bp),
      ),
    })),
  };
}

/** Without its GICs a book's assets would look unmatched, so such a book is neither fed nor checked. */
export function feedBook(feed: Feed, stated: Book, at: number): { book: Book; isFilled: boolean } {
  const { priced } = feed;
  const { id, gamma } = stated;
  if (!priced.groups.some(({ kind, segment }) => kind === 'gics' && segment === id))
    return { book: stated, isFilled: false };

  const path = `fpc.books.${at}`;
  const filledBefore = feed.paths.length;
  const liabilityOptions = feedLiabilityOptions(feed, stated, `${path}.liabilityOptions`);
  // A hedge of withdrawals counts in MR-6, if the book has that, and so not here.
  const isOwn: GroupTest = (group) => group.segment === id && !(liabilityOptions && hedgesWithdrawals(group));
  if (gamma?.valueChangeUp1Bp)
    feed.checkInput(
      `Book ${id}: 1 bp on all rates`,
      `${path}.gamma.valueChangeUp1Bp`,
      gamma.valueChangeUp1Bp,
      priced.scenarios.changeAt(netValues(priced, isOwn), 1),
    );
  const book = {
    ...stated,
    delta: feedDelta(feed, stated, `${path}.delta`, isOwn),
    gamma: feedGamma(feed, stated, `${path}.gamma`, isOwn),
    liabilityOptions,
  };
  return { book, isFilled: feed.paths.length > filledBefore };
}
