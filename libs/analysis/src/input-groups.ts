import { familyOf, type HoldingSelection, type ModelDescription, selectionOf } from '@ballast/book';
import { modelNamed } from '@ballast/capital';
import { type GraphNode, type InputGroup, type InputGrouping, inputPathOf, words } from '@ballast/core';

export const SEVERAL: InputGroup = { id: 'holdings', label: 'Holdings, as they are grouped for a charge' };

/** A key in camel case as a label. */
export const titled = (name: string): string => words(name).replace(/^./, (letter) => letter.toUpperCase());

function groupOfHoldings({ anyOf }: HoldingSelection): InputGroup {
  const [first = SEVERAL, ...others] = anyOf.flatMap(
    ({ assetClass }) => assetClass?.map((name) => (name ? familyOf(name) : SEVERAL)) ?? SEVERAL,
  );
  return others.every(({ id }) => id === first.id) ? first : SEVERAL;
}

function groupInModel(
  { key, title, inputGroups }: ModelDescription,
  [name = '', ...under]: readonly string[],
): InputGroup {
  const grouping = (inputGroups as Readonly<Record<string, InputGrouping>>)[name] ?? words(name);
  if (typeof grouping === 'string') return { id: `${key}.${name}`, label: `${title}: ${grouping}` };
  if ('joins' in grouping) return grouping.joins;
  const inner = under.find((step) => Object.hasOwn(grouping.each, step)) ?? '';
  return { id: `${key}.${name}.${inner}`, label: `${title}: ${grouping.each[inner] ?? words(name)}` };
}

/** The group of the input at a path in the filing. */
export function groupAt([root = '', ...steps]: readonly string[]): InputGroup {
  const model = modelNamed(root);
  return model ? groupInModel(model, steps) : { id: root, label: titled(root) };
}

export const ESTIMATES: InputGroup = { id: 'estimates', label: 'Ballast’s estimates' };

/** Whether a leaf is a total that can be shared among holdings. */
export const isOfHoldings = ({ selection, pricedAs }: GraphNode): boolean =>
  pricedAs !== undefined || (selection !== undefined && selection.measure !== 'issuers');

/** The part of the filing that a leaf comes from. Factors and constants come from none. */
export function groupOf(leaf: GraphNode): InputGroup | undefined {
  const selection = selectionOf(leaf);
  if (selection) return groupOfHoldings(selection);
  if (leaf.operation === 'estimate') return ESTIMATES;
  if (leaf.operation !== 'input' || !leaf.origin) return undefined;
  return groupAt(inputPathOf(leaf.origin).split('.'));
}
