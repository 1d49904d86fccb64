import { groupBy } from '@ballast/core';
import { CodedColumn } from '@ballast/tables';
import { describedIssuer, keyOfName, keyOfNumber, lastResortKey, statedKey } from '../issuers';
import { cusipsIn } from './cusips';
import { holdingViews, type StatedColumns } from './stated-columns';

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

export interface Issuers {
  /** The same for all holdings of one issuer. */
  readonly keys: CodedColumn<string>;
  readonly cusipSorts: Uint8Array;
  /** The described issuers of the holdings that have neither an issuer number nor a stated issuer. */
  readonly unkeyed: ReadonlySet<string>;
  /** The key that stands for all that are joined to one. */
  rootOf(key: string): string;
  describedAs(name: string): readonly number[];
}

/** A shared issuer number or a shared stated issuer joins holdings. A description only places one that has neither. */
export function issuersOf(stated: StatedColumns): Issuers {
  const viewAt = holdingViews(stated);
  const { sorts: cusipSorts, codes, numbers } = cusipsIn(stated);
  const keys = CodedColumn.blank<string>(stated.length);
  const codeOfNumber = numbers.map((number) => keys.codeFor(number ? keyOfNumber(number) : undefined));
  codes.forEach((code, position) => (keys.codes[position] = codeOfNumber[code] ?? 0));

  const groups = new Groups();
  const names = stated.coded('issuer')?.map(statedKey);
  for (let position = 0; names && position < stated.length; position += 1) {
    const [number, name] = [keys.at(position), names.at(position)];
    if (!number) keys.set(position, name);
    else if (name) groups.merge(number, name);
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
      keys.set(position, name ? (least ?? groups.find(keyOfName(name))) : lastResortKey(viewAt(position)));
  }
  return {
    keys,
    cusipSorts,
    unkeyed,
    rootOf: (key) => groups.find(key),
    describedAs: (name) => byDescription().get(name) ?? [],
  };
}
