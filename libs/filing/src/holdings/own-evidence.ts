import {
  type AssetClass,
  hasCheckDigit,
  parseDesignation,
  RATING_FIELDS,
  recognizedBacking,
  type StatedHolding,
} from '@ballast/book';
import type { Sequence } from '@ballast/tables';
import { isDesignatedOrRated } from './layout';
import type { Meaning } from './meaning';

const A_COMPANY = /\b(inc|corp(oration)?|co|company|llc|l\.?p|ltd|plc|bank|ag|s\.?a|n\.?v)\b/i;
const ANOTHER_GOVERNMENT =
  /\b(canad\w+|japan\w*|german\w*|bund\w*|gilts?|u\.?k|kingdom|republic|province|australia\w*|france|french|ital\w+|swiss|mexic\w+|jgb)\b/i;
const OF_THE_GOVERNMENT = /\b(gov(ernmen)?t|treasur(y|ies)|tips|ust|strips?)\b(?! (wine|corp))/i;
const STOCK_NAME = /^(?!.*\b(?:into|notes?|trust)\b).*\b(common|ordinary|preferred|pfd) (?:stock|shares?)$/i;
/** Not Preferred Bank, or a fund of preferred stock. */
const PREFERRED_NAME = /^(?!.*\b(common|funds?|etf)\b).+\b(pfd|preferred|preference shares?)\b/i;
const CASH_NAME = /^(cash( balance| \(?usd\)?)?|u\.?s\.? dollars?|usd cash)$/i;
const PAPER_NAME = /\b(c\/?p|commercial paper|t-?bills?|(treasury|management) bills?|disc(ount)? no?te?s?)\b/i;
const DEPOSIT_OR_FUND =
  /\b(cash|currency|accounts?|acct|deposits?|sweep|receivables?|funds?|mmf|money (market|mkt))\b|^(u\.?s\.? dollars?|usd)$/i;

/** The United States is rated in the AA range or above. */
const isBelowTreasuries = (holding: StatedHolding): boolean =>
  !/^1(\.[AB])?$/.test(parseDesignation(holding.designation ?? '1') ?? '1') ||
  RATING_FIELDS.some((name) => !/^AA[A+-]?$/.test(holding[name] ?? 'AAA'));

function isOthersBond(holding: StatedHolding): boolean {
  const { cusip, id, issuer, description, assetClass, backing: stated } = holding;
  const backing = recognizedBacking({
    cusip,
    id,
    issuer,
    description,
    assetClass,
    backing: stated,
    designation: '1.A',
  });
  if (backing !== 'none') return backing === 'agency';
  const name = `${issuer ?? ''} ${description ?? ''}`;
  const isCompanys = A_COMPANY.test(name) && !OF_THE_GOVERNMENT.test(name);
  const isForeign =
    (cusip !== undefined && /^[A-Z]/.test(cusip) && hasCheckDigit(cusip)) || !(holding.isin ?? 'US').startsWith('US');
  return isForeign || isCompanys || ANOTHER_GOVERNMENT.test(name) || isBelowTreasuries(holding);
}

/** A CUSIP's issue number has letters for debt, and digits for stock. */
export const hasDebtNumber = ({ cusip }: { readonly cusip?: unknown }): boolean =>
  typeof cusip === 'string' && /^\w{6}-?[A-Z]\w-?\d$/i.test(cusip);

/**
 * "Treasury" is also a department and any government's bonds. Over rated holdings, "Real Estate" is a sector and
 * "Equity" an account, unless the row's own class says so.
 */
export function isMislabeled({ classes = [], schedule }: Meaning, holding: StatedHolding, isStated: boolean): boolean {
  const [first] = classes;
  if (first === 'treasury' && classes.length === 1) return isOthersBond(holding);
  if (isStated || schedule || !isDesignatedOrRated(holding)) return false;
  return first === 'realEstate' || (first === 'commonStock' && hasDebtNumber(holding));
}

/** Short-term investments and cash equivalents are due within a year. "Cash" and "Short Term" also name portfolios. */
export function outlastsLabel({ schedule, traits }: Meaning, holding: StatedHolding, year: number): boolean {
  return (
    traits?.term === 'short' && schedule !== 'DA' && !holding.term && Number(holding.maturity?.slice(0, 4)) > year + 1
  );
}

const hasStockNumber = ({ cusip = '' }: StatedHolding): boolean => /^\w{6}\d{3}$/.test(cusip) && hasCheckDigit(cusip);

export const descriptionOf = ({ description, issuer }: StatedHolding): string => description ?? issuer ?? '';

export const isNamedPreferred = (holding: StatedHolding): boolean => PREFERRED_NAME.test(descriptionOf(holding));

/** Bills and commercial paper are cash equivalents, which NAIC RBC charges as short-term bonds. Deposits and funds are not. */
export function isPaper(holding: StatedHolding): boolean {
  const { cusip = '', isin, maturity } = holding;
  const name = descriptionOf(holding);
  const isNamedPaper = PAPER_NAME.test(name);
  if (!isNamedPaper && (DEPOSIT_OR_FUND.test(name) || hasStockNumber(holding))) return false;
  if (!isNamedPaper && !hasCheckDigit(cusip) && !isin && !maturity) return false;
  return isDesignatedOrRated(holding) || recognizedBacking(holding) !== 'none';
}

export const isUnclassed = (holding: StatedHolding): boolean =>
  (holding.assetClass ?? holding.bondType ?? holding.maturity) === undefined;

/** It will be charged as a bond, by default, and has a stock's CUSIP. */
export const mayBeStock = (holding: StatedHolding): boolean =>
  isUnclassed(holding) && !holding.term && hasStockNumber(holding);

function classByName(holding: StatedHolding): AssetClass | undefined {
  const { description = '' } = holding;
  if (CASH_NAME.test(description) && !isDesignatedOrRated(holding)) return 'cash';
  const kind = STOCK_NAME.exec(description)?.[1];
  if (kind) return /^p/i.test(kind) ? 'preferredStock' : 'commonStock';
  return isNamedPreferred(holding) && hasStockNumber(holding) ? 'preferredStock' : undefined;
}

/** Classes the holdings that have no class and are named as stock or cash, and returns them. */
export function classByNames(holdings: Sequence<StatedHolding>): StatedHolding[] {
  return holdings.filter((holding) => {
    const assetClass = isUnclassed(holding) ? classByName(holding) : undefined;
    if (assetClass) holding.assetClass = assetClass;
    return assetClass;
  });
}
