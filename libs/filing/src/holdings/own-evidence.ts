import { type AssetClass, parseDesignation, RATING_FIELDS, recognizedBacking, type StatedHolding } from '@ballast/book';
import type { Meaning } from './meaning';

const A_COMPANY = /\b(inc|corp(oration)?|co|company|llc|l\.?p|ltd|plc|bank|ag|s\.?a|n\.?v)\b/i;
const ANOTHER_GOVERNMENT =
  /\b(canad\w+|japan\w*|german\w*|bund\w*|gilts?|u\.?k|kingdom|republic|province|australia\w*|france|french|ital\w+|swiss|mexic\w+|jgb)\b/i;
const STOCK_NAME = /\b(common|ordinary|preferred|pfd) (?:stock|shares?)$/i;

/** The United States is rated no lower than AA+. */
const isBelowTreasuries = (holding: StatedHolding): boolean =>
  !/^1(\.[AB])?$/.test(parseDesignation(holding.designation ?? '1') ?? '1') ||
  RATING_FIELDS.some((name) => !/^AA[A+]$/.test(holding[name] ?? 'AAA'));

function isOthersBond(holding: StatedHolding): boolean {
  const backing = recognizedBacking({ ...holding, designation: '1.A' });
  if (backing !== 'none') return backing === 'agency';
  const name = `${holding.issuer ?? ''} ${holding.description ?? ''}`;
  const isForeign = /^[A-Z]/.test(holding.cusip ?? '') || !(holding.isin ?? 'US').startsWith('US');
  return isForeign || A_COMPANY.test(name) || ANOTHER_GOVERNMENT.test(name) || isBelowTreasuries(holding);
}

/** "Treasury" is also a department and any government's bonds, and over rated holdings "Real Estate" is a sector. */
export function isMislabeled({ classes, schedule }: Meaning, holding: StatedHolding): boolean {
  if (classes?.length !== 1) return false;
  if (classes[0] === 'treasury') return isOthersBond(holding);
  return classes[0] === 'realEstate' && !schedule && RATING_FIELDS.some((name) => holding[name]);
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
