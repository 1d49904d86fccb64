import {
  type AssetClass,
  hasCheckDigit,
  parseDesignation,
  RATING_FIELDS,
  recognizedBacking,
  type StatedHolding,
} from '@ballast/book';
import { DESIGNATING } from './layout';
import type { Meaning } from './meaning';

const A_COMPANY = /\b(inc|corp(oration)?|co|company|llc|l\.?p|ltd|plc|bank|ag|s\.?a|n\.?v)\b/i;
const ANOTHER_GOVERNMENT =
  /\b(canad\w+|japan\w*|german\w*|bund\w*|gilts?|u\.?k|kingdom|republic|province|australia\w*|france|french|ital\w+|swiss|mexic\w+|jgb)\b/i;
const OF_THE_GOVERNMENT = /\b(gov(ernmen)?t|treasur(y|ies)|tips|ust|strips?)\b(?! (wine|corp))/i;
const STOCK_NAME = /^(?!.*\b(?:into|notes?|trust)\b).*\b(common|ordinary|preferred|pfd) (?:stock|shares?)$/i;

/** The United States is rated in the AA range or above. */
const isBelowTreasuries = (holding: StatedHolding): boolean =>
  !/^1(\.[AB])?$/.test(parseDesignation(holding.designation ?? '1') ?? '1') ||
  RATING_FIELDS.some((name) => !/^AA[A+-]?$/.test(holding[name] ?? 'AAA'));

function isOthersBond(holding: StatedHolding): boolean {
  const backing = recognizedBacking({ ...holding, designation: '1.A' });
  if (backing !== 'none') return backing === 'agency';
  const name = `${holding.issuer ?? ''} ${holding.description ?? ''}`;
  const { cusip = '' } = holding;
  const isCompanys = A_COMPANY.test(name) && !OF_THE_GOVERNMENT.test(name);
  const isForeign = (/^[A-Z]/.test(cusip) && hasCheckDigit(cusip)) || !(holding.isin ?? 'US').startsWith('US');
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
  if (isStated || schedule || !DESIGNATING.some((name) => holding[name])) return false;
  return first === 'realEstate' || (first === 'commonStock' && hasDebtNumber(holding));
}

/** Short-term investments and cash equivalents are due within a year. "Cash" and "Short Term" also name portfolios. */
export function outlastsLabel({ classes, schedule, traits }: Meaning, holding: StatedHolding, year: number): boolean {
  const isShort = traits?.term === 'short' || classes?.[0] === 'cash';
  return isShort && schedule !== 'DA' && !holding.term && Number(holding.maturity?.slice(0, 4)) > year + 1;
}

/** Classes the holdings that have no class and are named as stock, and returns them. */
export function classStocks(holdings: readonly StatedHolding[]): StatedHolding[] {
  return holdings.filter((holding) => {
    const kind =
      (holding.assetClass ?? holding.bondType ?? holding.maturity)
        ? undefined
        : STOCK_NAME.exec(holding.description ?? '')?.[1];
    const assetClass: AssetClass | undefined = kind ? (/^p/i.test(kind) ? 'preferredStock' : 'commonStock') : undefined;
    if (assetClass) holding.assetClass = assetClass;
    return assetClass;
  });
}
