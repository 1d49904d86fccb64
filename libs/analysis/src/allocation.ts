import { amountHeld, classNameOf, type Holding, nameOf } from '@ballast/book';
import { type CapitalGraph, Decimal, type DecimalText, quoted, refuse, totalOf } from '@ballast/core';
import { valuedFigure } from './case';
import { addingUpTo, isNegligible, type Part } from './exact-parts';
import { holdingMarginals, inputMarginals } from './marginal';

const plain = (value: string | undefined, otherwise: string) => ({ id: value ?? '', label: value ?? otherwise });

const GROUPINGS = {
  issuer: (holding: Holding) => ({
    id: holding.issuerKey ?? '',
    label: holding.issuerKey ? (holding.issuerName ?? nameOf(holding)) : 'No issuer',
  }),
  designation: ({ backing, designation }: Holding) =>
    plain(backing === 'government' ? 'Exempt' : designation, 'No designation'),
  assetClass: ({ assetClass }: Holding) => ({ id: assetClass, label: classNameOf(assetClass) }),
  segment: ({ segment }: Holding) => plain(segment, 'No segment'),
};

export type Grouping = keyof typeof GROUPINGS;
export const GROUPING_NAMES = Object.keys(GROUPINGS) as Grouping[];

export interface AllocationRow {
  readonly id: string;
  readonly label: string;
  readonly kind: 'holdings' | 'inputs' | 'remainder';
  readonly amount: DecimalText;
  /** The amount over the figure. */
  readonly share: DecimalText | null;
  readonly carryingValue: DecimalText | null;
}

interface Row extends Part {
  readonly label: string;
  readonly kind: AllocationRow['kind'];
  readonly size?: Decimal;
}

/**
 * Euler's allocation: each amount times its marginal. That adds up to the figure wherever charges are in proportion to
 * amounts. What bands and floors add to it is a row of its own.
 */
export function allocate(
  graph: CapitalGraph,
  key: string,
  holdings: readonly Holding[],
  by: Grouping,
): AllocationRow[] {
  const { value, unit } = valuedFigure(graph, key);
  if (unit !== 'dollars')
    refuse('INVALID_VALUE', `Only an amount of dollars can be allocated, and ${quoted(key)} is not one.`);
  const rows = new Map<string, Row>();
  const add = (kind: Row['kind'], group: { id: string; label: string }, amount: DecimalText, size?: Decimal): void => {
    const id = `${kind}:${group.id}`;
    const earlier = rows.get(id);
    // The least of an issuer's names, so that the order of its holdings does not matter.
    const label = earlier && earlier.label < group.label ? earlier.label : group.label;
    rows.set(id, {
      id,
      label,
      kind,
      amount: new Decimal(amount).plus(earlier?.amount ?? 0),
      size: size?.plus(earlier?.size ?? 0),
    });
  };
  for (const { holding, contribution } of holdingMarginals(graph, key, holdings))
    add('holdings', GROUPINGS[by](holding), contribution, amountHeld(holding));
  for (const { group, unit: of, contribution } of inputMarginals(graph, key))
    if (group && of === 'dollars') add('inputs', group, contribution);

  const remainder = new Decimal(value).minus(totalOf([...rows.values()].map(({ amount }) => amount)));
  if (!isNegligible(remainder))
    add('remainder', { id: '', label: 'Bands, floors and fixed amounts' }, remainder.toFixed());
  return addingUpTo(value, [...rows.values()]).map(({ size, ...row }) => ({
    ...row,
    share: value === '0' ? null : new Decimal(row.amount).dividedBy(value).toFixed(),
    carryingValue: size?.toFixed() ?? null,
  }));
}
