import { Book, type Holding, familyOf } from '@ballast/book';
import type { Filing } from '@ballast/capital';
import { groupBy, type InputGroup } from '@ballast/core';
import { ESTIMATES, groupAt } from './input-groups';

const DATE: InputGroup = { id: 'asOf', label: 'The date' };
const MARKET: InputGroup = { id: 'market', label: 'The curve, the date and pricing assumptions' };
const OF_MARKET = [['curve'], ['pricing', 'hullWhite'], ['pricing', 'prepayment'], ['pricing', 'cashFlows']].map(
  groupAt,
);

/** The paths at which two parts of a filing differ. */
function differences(one: unknown, other: unknown, path: readonly string[] = []): (readonly string[])[] {
  if (typeof (one ?? other) !== 'object') return one === other ? [] : [path];
  const [from, to] = [Object(one), Object(other)] as Record<string, unknown>[];
  const keys = new Set([...Object.keys(from ?? {}), ...Object.keys(to ?? {})]);
  return [...keys].flatMap((key) => differences(from?.[key], to?.[key], [...path, key]));
}

const inputsOf = ({ format, company, asOf, note, sources, holdings, fromHistory, curve, ...sections }: Filing) => ({
  ...sections,
  curve: curve ?? fromHistory?.curve?.points,
});

const estimatesOf = ({ fromHistory: { curve, models, ...estimates } = {} }: Filing) => estimates;

function changedFamilies(from: Filing, to: Filing): InputGroup[] {
  if (from.holdings === to.holdings) return [];
  const [before, after] = [from, to].map(({ holdings = Book.of([]) }) =>
    groupBy(holdings.holdings, ({ assetClass }) => familyOf(assetClass)),
  );
  const written = (holdings: readonly Holding[] = []): string =>
    holdings
      .map(({ position, ...fields }) => JSON.stringify(fields, Object.keys(fields).sort()))
      .sort()
      .join();
  return [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])].filter((family) => {
    const [one, other] = [before?.get(family), after?.get(family)];
    return one?.length !== other?.length || written(one) !== written(other);
  });
}

/** The groups of inputs in which two filings differ. */
export class ChangedInputs {
  readonly groups: readonly InputGroup[];
  readonly families: readonly InputGroup[];
  /** What moved the value of positions that stayed the same, if anything did. */
  readonly market?: InputGroup;

  constructor(from: Filing, to: Filing) {
    this.families = changedFamilies(from, to);
    const all = [
      ...this.families,
      ...differences(inputsOf(from), inputsOf(to)).map(groupAt),
      ...(differences(estimatesOf(from), estimatesOf(to)).length ? [ESTIMATES] : []),
    ];
    this.groups = [...new Map(all.map((group) => [group.id, group])).values()];
    const moved = [...OF_MARKET.filter((group) => this.has(group)), ...(from.asOf === to.asOf ? [] : [DATE])];
    this.market = moved.length > 1 ? MARKET : moved[0];
  }

  has({ id }: InputGroup): boolean {
    return id === this.market?.id || this.groups.some((group) => group.id === id);
  }
}
