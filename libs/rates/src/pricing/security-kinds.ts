// What a holding is, as far as pricing needs to know more than its asset class.
import { type AssetClass, BOND_CLASSES, type Holding, isDollars } from '@ballast/book';
import type { PricedOption } from './methods';

export const FIXED_INCOME: readonly AssetClass[] = [
  ...BOND_CLASSES,
  'baBond',
  'commercialMortgage',
  'farmMortgage',
  'residentialMortgage',
];

/** These repay long before their legal maturity. */
export const STRUCTURED: readonly AssetClass[] = ['mbs', 'cmbs', 'abs', 'homeEquityAbs', 'clo', 'residentialMortgage'];
export const MORTGAGE_LOANS: readonly AssetClass[] = ['commercialMortgage', 'farmMortgage', 'residentialMortgage'];

const POOL_NAME = /\b(POOL|PASS[- ]?THR[A-Z]*|TBA|UMBS)\b|\b(FN|FG|FR|GN|G2) [A-Z]{0,2}\d{4}/;
const TRANCHE_NAME =
  /(?<![A-Z])(CMO|REMICS?|GNR|FNR|FHR|FNS|FHS|STRIPS?|IO|PO|PAC|SEQ|HECM|ARM|CLASS|TRUST)(?![A-Z])|\b(19|20)\d\d-[A-Z]?\d+ [A-Z]/;
/** The issuer numbers of Ginnie Mae's, Fannie Mae's and Freddie Mac's REMICs. */
const TRANCHE_CUSIP = /^(383[78]|3136[AB]|3137[ABFH]|3139[2-8])/;
const FLOATER_NAME = /\b(FRN|FLOATER|FLOATING|FLTG|FLT)\b|\bFLOAT \d/;
const FIXED_FOR_NOW = /\bFI?XE?D?\b/;

const nameIn = ({ issuer = '', description = '' }: Holding): string => `${issuer} ${description}`.toUpperCase();

/** An agency's fixed-rate pool, which is all that the prepayment model suits. */
export function isPassThrough(holding: Holding): boolean {
  const { assetClass, mbsType, backing, cusip = '', loanRatePercent, loanAgeMonths, psaPercent } = holding;
  if (assetClass !== 'mbs') return false;
  if (mbsType) return mbsType === 'passThrough';
  if (loanRatePercent ?? loanAgeMonths ?? psaPercent) return true;
  const name = nameIn(holding);
  return backing !== 'none' && !TRANCHE_NAME.test(name) && (POOL_NAME.test(name) || !TRANCHE_CUSIP.test(cusip));
}

export function isFloater(holding: Holding, shortRate: number): boolean {
  const { couponType, floatingSpreadBp, assetClass, couponPercent } = holding;
  if (couponType ?? floatingSpreadBp) return couponType !== 'fixed';
  // Some tranches and loans pay a fixed rate. A coupon below the index shows one.
  if (assetClass === 'clo' || assetClass === 'bankLoan') return Number(couponPercent) / 100 >= shortRate;
  const name = nameIn(holding);
  return FLOATER_NAME.test(name) && !FIXED_FOR_NOW.test(name);
}

export const isStrip = (holding: Holding): boolean =>
  holding.assetClass === 'treasury' && /\bSTRIPS?\b/.test(nameIn(holding));

export const isForeign = ({ currency }: Holding): boolean => currency !== undefined && !isDollars(currency);

export const isInDefault = ({ designation, creditRating }: Holding): boolean =>
  designation === '6' || creditRating === 'D';

/** A bond's convexity is negative only if it can be called. */
export function optionIn({ assetClass, callable }: Holding, convexity: number): PricedOption | undefined {
  if (assetClass === 'mbs' || assetClass === 'homeEquityAbs') return assetClass;
  return (callable === true || convexity < 0) && (assetClass === 'bond' || assetClass === 'municipal')
    ? 'callableBonds'
    : undefined;
}
