import { parseDesignation, parseRating, type Rating, ratingFromDesignation, RATINGS } from '@ballast/book';
import { Faults, type Notice, quoted, refuse } from '@ballast/core';
import { DEFAULTED, rowOf, type Transitions } from '@ballast/credit';
import { type Cell, codeOf, gridsOf, isBlank, type Row } from '@ballast/tables';

const WITHDRAWN = /^(nr|wr|wd|not rated|withdraw.*)$/i;
const TOTAL = /^(total|sum|count|issuers)$/i;
/** Rounding leaves a row a little off its whole. Withdrawals that it leaves out take up to about a fifth. */
const [LEAST_TOTAL, MOST_TOTAL] = [0.7, 1.005];
const ROUNDING = 0.02;

function gradeOf(cell: Cell | undefined): Rating | undefined {
  const label = codeOf(cell);
  if (/^(def(ault(ed)?)?|(naic )?6)$/i.test(label)) return 'D';
  if (/^(CCC ?(\/|-|to) ?C|Caa ?(\/|-|to) ?C|Caa)$/i.test(label)) return 'CCC';
  const letter = ({ Aa: 'AA', Baa: 'BBB', Ba: 'BB', 'Ca-C': 'CC' } as const)[label];
  const designation = parseDesignation(label);
  return letter ?? (label ? parseRating(label) : undefined) ?? (designation && ratingFromDesignation(designation));
}

const gradesIn = ({ cells }: Row): number =>
  new Set(cells.slice(1).flatMap((cell) => (typeof cell === 'string' && gradeOf(cell)) || [])).size;

function rateOf(cell: Cell | undefined): number {
  const text = codeOf(cell).replace(/\s*%$/, '').replace(',', '.');
  return isBlank(text) ? 0 : /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

/** Reads a one-year matrix that has a row for each starting rating, and a column for each ending one. */
export async function readTransitions(file: string, bytes: Buffer, warnings: Notice[]): Promise<Transitions> {
  const grids = await gridsOf(file, bytes, {}, ({ rows }) => Math.max(0, ...rows.slice(0, 20).map(gradesIn)), warnings);
  const isHeader = (row: Row): boolean => gradesIn(row) > 2 && row.cells.slice(1).some((cell) => gradeOf(cell) === 'D');
  const rows = grids.find((grid) => grid.rows.some(isHeader))?.rows ?? [];
  const header = rows.find(isHeader);
  if (!header)
    refuse('MISSING_COLUMN', 'No row has ratings as its headings, with D for default, as a transition matrix does.', {
      file,
    });

  const faults = new Faults();
  const columns = header.cells.map((cell, at) => ({ at, heading: codeOf(cell), to: gradeOf(cell) })).slice(1);
  const body = rows.slice(rows.indexOf(header) + 1);
  for (const { at, heading, to } of columns) {
    const place = { file, row: header.row, column: heading };
    const hasRates = body.some(({ cells }) => rateOf(cells[at]) > 0);
    if (heading && !to && hasRates && !WITHDRAWN.test(heading) && !TOTAL.test(heading))
      faults.add('NOT_A_RATING', `${quoted(heading)} is not a rating.`, place);
    else if (to && to !== 'D' && columns.some((other) => other.to === to && other.at < at))
      faults.add('INVALID_VALUE', `Two columns are for ${to}.`, place);
  }

  const transitions: Partial<Record<Rating, Partial<Record<Rating, number>>>> = {};
  for (const { row, cells } of body) {
    const from = gradeOf(cells[0]);
    const rates = columns.flatMap(({ at, heading, to }) => (to ? { to, heading, rate: rateOf(cells[at]) } : []));
    if (
      from === 'D' ||
      (!from && ([WITHDRAWN, TOTAL].some((label) => label.test(codeOf(cells[0]))) || !rates.some(({ rate }) => rate)))
    )
      continue;
    const total = rates.reduce((sum, { rate }) => sum + rate, 0);
    const share = total > 2 ? total / 100 : total;
    const withdrawn = columns.filter(({ heading }) => WITHDRAWN.test(heading)).map(({ at }) => rateOf(cells[at]));
    const whole = share * (1 + withdrawn.reduce((sum, rate) => sum + rate, 0) / total);
    const unread = rates.find(({ rate }) => Number.isNaN(rate));
    const fault = (message: string, column?: string): void =>
      faults.add('INVALID_VALUE', message, { file, row, column });
    if (!from) fault(`${quoted(codeOf(cells[0]))} is not a rating.`);
    else if (transitions[from]) fault(`${from} is given twice. Give one matrix, for one year.`);
    else if (unread) fault('This must be a rate, and not negative.', unread.heading);
    else if (share < LEAST_TOTAL || share > MOST_TOTAL)
      fault(`The row adds up to ${(share * 100).toFixed(1)}%, and not to 100% less withdrawals.`);
    else if (withdrawn.length && Math.abs(whole - 1) > ROUNDING)
      fault(`With its withdrawals, the row adds up to ${(whole * 100).toFixed(1)}%, and not to 100%.`);
    else {
      const own: Partial<Record<Rating, number>> = (transitions[from] = {});
      for (const { to, rate } of rates) own[to] = (own[to] ?? 0) + rate;
      // NAIC 1 is three letters, and what stays in it keeps its own.
      const { [from]: stays, ...moves } = own;
      if (parseDesignation(codeOf(cells[0])) === '1')
        for (const letter of ['AAA', 'AA', 'A'] as const) transitions[letter] ??= { ...moves, [letter]: stays };
    }
  }
  faults.throwIfAny();
  const lacking = RATINGS.slice(0, DEFAULTED).filter((_, notch) => !rowOf(transitions, notch));
  if (lacking.length)
    refuse('MISSING_VALUE', `The matrix has no row for ${lacking.join(', ')}, or for their letter.`, { file });
  return transitions;
}
