import { carryingValueOf, type StatedHolding } from '@ballast/book';
import { type Decimal, type Faults, type Notice, quoted, type Remedy, totalOf } from '@ballast/core';
import type { Block, Sequence, TableContext } from '@ballast/tables';
import type { HoldingsTable } from './complete-table';
import { DESIGNATING } from './layout';
import { labelOf } from './outline';
import { overlapsAmong } from './overlaps';
import { scheduleHeaded, scheduleNamed } from './schedules';
import { areOtherCompanies, differ } from './scope';

/** A table that was read, with its faults and warnings held back until it is known to be wanted. */
export interface Candidate {
  readonly block: Block;
  readonly table?: HoldingsTable;
  readonly holdings: Sequence<StatedHolding>;
  readonly faults: Faults;
  readonly warnings: readonly Notice[];
}

const NAMES = ['cusip', 'isin', 'id', 'issuer', 'description'];
const TRADES =
  /^(?!.*(block|for sale)).*\b(sales|sold|purchases|acquisitions|acquired|disposals|dispositions|trades|transactions)\b/i;
const SUMMARY = /summary|pivot|recap|totals|top \d+|watch ?list/i;
const OTHER_PERIOD = /\b(prior|previous|last year|py|old|backup|copy|pro ?forma|proposed)\b|\(2\)$/i;

export const isNamed = ({ header }: Block): boolean => NAMES.some((field) => header.claims.has(field));

/** A table's name in a message. */
export const nameOf = ({ grid, header }: Block): string =>
  `the table at row ${header.row}${grid.sheet === undefined ? '' : ` of sheet ${quoted(grid.sheet)}`}`;

export function listsActivity({ titles, header, grid }: Block): boolean {
  const titled = [...titles.map(labelOf), grid.sheet ?? ''].map(scheduleNamed).findLast(Boolean);
  return (titled ?? scheduleHeaded(header.headings))?.schedule === 'activity';
}

/** Why a table is left out without being read, where others remain. */
export function reasonToPass(block: Block, all: readonly Block[], { options }: TableContext): string | undefined {
  const { grid, header } = block;
  const isChosen = options.sheet !== undefined;
  if (listsActivity(block) || (!isChosen && TRADES.test(grid.sheet ?? '')))
    return 'it lists trades or totals, not what is held';
  if (grid.isHidden && !isChosen) return 'the sheet is hidden';
  const othersHaveValues = all.some((other) => other.header.isComplete && other.header.claims.has('carryingValue'));
  if (!header.isComplete || (othersHaveValues && !header.claims.has('carryingValue')))
    return 'no column gives its carrying values';
  return undefined;
}

const isIdentified = ({ holdings }: Candidate): boolean => holdings.some(({ cusip, isin, id }) => cusip ?? isin ?? id);

/** Why a table that was read is left out after all. */
export function reasonToDrop(candidate: Candidate, all: readonly Candidate[]): string | undefined {
  const { block, holdings } = candidate;
  if (isIdentified(candidate)) return undefined;
  const rank = (one: Candidate): number => (isIdentified(one) ? 2 : Number(isNamed(one.block)));
  const detailed = all.filter((other) => rank(other) > rank(candidate));
  if (!detailed.length) return undefined;

  const sum = carryingValueOf(holdings);
  const sums = detailed.map((other) => carryingValueOf(other.holdings));
  const isNear = (other: Decimal): boolean => !sum.isZero() && other.minus(sum).abs().lte(sum.abs().dividedBy(10_000));
  const isSummary = !isNamed(block) || SUMMARY.test([block.grid.sheet, ...block.titles.map(labelOf)].join());
  const saysWhat = holdings.some(
    (holding) => holding.assetClass ?? holding.backing ?? DESIGNATING.find((name) => holding[name]),
  );
  if ((isSummary || !saysWhat) && [totalOf(sums), ...sums].some(isNear)) return 'it adds up the other tables';
  return saysWhat || !isSummary ? undefined : 'it does not say what its rows are';
}

/** Refuses tables of one file that may not belong in one book. The user settles that by naming sheets or rows. */
export function checkTogether(kept: readonly Candidate[], { file, options, faults }: TableContext): void {
  function refuseBoth(first: Candidate, second: Candidate, problem: string): void {
    const { grid, header, body } = second.block;
    const isOneSheet = first.block.grid === grid;
    if (isOneSheet ? options.keepRows : options.sheet) return;
    const sheets = [first, second].map(({ block }) => block.grid.sheet ?? '');
    const remedy: Remedy = isOneSheet
      ? {
          purpose: 'To leave out the latter',
          option: 'skipRows',
          values: [`${header.row}-${body.at(-1)?.row ?? header.row}`],
        }
      : { purpose: 'To read one or both', option: 'sheet', values: [...sheets, sheets.join(',')] };
    const message = `Adding up ${nameOf(first.block)} and ${nameOf(second.block)} could count holdings twice: ${problem}.`;
    faults.add(isOneSheet ? 'AMBIGUOUS_TABLE' : 'AMBIGUOUS_SHEET', message, { file, row: header.row, remedy });
  }

  const before = faults.count;
  for (const second of kept) {
    const { date, company } = second.table ?? {};
    const otherDate = kept.find(({ table }) => table?.date);
    const otherCompany = kept.find(({ table }) => table?.company);
    const named = kept.find((other) => other !== second && isNamed(other.block));
    const sheet = second.block.grid.sheet ?? '';
    if (date && otherDate?.table?.date && differ(date, otherDate.table.date))
      refuseBoth(otherDate, second, `they are dated ${otherDate.table.date} and ${date}`);
    else if (company && otherCompany?.table?.company && areOtherCompanies(company, otherCompany.table.company))
      refuseBoth(otherCompany, second, `they are of ${quoted(otherCompany.table.company)} and ${quoted(company)}`);
    else if (named && named.block.grid !== second.block.grid && OTHER_PERIOD.test(sheet))
      refuseBoth(named, second, 'the latter may be another version of the book');
    else if (
      named &&
      (SUMMARY.test(sheet) ||
        (!isNamed(second.block) && second.holdings.some(({ assetClass = 'bond' }) => assetClass === 'bond')))
    )
      refuseBoth(named, second, 'the latter may be a summary');
  }
  if (faults.count > before) return;
  for (const { first, second } of overlapsAmong(kept))
    if (first.block.grid !== second.block.grid) refuseBoth(first, second, 'they list the same securities');
}
