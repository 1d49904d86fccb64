import type { GraphNode, Selection } from '@ballast/core';
import { BOND_CLASSES } from './asset-classes';
import type { Holding, Measure } from './holding';

export type Trait = keyof Holding;
export type Criteria = { readonly [T in Trait]?: readonly (NonNullable<Holding[T]> | null)[] };

/** The holdings in a leaf. Among criteria, null stands for "not given". */
export interface HoldingSelection extends Selection {
  readonly measure: Measure | 'issuers';
  readonly times?: 'beta';
  readonly anyOf: readonly Criteria[];
}

export const ON_BALANCE_SHEET = { heldAs: [null, 'own', 'ceded'] } as const satisfies Criteria;

export const UNAFFILIATED = { affiliated: [null, false] } as const satisfies Criteria;

/** What S&P's models charge: the assets whose performance the company bears, wherever they are held. */
export const AT_OWN_RISK = {
  heldAs: [null, 'own', 'assumed', 'subsidiary', 'guaranteedSeparateAccount'],
} as const satisfies Criteria;

const entriesOf = (criteria: Criteria) => Object.entries(criteria) as [Trait, readonly unknown[]][];

export function meets(holding: Holding, criteria: Criteria): boolean {
  for (const trait in criteria) {
    const allowed: readonly unknown[] | undefined = criteria[trait as Trait];
    if (allowed && !allowed.includes(holding[trait as Trait] ?? null)) return false;
  }
  return true;
}

const MAX_VALUES_SHOWN = 12;

function describeValues(trait: Trait, allowed: readonly unknown[]): string {
  if (trait === 'assetClass' && allowed.join() === BOND_CLASSES.join()) return 'any kind of bond';
  if (allowed.length > MAX_VALUES_SHOWN) return `one of ${allowed.length}`;
  return allowed.map((value) => (value === null ? 'not given' : JSON.stringify(value))).join(' or ');
}

const USUAL_HELD_AS = [ON_BALANCE_SHEET, AT_OWN_RISK].map(({ heldAs }) => heldAs.join());

const describeCriteria = (criteria: Criteria): string =>
  entriesOf(criteria)
    .filter(([trait, allowed]) => trait !== 'heldAs' || !USUAL_HELD_AS.includes(allowed.join()))
    .map(([trait, allowed]) => `${trait} is ${describeValues(trait, allowed)}`)
    .join(', ');

export function selecting(rule: Omit<HoldingSelection, 'description'>): HoldingSelection {
  const { measure, times, anyOf } = rule;
  const what = measure === 'issuers' ? 'count of issuers' : `total ${times ? `${measure} × ${times}` : measure}`;
  return { ...rule, description: `${what} of holdings where ${anyOf.map(describeCriteria).join('; or where ')}` };
}

/** Only `selecting` makes selections, so one in a graph is always of holdings. */
export const selectionOf = ({ selection }: GraphNode) => selection as HoldingSelection | undefined;
