import { groupBy, memoized } from '@ballast/core';
import { CodedColumn, isBlank, isNotAvailable, squeezed } from '@ballast/tables';
import { MORTGAGE_CLASSES } from './asset-classes';
import { cusipOf } from './classify';
import { holdingViews, type StatedColumns } from './columns/stated-columns';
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
    const [first, second] = [this.find(a), this.find(b)];
    if (first < second) this.parents.set(second, first);
    else if (second < first) this.parents.set(first, second);
  }
}

const keyOfNumber = (number: string): string => `cusip:${number}`;
export const keyOfName = (name: string): string => BY_NAME + name;

const numberOf = (given: StatedHolding, cusip: string | undefined): string | undefined =>
  cusip && issuerNumber(cusip, () => usable(given.issuer) || usable(given.description));

function statedKey(issuer: string | undefined): string | undefined {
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
function lastResortKey(
  { isin, id, assetClass = 'bond' }: StatedHolding,
  cusip: string | undefined,
): string | undefined {
  const security = isin && isIsin(compact(isin)) ? compact(isin) : cusip;
  if (security) return `security:${security}`;
  // Schedule B names no borrowers.
  return id && MORTGAGE_CLASSES.includes(assetClass) ? `${BY_LOAN}${id}` : undefined;
}

export interface Issuers {
  /** The same for all holdings of one issuer. */
  readonly keys: CodedColumn<string>;
  readonly cusips: CodedColumn<string>;
  /** The described issuers of the holdings that have neither an issuer number nor a stated issuer. */
  readonly unkeyed: ReadonlySet<string>;
  /** The key that stands for all that are joined to one. */
  rootOf(key: string): string;
  describedAs(name: string): readonly number[];
}

/** A shared issuer number or a shared stated issuer joins holdings. A description only places one that has neither. */
export function issuersOf(stated: StatedColumns): Issuers {
  const { length } = stated;
  const view = holdingViews(stated)(0);
  const at = (position: number): StatedHolding => ((view.position = position), view);
  const cusips = CodedColumn.listing(length, (position) => cusipOf(at(position)));
  const keys = CodedColumn.blank<string>(length);
  const groups = new Groups();
  const codeOfNumber = memoized((number) => keys.codeFor(keyOfNumber(number)));
  const names = stated.coded('issuer')?.map(statedKey);
  for (let position = 0; position < length; position += 1) {
    const number = numberOf(at(position), cusips.at(position));
    const name = names?.at(position);
    keys.codes[position] = number ? codeOfNumber(number) : keys.codeFor(name);
    if (number && name) groups.merge(keys.at(position) ?? '', name);
  }
  if (names) {
    const roots = [...keys.values].map((key) => keys.codeFor(key && groups.find(key)));
    keys.codes.forEach((code, position) => (keys.codes[position] = roots[code] ?? 0));
  }

  let described: Map<string, number[]> | undefined;
  function byDescription(): ReadonlyMap<string, readonly number[]> {
    const column = described
      ? undefined
      : stated.coded('description')?.map((description) => describedIssuer({ description }));
    return (described ??= groupBy(keys.codes.keys(), (position) => column?.at(position) ?? ''));
  }
  const unkeyed = new Set<string>();
  for (const [name, positions] of keys.codes.includes(0) ? byDescription() : []) {
    const lacking = positions.filter((position) => !keys.codeAt(position));
    if (!lacking.length) continue;
    const [least] = name ? positions.flatMap((position) => keys.at(position) ?? []).sort() : [];
    if (name) unkeyed.add(name);
    for (const position of lacking)
      keys.set(
        position,
        name ? (least ?? groups.find(keyOfName(name))) : lastResortKey(at(position), cusips.at(position)),
      );
  }
  return {
    keys,
    cusips,
    unkeyed,
    rootOf: (key) => groups.find(key),
    describedAs: (name) => byDescription().get(name) ?? [],
  };
}

/** Whether only its description says who issued a holding. */
export const hasInferredIssuer = ({ issuer, issuerKey }: Holding): boolean =>
  !issuer && Boolean(issuerKey?.startsWith(BY_NAME));

/** Whether only its loan number tells a mortgage's borrower from others. */
export const isOwnBorrower = (issuerKey: string): boolean => issuerKey.startsWith(BY_LOAN);
