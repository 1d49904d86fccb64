import type { Faults } from '@ballast/core';
import { type Cell, codeOf, isBlank, Misread, squeezed, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { kindOf, PLAIN_CONVENTIONS, valueParser } from './cells/value-parser';
import type { Grid } from './csv';
import { type Header, isUnit } from './headings';
import type { TableLayout } from './layout';

export interface TableRow {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly cells: readonly Cell[];
  /**
   * `labelled` says that it is a total. `ofClass` says so too, but is classified like an item. `likely` and `possible`
   * are totals only if the rows above add up to them.
   */
  readonly total?: 'labelled' | 'ofClass' | 'likely' | 'possible';
}

const TOTAL_WORD = /\b(sub-? ?)?totals?\b|^sum$/i;
// Schedule D numbers its subtotal lines 0109999999 and so on.
const TOTAL_LABEL = /\bsub-? ?total|^\d*9999+\.? .*total|^(grand |page )?totals?( ?[-:(]|$)|^sum$/i;
const FILLER =
  /\b(grand|totals?|of|all|bonds?|holdings|portfolio|naic|class|designation|category|long|short|term|[1-6](\.?[a-g])?)\b|\W/gi;

const saysTotal = (text: string): boolean =>
  TOTAL_LABEL.test(text) || (TOTAL_WORD.test(text) && !text.replace(FILLER, ''));

/** Whether a row has a valid choice or rating, which makes it an item that lacks its numbers, and no note. */
function codeTest({ fields }: TableLayout, columns: ReadonlyMap<string, number>): (cells: readonly Cell[]) => boolean {
  const coded = [...columns].flatMap(([name, at]) => {
    const schema = fields[name];
    return schema && ['choice', 'rating', 'designation'].includes(kindOf(schema) ?? '')
      ? { at, parse: valueParser(schema, PLAIN_CONVENTIONS) }
      : [];
  });
  return (cells) =>
    coded.map(({ at, parse }) => parse(cells[at])).some((value) => value && !(value instanceof Misread));
}

/** Parts the rows below a header into those with data or totals, and the notes that have neither. */
export function sortRows(grid: Grid, header: Header, columns: ReadonlyMap<string, number>, layout: TableLayout) {
  const numeric = [...columns].flatMap(([name, at]) => {
    const schema = layout.fields[name];
    return schema && ['amount', 'number', 'percent'].includes(kindOf(schema) ?? '') ? at : [];
  });
  const headerKey = squeezed(grid.rows[header.to]?.join('') ?? '');
  const totalledAt = columns.get(layout.totalled ?? '');
  const hasNames = layout.names?.some((name) => columns.has(name)) ?? false;
  const isItem = layout.classifies ? undefined : codeTest(layout, columns);
  const rows: TableRow[] = [];
  const notes: TableRow[] = [];

  grid.rows.forEach((cells, index) => {
    const row = index + 1;
    if (index >= header.from && index <= header.to) return;
    const code = (field: string): string => codeOf(cells[columns.get(field) ?? -1]);
    if (index > header.to && layout.identifies?.(code)) return void rows.push({ row, cells });

    const filled = cells.map(textOf).filter((text) => !/^[-=_ ]*$/.test(text));
    if (!filled.length) return;
    if (index < header.from) return void notes.push({ row, cells });

    const amount = codeOf(cells[totalledAt ?? -1]);
    const hasNumber = (): boolean => numeric.some((at) => looksNumeric(codeOf(cells[at])));
    const isClassified = layout.classifies?.(code) ?? false;
    if (!isClassified && !hasNumber() && !isItem?.(cells)) {
      const isSplitSentence =
        (filled[0] ?? '').split(' ').length > 2 && cells.slice(1).every((cell) => /^( |$)/.test(String(cell)));
      const isProse =
        filled.length === 1
          ? !/^\W*\d\S*$/.test(amount)
          : isSplitSentence || (totalledAt !== undefined && isBlank(amount) && filled.length < 3);
      const isUnits = index === header.to + 1 && filled.every(isUnit);
      if (isProse || isUnits || squeezed(cells.join('')) === headerKey) return void notes.push({ row, cells });
    }

    const isUnnamed = hasNames && !layout.names?.some(code);
    const isBare = layout.classifies !== undefined && filled.every((text) => looksNumeric(text) || isBlank(text));
    const mentionsTotal = filled.some((text) => TOTAL_WORD.test(text));
    let total: TableRow['total'];
    if (filled.some(saysTotal)) total = isClassified ? 'ofClass' : 'labelled';
    else if (mentionsTotal || isUnnamed || isBare)
      total = isClassified ? (mentionsTotal || isUnnamed ? 'possible' : undefined) : 'likely';
    rows.push({ row, cells, total });
  });
  return { rows, notes };
}

/** In a text file, a separator too many or too few moves every later value into the wrong column. */
export function evenRows(rows: readonly TableRow[], header: Header, file: string, faults: Faults): TableRow[] {
  const headed = header.headings.length;
  const widths = new Map<number, number>();
  for (const { cells, total } of rows) if (!total) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  const usual =
    [...widths].sort((a, b) => b[1] - a[1] || Number(b[0] === headed) - Number(a[0] === headed))[0]?.[0] ?? headed;
  // Some programs leave off every row's empty last cells.
  const isTrimmed = usual < headed;

  return rows.filter(({ row, cells, total }) => {
    const spills = cells.length > headed && cells.slice(headed).some(textOf);
    if (
      total === 'labelled' ||
      (!spills && (cells.length === usual || cells.length === headed || (isTrimmed && cells.length < headed)))
    )
      return true;
    const advice =
      cells.length > headed
        ? 'Put quotation marks around a cell that contains the separator.'
        : 'A cell is missing, or the file is cut short.';
    faults.add('UNEVEN_ROW', `The row has ${cells.length} cells, and the header has ${headed}. ${advice}`, {
      file,
      row,
    });
    return false;
  });
}
