import {
  amountHeld,
  type AssetClass,
  type Book,
  classOf,
  type Holding,
  type HoldingFilter,
  type Portfolio,
  RATING_FIELDS,
  ratingFromDesignation,
  RATINGS,
  type StatedHolding,
  type Trading,
} from '@ballast/book';
import { Decimal, type DecimalText, refuse, totalOf } from '@ballast/core';
import type { Trade } from '@ballast/filing';

const GRADES = ['designation', ...RATING_FIELDS] as const;
const IN_SHARES: readonly (AssetClass | undefined)[] = [
  'commonStock',
  'privateCommonStock',
  'fhlbStock',
  'moneyMarketFund',
  'baCommonStock',
];

/** The one security that a row names, if it does. */
function securityOf(
  { holdingNumber, id, cusip, isin, description }: Trade,
  held: Portfolio,
): HoldingFilter | undefined {
  // With its names too, so that a list that was made for another book is refused.
  if (holdingNumber)
    return {
      exactly: {
        position: [Number(holdingNumber) - 1],
        ...(id ? { id: [id] } : description && { description: [description] }),
      },
    };
  // A blotter's id may be the trade's own.
  const isLot = id && held.named(id).some((holding) => !cusip || holding.cusip === cusip);
  if (isLot || cusip) return { id: isLot ? id : cusip };
  if (isin) return { exactly: { isin: [isin] } };
  if (description) return { exactly: { description: [description] } };
  return id ? { id } : undefined;
}

const lotsOf = ({ id, exactly = { position: [] } }: HoldingFilter = {}, held: Portfolio): readonly Holding[] =>
  id ? held.named(id) : held.where(exactly).holdings;

/** Beside a security, a designation or a rating is the one that it moves to. */
function notchesOf(trade: Trade, lots: readonly Holding[]): number {
  const sign = trade.side === 'upgrade' ? -1 : 1;
  if (Number(trade.notches) < 0)
    refuse('INVALID_VALUE', 'The notches cannot be negative, since the side gives the direction.');
  if (trade.notches) return sign * Number(trade.notches);
  const rating = RATING_FIELDS.map((name) => trade[name]).find(Boolean);
  const target = trade.designation ? ratingFromDesignation(trade.designation) : rating;
  const ownOf = (lot: Holding) =>
    trade.designation ? lot.designation && ratingFromDesignation(lot.designation) : lot.creditRating;
  const [from, ...others] = new Set(lots.map(ownOf));
  const notches = from && target && !others.length ? RATINGS.indexOf(target) - RATINGS.indexOf(from) : 0;
  if (notches * sign > 0) return notches;
  return refuse(
    'MISSING_VALUE',
    `Give the notches, or the security and the ${sign > 0 ? 'lower' : 'higher'} designation that it moves to.`,
  );
}

function isPart({ par, carryingValue, percent = '100' }: Trade, lots: readonly Holding[]): boolean {
  const differs = (amount: DecimalText | undefined, measure: 'par' | 'carryingValue'): boolean =>
    amount !== undefined &&
    totalOf(lots.map((lot) => lot[measure] ?? '0'))
      .minus(amount)
      .abs()
      .gt(1);
  return percent !== '100' || (par ? differs(par, 'par') : differs(carryingValue, 'carryingValue'));
}

/** Applies a sale, a downgrade or an upgrade: to the security that it names, or else by its issuer and traits. */
export function applyTrade(trade: Trade, trading: Trading): void {
  const { side, par, carryingValue, percent, issuer, assetClass, designation, segment } = trade;
  const security = securityOf(trade, trading.held);
  if (!security && !(issuer ?? assetClass ?? designation ?? segment))
    refuse(
      'MISSING_VALUE',
      'The row does not say what is traded. Give a valid CUSIP, an id, a description or an issuer.',
    );
  const filter = { ...(security ?? { issuer, assetClass, designation }), segment };
  if (side === 'sell') {
    const remedy = { purpose: 'If another column gives it', option: 'columns', field: 'par' } as const;
    if (!par && !carryingValue && !percent)
      refuse(
        'MISSING_VALUE',
        'A sale needs its par, its carrying value or a percent. Its proceeds do not show those.',
        { remedy },
      );
    return trading.sell({ ...filter, par, amount: carryingValue, percent }, '');
  }
  const lots = lotsOf(security, trading.held);
  if (security && !lots.length) refuse('NO_HOLDINGS', 'No holding meets this selection.');
  const part = isPart(trade, lots) && { par, amount: carryingValue, percent };
  trading.downgrade({ ...filter, ...part, notches: notchesOf(trade, lots) }, '');
}

/** What the book already says of the security, from its largest lot. */
function termsHeld(trade: Trade, book: Book, held: Portfolio): StatedHolding {
  const [largest] = lotsOf(securityOf(trade, held), held).toSorted((a, b) => amountHeld(b).comparedTo(amountHeld(a)));
  const { id, segment, heldAs, carryingValue, par, marketValue, writedowns, encumbrances, spreadBp, ...terms } = largest
    ? book.statedAt(largest.position)
    : {};
  const [given, own] = [trade.designation, terms.designation];
  const isRegraded = given ? !own || ![own, classOf(own)].includes(given) : GRADES.some((name) => trade[name]);
  return isRegraded ? { ...terms, ...Object.fromEntries(GRADES.map((name) => [name, undefined])) } : terms;
}

/** The holding that a purchase adds, and whether it is carried at par for lack of a price. */
export function purchaseOf(trade: Trade, book: Book, held: Portfolio): { holding: StatedHolding; isAtPar: boolean } {
  const { side, row, holdingNumber, percent, pricePercent, cost, notches, designation, par, ...given } = trade;
  const terms = termsHeld(trade, book, held);
  const assetClass = given.assetClass ?? terms.assetClass;
  const isInShares = IN_SHARES.includes(assetClass);
  const priced =
    par &&
    pricePercent &&
    new Decimal(par)
      .times(pricePercent)
      .dividedBy(isInShares ? 1 : 100)
      .toFixed();
  // Preferred stock may be quoted either way.
  const paid =
    given.carryingValue ?? cost ?? (assetClass === 'preferredStock' ? undefined : priced) ?? given.marketValue;
  if (!paid && (!par || isInShares || assetClass === 'preferredStock'))
    refuse('MISSING_VALUE', 'The purchase needs its cost or its carrying value.');
  const carryingValue = paid ?? par;
  const holding = {
    ...terms,
    ...given,
    designation: terms.designation ?? designation,
    par: isInShares ? undefined : par,
    carryingValue,
    marketValue: given.marketValue ?? (given.spreadBp ? undefined : carryingValue),
  };
  return { holding, isAtPar: !paid };
}
