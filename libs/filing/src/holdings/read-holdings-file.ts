import { Faults, type Notice, refuse } from '@ballast/core';
import {
  type Block,
  HeaderFinder,
  openTables,
  readBlock,
  sheetNames,
  squeezed,
  type TableContext,
} from '@ballast/tables';
import {
  type Candidate,
  checkTogether,
  isNamed,
  listsActivity,
  nameOf,
  reasonToDrop,
  reasonToPass,
} from './choose-tables';
import { completeHoldingsTable, type HoldingsTable } from './complete-table';
import { holdingDefaults } from './defaults';
import { Outline, sheetMeaning } from './outline';

export interface FiledTable extends HoldingsTable {
  readonly file: string;
  readonly block: Block;
  /** Whether messages name its sheet, as others have tables too. */
  readonly isAmongSheets: boolean;
}

const headingsOf = ({ header }: Block): string => squeezed(header.headings.join(''));

async function readEach(
  blocks: readonly Block[],
  finder: HeaderFinder,
  year: number,
  context: TableContext,
): Promise<Candidate[]> {
  const defaults = holdingDefaults(context);
  const candidates: Candidate[] = [];
  let outline = new Outline(undefined);
  let above: Block | undefined;
  for (const block of blocks) {
    if (above?.grid !== block.grid) outline = new Outline(sheetMeaning(block.grid.sheet, 'from2025'));
    // A table of another shape starts afresh, unless the one above was only a summary below the titles.
    else if (isNamed(above) && headingsOf(above) !== headingsOf(block)) outline.start();
    const own = { ...context, faults: new Faults(), warnings: [] as Notice[] };
    const table = await own.faults.attempt(() =>
      completeHoldingsTable(readBlock(block, finder, own), { block, outline, defaults, year }, own),
    );
    candidates.push({ block, table, holdings: table?.holdings ?? [], faults: own.faults, warnings: own.warnings });
    above = block;
  }
  return candidates;
}

function warnOfMixedUnits(tables: readonly Candidate[], { file, warnings }: TableContext): void {
  const isScaled = (table: Candidate): boolean => table.warnings.some(({ code }) => code === 'AMOUNTS_SCALED');
  for (const { block } of tables.some(isScaled) ? tables.filter((table) => !isScaled(table)) : []) {
    const message = `Amounts in ${nameOf(block)} were read in dollars, though others in this file are not.`;
    warnings.push({
      code: 'UNIT_ASSUMED',
      message,
      file,
      remedy: { purpose: 'To give all one unit', option: 'amountsIn' },
    });
  }
}

/** Reads every table of holdings in a file, and says which others it left out. */
export async function readHoldingsFile(bytes: Buffer, year: number, context: TableContext): Promise<FiledTable[]> {
  const { file, layout, options, faults, warnings } = context;
  const finder = new HeaderFinder(layout, options);
  const { blocks, passedOver } = await openTables(file, bytes, options, finder, warnings);
  const leaveOut = (block: Block, reason: string): void => {
    const remedy = block.grid.isHidden ? ({ purpose: 'To read it', option: 'sheet' } as const) : undefined;
    if (block.header.claims.size > 1)
      warnings.push({ code: 'SHEET_NOT_READ', message: `Left out ${nameOf(block)}, as ${reason}.`, file, remedy });
  };
  if (passedOver.length) {
    const message = `These sheets look like holdings too, and were left out: ${sheetNames(passedOver)}.`;
    warnings.push({ code: 'SHEET_NOT_READ', message, file });
  }

  const reasons = new Map(blocks.map((block) => [block, reasonToPass(block, blocks, context)]));
  const best = blocks.reduce((a, b) => (b.header.score > a.header.score ? b : a));
  const wanted = blocks.filter((block) => !reasons.get(block));
  if (!wanted.length && listsActivity(best))
    refuse('NOT_HOLDINGS', 'This part of the schedule lists trades or totals, not what is held. Use its Part 1.', {
      file,
      row: best.header.row,
    });
  const read = await readEach(wanted.length ? wanted : [best], finder, year, context);
  for (const candidate of read) reasons.set(candidate.block, reasonToDrop(candidate, read));
  for (const [block, reason] of reasons) if (reason) leaveOut(block, reason);

  const kept = read.filter(({ block }) => !reasons.get(block));
  const isAmongSheets = blocks.some(({ grid }) => grid !== best.grid);
  const before = faults.count;
  for (const candidate of kept) {
    const place = isAmongSheets ? { sheet: candidate.block.grid.sheet } : {};
    faults.adopt(candidate.faults, place);
    for (const warning of candidate.warnings) warnings.push({ ...warning, ...place });
  }
  const filled = kept.filter(({ holdings }) => holdings.length);
  // Rows that were refused have their own faults.
  if (!filled.length && faults.count === before)
    faults.add('EMPTY_FILE', 'There are no rows of data below the header.', { file, row: best.header.row });
  checkTogether(filled, context);
  warnOfMixedUnits(filled, context);
  return kept.flatMap(({ table, block }) => (table ? { ...table, file, block, isAmongSheets } : []));
}
