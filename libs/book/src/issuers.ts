import { memoized } from '@ballast/core';
import { isBlank, isNotAvailable, squeezed } from '@ballast/tables';
import { MORTGAGE_CLASSES } from './asset-classes';
import type { Holding, StatedHolding } from './holding';
import { compact, isIsin, issuerNumber } from './identifiers';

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

/** Sets that merge, each known by its least member so that the order of rows does not matter. */
class Groups {
  private readonly parents = new Map<string, string>();

  find(member: string): string {
    let root = member;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    if (root !== member) this.parents.set(member, root);
    return root;
  }

  merge(a: string, b: string): void {
    const [least = a, other = b] = [this.find(a), this.find(b)].sort();
    if (least !== other) this.parents.set(other, least);
  }
}

/**
 * A key for each holding that is the same for all those of one issuer. A shared issuer number or a shared stated issuer
 * joins holdings. A description only places one that has neither.
 */
export function issuerKeys(
  holdings: readonly StatedHolding[],
  cusips: readonly (string | undefined)[],
): (string | undefined)[] {
  const groups = new Groups();
  // An issuer's holdings share one string as their key, which makes every later lookup by it quick.
  const keyOfNumber = memoized((number) => `cusip:${number}`);
  const keyOfName = memoized((issuer) => {
    const name = usable(issuer) && squeezed(issuer);
    return name ? BY_NAME + name : undefined;
  });
  const keys = holdings.map(({ issuer, description }, position) => {
    const cusip = cusips[position];
    const number = cusip && issuerNumber(cusip, () => usable(issuer) || usable(description));
    const name = issuer === undefined ? undefined : keyOfName(issuer);
    if (number && name) groups.merge(keyOfNumber(number), name);
    return number ? keyOfNumber(number) : name;
  });
  if (keys.every(Boolean)) return keys.map((key) => key && groups.find(key));

  const issuerOf = memoized((description) => (usable(description) ? issuerIn(description) : ''));
  const described = holdings.map(({ description = '' }) => issuerOf(description));
  const byDescription = new Map<string, string>();
  keys.forEach((key, position) => {
    const name = described[position];
    if (!key || !name) return;
    const root = groups.find(key);
    const earlier = byDescription.get(name);
    if (earlier === undefined || root < earlier) byDescription.set(name, root);
  });
  return holdings.map(({ isin, id, assetClass = 'bond' }, position) => {
    const key = keys[position];
    const name = described[position];
    if (key) return groups.find(key);
    if (name) return byDescription.get(name) ?? groups.find(BY_NAME + name);
    const security = isin && isIsin(compact(isin)) ? compact(isin) : cusips[position];
    if (security) return `security:${security}`;
    // Schedule B names no borrowers.
    return id && MORTGAGE_CLASSES.includes(assetClass) ? `${BY_LOAN}${id}` : undefined;
  });
}

/** Whether only its description says who issued a holding. */
export const hasInferredIssuer = ({ issuer, issuerKey }: Holding): boolean =>
  !issuer && Boolean(issuerKey?.startsWith(BY_NAME));

/** Whether only its loan number tells a mortgage's borrower from others. */
export const isOwnBorrower = ({ issuerKey }: Holding): boolean => Boolean(issuerKey?.startsWith(BY_LOAN));
