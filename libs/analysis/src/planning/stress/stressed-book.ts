import { type Book, type Group, groupsOf, type Holding, isGraded, SplitBook } from '@ballast/book';
import { counted, type Decimal, dollars, InputError, type Notice, refuse, totalOf, ZERO } from '@ballast/core';
import { ASSUMED_CORRELATION_PERCENT } from '@ballast/credit';
import type { Scenario, Selection } from '@ballast/filing';
import { criteriaFor, described } from '../selections';
import { ASSUMED_RECOVERY_PERCENT, isMortgage, leverageOf, lotMaker, migrates, type Shocks } from './lots';

const LISTS = ['default', 'downgrade', 'revalue'] as const;
const CAN = { default: 'can default', downgrade: 'can be downgraded', revalue: 'is held' };
const STRUCTURED = ['mbs', 'cmbs', 'abs', 'homeEquityAbs', 'clo'];

export interface StressOptions {
  /** The scenario is for many companies, so it may name a holding or an issuer that this one lacks. */
  readonly isShared?: boolean;
  /** It has been scaled up, so its defaults may come to more than all of a holding. */
  readonly isScaled?: boolean;
}

export interface StressedBook {
  readonly holdings: SplitBook;
  /** The carrying value that is lost, apart from that of holdings that are marked as ceded. */
  readonly loss: Decimal;
  /** The share of a holding's carrying value that counts in that. */
  readonly lostAt: (position: number) => Decimal;
  readonly warnings: readonly Notice[];
}

/** A mortgage has no grade, so it defaults only under a row that asks for it. */
function applies(list: (typeof LISTS)[number], row: Selection, traits: Partial<Holding>): boolean {
  if (list === 'revalue' || isGraded(traits)) return true;
  return list === 'default' && isMortgage(traits) && Boolean(row.assetClass ?? row.group ?? row.id ?? row.issuer);
}

/** The criteria of a row. One that names what is not held is a fault, unless the scenario is shared. */
export function selecting(row: Selection, book: Book, warnings: Notice[], { isShared }: StressOptions) {
  const held = book.portfolio();
  try {
    const criteria = criteriaFor(row, held, warnings);
    if (criteria.position?.length === 0) refuse('NO_HOLDINGS', 'No holding has this id or CUSIP.', row.place);
    return criteria;
  } catch (error) {
    if (isShared && error instanceof InputError && error.faults.every(({ code }) => code === 'NO_HOLDINGS'))
      return { position: [] };
    throw error;
  }
}

const carriedIn = (groups: readonly Group[]): Decimal =>
  totalOf(groups.map(({ tally }) => tally('carryingValue').total));

function assumptionsOf(
  { default: defaults = [], migration, recoveryPercent }: Scenario,
  groups: readonly Group[],
): Notice[] {
  const structured = carriedIn(
    groups.filter(({ traits }) => migrates(traits) && STRUCTURED.includes(traits.assetClass ?? '')),
  );
  const messages = [
    recoveryPercent === undefined &&
      (migration ?? defaults.some((row) => row.recoveryPercent === undefined)) &&
      `There is no recoveryPercent, so ${ASSUMED_RECOVERY_PERCENT}% is assumed.`,
    migration?.percentile &&
      `A period at a percentile is derived from the average year by one common factor, at a correlation of ${migration.correlationPercent ?? `an assumed ${ASSUMED_CORRELATION_PERCENT}`}%.`,
    migration &&
      !migration.transitions &&
      structured.gt(0) &&
      `S&P’s transition matrix is for corporate issuers, and was also applied to ${dollars(structured)} of structured securities.`,
  ];
  return messages.flatMap((message) => (message ? { code: 'STRESS_ASSUMED', message } : []));
}

/** The book after a scenario. Every selection is made on the book as it stood before. */
export function stressedBook(book: Book, scenario: Scenario, options: StressOptions): StressedBook {
  const warnings: Notice[] = [];
  const rows = LISTS.flatMap((list) => (scenario[list] ?? []).map((row) => ({ list, row })));
  const groups = groupsOf(
    book,
    rows.map(({ row }) => selecting(row, book, warnings, options)),
  );
  const lotsOf = lotMaker(scenario);
  const used = new Set<Selection>();
  const known = new Map<string, ReturnType<typeof lotsOf>>();

  function outcomeOf(group: Group): ReturnType<typeof lotsOf> {
    const { traits, selectedBy, statesBacking } = group;
    const { assetClass, designation, creditRating, backing, mortgageCategory, mortgageStatus } = traits;
    const id = [
      assetClass,
      designation,
      creditRating,
      backing,
      mortgageCategory,
      mortgageStatus,
      statesBacking,
      scenario.revalue && leverageOf(group),
      ...selectedBy,
    ].join();
    let outcome = known.get(id);
    if (outcome) return outcome;
    const own = selectedBy.flatMap((at) => rows[at] ?? []).filter(({ list, row }) => applies(list, row, traits));
    const shocks = Object.fromEntries(
      LISTS.map((name) => [name, own.flatMap(({ list, row }) => (list === name ? row : []))]),
    ) as unknown as Shocks;
    if (!options.isScaled && totalOf(shocks.default.map(({ percent = '100' }) => percent)).gt(100))
      refuse(
        'INVALID_VALUE',
        'With the rows before it, more than all of a holding would default.',
        shocks.default.at(-1)?.place,
      );
    for (const { row } of own) used.add(row);
    known.set(id, (outcome = lotsOf(group, shocks)));
    return outcome;
  }

  const holdings = new SplitBook(book, groups, (group) => outcomeOf(group).lots);
  const lostIn = (group?: Group): Decimal => (!group || group.traits.heldAs === 'ceded' ? ZERO : outcomeOf(group).lost);
  const losing = groups.filter((group) => !lostIn(group).isZero());
  const blanks = losing.reduce((count, { tally }) => count + tally('carryingValue').blanks, 0);
  if (blanks)
    warnings.push({
      code: 'RISK_OMITTED',
      message: `Without a carrying value, ${counted(blanks, 'holding')} add nothing to the loss.`,
    });
  // The published scenarios have a row for each grade, which many companies do not hold.
  for (const { row, list } of rows.filter((one) => !used.has(one.row) && one.row.place))
    warnings.push({
      code: 'NO_HOLDINGS',
      message: `This changes nothing: it selects ${described(row)}, and no such holding ${CAN[list]}.`,
      ...row.place,
    });
  rows.forEach(({ list, row }, at) => {
    if (list !== 'default' || !row.issuer) return;
    const spared = carriedIn(
      groups.filter(({ selectedBy, traits }) => selectedBy.includes(at) && !applies(list, row, traits)),
    );
    const message = `${dollars(spared)} of this issuer’s holdings, such as stock, cannot default. A row under revalue writes them down.`;
    if (spared.gt(0)) warnings.push({ code: 'NOT_MOVED', message, ...row.place });
  });
  return {
    holdings,
    loss: totalOf(losing.map((group) => lostIn(group).times(group.tally('carryingValue').total))),
    lostAt: (position) => lostIn(holdings.groupAt(position)),
    warnings: [...warnings, ...assumptionsOf(scenario, groups)],
  };
}
