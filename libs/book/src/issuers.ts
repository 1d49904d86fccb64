import { isBlank, isNotAvailable, squeezed } from '@ballast/tables';
import { MORTGAGE_CLASSES } from './asset-classes';
import type { Holding, StatedHolding } from './holding';
import { compact, cusipOf, isIsin, issuerNumber } from './identifiers';

/** Keeps the keys of names apart from those of CUSIPs. */
const BY_NAME = 'name:';
const BY_LOAN = 'loan:';

const LEGAL_FORM = /\b(INC|CORP|CORPORATION|CO|LLC|LLP|LP|LTD|LIMITED|PLC|DAC|AG|SA|SARL|BV|NV|GMBH)\b/;
const TERMS_OF_ISSUE =
  /\s(\d+(\.\d+)?\s?%|\d+\.\d+\b|(\d+( \d+\/\d+| ?[¼-¾⅐-⅞])? |FLOAT |VAR )?(\d\d?\/\d\d?\/\d|PERP)|(SENIOR|SR|SUBORDINATED|SECURED|UNSECURED|NOTES?|NTS|DUE|TERM LOAN|TL|CLASS|144A)\b)/;
// A deal's ticker and series, as in "AVOCA 19A C" or "JUBIL 2019-23A DN". The tranche follows.
const DEAL = /^([A-Z]{2,6} (\d{4}-\w+|\d+[AX]|[IVX]+-[AX])) /;

export const usable = (name: string | undefined): name is string =>
  !!name && !isBlank(name) && !isNotAvailable(name) && !/^various$/i.test(name);

/** The issuer's part of a security's description. */
function issuerIn(description: string): string {
  const name = description.toUpperCase().replace(/(?<=[A-Z])\./g, '');
  const form = LEGAL_FORM.exec(name);
  const end = form?.index ? form.index + form[0].length : TERMS_OF_ISSUE.exec(name)?.index;
  return squeezed(DEAL.exec(name)?.[1] ?? name.slice(0, end));
}

export const keyOfNumber = (number: string): string => `cusip:${number}`;
export const keyOfName = (name: string): string => BY_NAME + name;

export const numberOf = (given: StatedHolding, cusip: string | undefined): string | undefined =>
  cusip && issuerNumber(cusip, () => usable(given.issuer) || usable(given.description));

export function statedKey(issuer: string | undefined): string | undefined {
  const name = usable(issuer) && squeezed(issuer);
  return name ? keyOfName(name) : undefined;
}

/** The keys of a holding's issuer number and stated issuer. */
export function linksOf(given: StatedHolding): string[] {
  const number = numberOf(given, cusipOf(given));
  return [number && keyOfNumber(number), statedKey(given.issuer)].filter((key): key is string => Boolean(key));
}

export const describedIssuer = ({ description }: StatedHolding): string =>
  usable(description) ? issuerIn(description) : '';

/** For a holding that has no issuer number, stated issuer or description. */
export function lastResortKey(given: StatedHolding): string | undefined {
  const { isin, id, assetClass = 'bond' } = given;
  const security = isin && isIsin(compact(isin)) ? compact(isin) : cusipOf(given);
  if (security) return `security:${security}`;
  // Schedule B names no borrowers.
  return id && MORTGAGE_CLASSES.includes(assetClass) ? `${BY_LOAN}${id}` : undefined;
}

/** Whether only its description says who issued a holding. */
export const hasInferredIssuer = ({ issuer, issuerKey }: Holding): boolean =>
  !issuer && Boolean(issuerKey?.startsWith(BY_NAME));

/** Whether only its loan number tells a mortgage's borrower from others. */
export const isOwnBorrower = (issuerKey: string): boolean => issuerKey.startsWith(BY_LOAN);
