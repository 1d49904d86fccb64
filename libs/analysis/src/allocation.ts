import { type Book, classNameOf, type Holding, nameOf } from '@ballast/book';
import { modelNamed } from '@ballast/capital';
import { Decimal, type DecimalText, groupBy, quoted, refuse, totalOf } from '@ballast/core';
import { absolute, powerOfTen, scaledText } from '@ballast/tables';
import { type Assessed, valuedFigure } from './case';
import { exactDifference, PLACES } from './exact-parts';
import { type HoldingShares, sizesBy, unitsOf } from './holding-shares';
import type { Listing } from './listing';
import { contributionsTo, inputMarginals } from './marginal';

const plain = (value: string | undefined, otherwise: string) => ({ id: value ?? '', label: value ?? otherwise });

/** By a trait that all the holdings of a cell share. */
const OF_CELLS = {
  designation: ({ backing, designation }: Partial<Holding>) =>
    plain(backing === 'government' ? 'Exempt' : designation, 'No designation'),
  assetClass: ({ assetClass = 'bond' }: Partial<Holding>) => ({ id: assetClass, label: classNameOf(assetClass) }),
  segment: ({ segment }: Partial<Holding>) => plain(segment, 'No segment'),
};

export type Grouping = 'issuer' | keyof typeof OF_CELLS;
export const GROUPING_NAMES = ['issuer', ...Object.keys(OF_CELLS)] as Grouping[];

export interface AllocationRow {
  readonly id: string;
  readonly label: string;
  readonly kind: 'holdings' | 'inputs' | 'remainder';
  readonly amount: DecimalText;
  /** The amount over the figure. */
  readonly share: DecimalText | null;
  readonly carryingValue: DecimalText | null;
  /** Why an input takes a large share with the opposite sign. */
  readonly note?: string;
}

/** There may be one for each issuer, so a part's amount is a whole number, and its label is found only if it is read. */
interface Part {
  readonly id: string;
  readonly kind: AllocationRow['kind'];
  readonly label: () => string;
  /** In units of the last of `PLACES`. */
  readonly amount: bigint;
  readonly size?: () => DecimalText;
  readonly note?: string;
}

const decimalOf = (units: bigint, places: number): Decimal => new Decimal(scaledText(units, places));

/** Half up, as `Decimal` rounds. */
function rounded(units: bigint, places: number): bigint {
  if (places <= PLACES) return units * powerOfTen(PLACES - places);
  const divisor = powerOfTen(places - PLACES);
  return (units + (units < 0n ? -divisor : divisor) / 2n) / divisor;
}

/** Each holding's group, as a code, and each code's id and label. */
function groupsOf({ base }: Book, by: Grouping) {
  if (by !== 'issuer') {
    const groups = base.cells.map(({ traits }) => OF_CELLS[by](traits));
    const ids = groups.map(({ id }) => id);
    const firsts = new Map(ids.map((id, code) => [id, code] as const).reverse());
    const codes = ids.map((id) => firsts.get(id) ?? 0);
    return {
      codes: base.cellCodes.map((cell) => codes[cell] ?? 0),
      ids,
      labelOf: (code: number) => groups[code]?.label ?? '',
    };
  }
  const { codes, values: ids } = base.issuers.keys;
  function labelOf(code: number): string {
    const key = ids[code];
    if (key === undefined) return 'No issuer';
    // The least of its holdings' names, so that their order does not matter.
    return (
      base.issuerName(key) ?? Array.from(base.positionsOf(key), (at) => nameOf(base.holdingAt(at))).sort()[0] ?? ''
    );
  }
  return { codes, ids, labelOf };
}

function holdingParts(contributions: HoldingShares, by: Grouping) {
  const { book } = contributions;
  const [shares, sizes] = [contributions.scaled(), sizesBy(book, 'carryingValue', 'par', 'marketValue')];
  const { codes, ids, labelOf } = groupsOf(book, by);
  const totals = new Array<{ amount: bigint; size: bigint } | undefined>(ids.length).fill(undefined);
  codes.forEach((code, position) => {
    const total = (totals[code] ??= { amount: 0n, size: 0n });
    total.amount += shares.at(position);
    total.size += sizes.at(position);
  });

  let all = 0n;
  const parts: Part[] = [];
  totals.forEach((total, code) => {
    if (!total) return;
    all += total.amount;
    parts.push({
      id: `holdings:${ids[code] ?? ''}`,
      kind: 'holdings',
      label: () => labelOf(code),
      amount: rounded(total.amount, shares.places),
      size: () => decimalOf(total.size, sizes.places).toFixed(),
    });
  });
  return { parts, total: decimalOf(all, shares.places) };
}

const LARGE_SHARE = '0.05';

function noteOn(path: string, amount: Decimal, whole: DecimalText): string | undefined {
  if (!amount.lt(0) || !new Decimal(whole).gt(0) || amount.abs().lt(new Decimal(whole).times(LARGE_SHARE)))
    return undefined;
  const [model, input = ''] = path.split('.');
  return (
    modelNamed(model)?.reliefs?.[input] ??
    'More of this lowers the figure, so the other rows add up to more than the whole.'
  );
}

/**
 * Euler's allocation: each amount times its marginal. That adds up to the figure wherever charges are in proportion to
 * amounts. What bands and floors add to it is a row of its own.
 */
export function allocate(assessed: Assessed, key: string, by: Grouping): Listing<AllocationRow> {
  const { graph } = assessed.assessment;
  const { value, unit } = valuedFigure(graph, key);
  if (unit !== 'dollars')
    refuse('INVALID_VALUE', `Only an amount of dollars can be allocated, and ${quoted(key)} is not one.`);
  const contributions = contributionsTo(assessed, key);
  const { parts, total } = holdingParts(contributions, by);
  const inputs = [
    ...inputMarginals(graph, key).filter((input) => input.group && input.unit === 'dollars'),
    ...contributions.priced.contracts.map(({ group, amount }) => ({ group, path: group.id, contribution: amount })),
  ];
  const totalIn = (some: typeof inputs): Decimal => totalOf(some.map(({ contribution }) => contribution));
  for (const [id = '', own] of groupBy(inputs, ({ group }) => group?.id)) {
    const [label = ''] = own.map(({ group }) => group?.label).sort();
    const note = noteOn(own[0]?.path ?? '', totalIn(own), value);
    parts.push({ id: `inputs:${id}`, kind: 'inputs', label: () => label, amount: unitsOf(totalIn(own), PLACES), note });
  }
  const amount = unitsOf(new Decimal(value).minus(total).minus(totalIn(inputs)), PLACES);
  if (amount)
    parts.push({ id: 'remainder:', kind: 'remainder', label: () => 'Bands, floors and fixed amounts', amount });

  const sorted = parts
    .map((part) => ({ part, size: absolute(part.amount) }))
    .sort((a, b) => (a.size === b.size ? (a.part.id < b.part.id ? -1 : 1) : a.size > b.size ? -1 : 1))
    .map(({ part }) => part);
  // Quotients round in their 50th digit, so the largest takes up what that leaves.
  const others = sorted.slice(1).reduce((sum, part) => sum + part.amount, 0n);
  function rowOf(part: Part): AllocationRow {
    const own =
      part === sorted[0]
        ? exactDifference(value, scaledText(others, PLACES))
        : decimalOf(part.amount, PLACES).toFixed();
    const share = value === '0' ? null : new Decimal(own).dividedBy(value).toFixed();
    return {
      id: part.id,
      label: part.label(),
      kind: part.kind,
      amount: own,
      share,
      carryingValue: part.size?.() ?? null,
      note: part.note,
    };
  }
  return {
    length: sorted.length,
    slice: (from, to) => sorted.slice(from, to).map(rowOf),
    indexOfId: (id) => sorted.findIndex((part) => part.id === id),
  };
}
