import { groupBy } from '@ballast/core';
import type { BaseBook } from '../columns/base-book';
import { issuersOf } from '../columns/issuer-keys';
import { statedColumns } from '../columns/stated-columns';
import type { Placed } from '../classify';
import type { StatedHolding } from '../holding';
import { issuerNameOf } from '../issuer-names';
import { describedIssuer, keyOfName, linksOf } from '../issuers';

type Changes = ReadonlyMap<number, { readonly given: StatedHolding }>;

/** The holdings whose issuer a purchase could join to another: all that are linked to it by number, name or description. */
function linkedTo(bought: readonly StatedHolding[], base: BaseBook): number[] {
  const { issuers, stated } = base;
  const unkeyed = new Set(bought.filter((given) => !linksOf(given).length).map(describedIssuer));
  const [keys, names] = [new Set<string>(), new Set<string>()];
  const positions: number[] = [];
  function addIssuer(key: string | undefined): void {
    if (key === undefined || keys.size === keys.add(key).size) return;
    for (const position of base.positionsOf(key)) positions.push(position);
  }
  function followDescription(given: StatedHolding): void {
    const name = describedIssuer(given);
    if (!name || !(unkeyed.has(name) || issuers.unkeyed.has(name)) || names.size === names.add(name).size) return;
    addIssuer(issuers.rootOf(keyOfName(name)));
    for (const position of issuers.describedAs(name)) addIssuer(issuers.keys.at(position));
  }

  for (const given of bought) {
    for (const link of linksOf(given)) addIssuer(issuers.rootOf(link));
    followDescription(given);
  }
  // The list grows as it is read.
  if (unkeyed.size || issuers.unkeyed.size)
    for (const position of positions) followDescription({ description: stated.valueAt('description', position) });
  return positions;
}

/** The issuer key of each changed holding, and of each other whose key the purchases change. */
function changedKeys(base: BaseBook, changes: Changes): Map<number, string | undefined> {
  const { stated, issuers } = base;
  const keys = new Map(Array.from(changes.keys(), (position) => [position, issuers.keys.at(position)]));
  const bought = [...changes].flatMap(([position, { given }]) =>
    position < stated.length ? [] : [[position, given] as const],
  );
  if (!bought.length) return keys;
  const linked = linkedTo(
    bought.map(([, given]) => given),
    base,
  ).map((position) => [position, stated.recordAt(position)] as const);
  const all = [...linked, ...bought];
  const found = issuersOf(statedColumns(all.map(([, given]) => given))).keys;
  all.forEach(([position], at) => {
    if (found.at(at) !== issuers.keys.at(position)) keys.set(position, found.at(at));
  });
  return keys;
}

/**
 * The issuer of each changed holding, and of each other whose issuer has changed with it. A purchase can show two issuers
 * to be one, and any trade can change which holding gives an issuer its name.
 */
export function issuerChanges(base: BaseBook, changes: Changes): Placed[] {
  const keys = changedKeys(base, changes);
  const moved = groupBy(keys.keys(), (position) => keys.get(position));
  const touched = new Set([...moved.keys(), ...Array.from(keys.keys(), (position) => base.issuers.keys.at(position))]);
  return [...touched].flatMap((issuerKey) => {
    const own = moved.get(issuerKey) ?? [];
    if (issuerKey === undefined) return own.map((position) => ({ position }));
    const all = [...own, ...base.positionsOf(issuerKey).filter((position) => !keys.has(position))];
    const issuerName = issuerNameOf(all.map((position) => changes.get(position)?.given ?? base.viewAt(position)));
    return (issuerName === base.issuerName(issuerKey) ? own : all).map((position) => ({
      issuerKey,
      issuerName,
      position,
    }));
  });
}
