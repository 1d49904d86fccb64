import { describeNotice, type Unit } from '@ballast/core';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { DISCLAIMER, type Subject } from '../subject';
import { FIRST_ROW, layOut, type Page, type Row } from './layout';

const FORMATS: Partial<Record<Unit, string>> = {
  dollars: '#,##0',
  dollarsSquared: '0.000E+00',
  ratio: '0.00%',
  count: '#,##0',
};
const WIDTHS = [70, 20, 44, 48, 60];
const MAX_TEXT_LENGTH = 32_000;
const INPUT_BLUE = '#0000FF';
const OVERLAP =
  'Totals of holdings overlap: one bond can be in its designation’s total and its issuer’s. The NAIC’s largest issuers, the convexity method, the contracts withdrawn and priced values are fixed at their original values. For a trade, or where a result shows #N/A, use a what-if.';

// A string cell is never evaluated, whatever it starts with.
const text = (value = '', style: { fontWeight?: 'bold' } = {}): Cell =>
  value ? { type: String, value: value.slice(0, MAX_TEXT_LENGTH), ...style } : null;

function valueCell({ value, formula, unit }: Row): Cell {
  const format = FORMATS[unit];
  if (formula) return { type: 'Formula', value: formula, format };
  return value === null
    ? { type: String, value: 'n/a', align: 'right' }
    : { type: Number, value: Number(value), format, textColor: INPUT_BLUE };
}

const sheetOf = ({ name, title, rows }: Page, remarks: readonly string[]) => ({
  sheet: name,
  stickyRowsCount: FIRST_ROW - 1,
  columns: WIDTHS.map((width) => ({ width })),
  data: [
    [text(title, { fontWeight: 'bold' })],
    ['Figure', 'Value', 'Source', 'Key', 'Note'].map((heading) => text(heading, { fontWeight: 'bold' })),
    ...rows.map((row) => [text(row.label), valueCell(row), text(row.source), text(row.key), text(row.note)]),
    ...remarks.map((remark) => [text(remark)]),
  ],
});

/** The writer stores formulas alone, which previews and protected views would show as empty. */
function withResults(workbook: Uint8Array, pages: readonly Page[]): Uint8Array {
  const files = unzipSync(workbook);
  pages.forEach(({ rows }, at) => {
    const path = `xl/worksheets/sheet${at + 1}.xml`;
    const xml = strFromU8(files[path] ?? new Uint8Array()).replace(
      /<c r="B(\d+)"[^>]*><f>[^<]*<\/f>/g,
      (cell, row: string) => {
        const value = rows[Number(row) - FIRST_ROW]?.value;
        return value ? `${cell}<v>${Number(value)}</v>` : cell;
      },
    );
    files[path] = strToU8(xml);
  });
  return zipSync(files);
}

/** The whole graph as a workbook of live formulas, a sheet for each page. */
export async function workbook({ name, asOf, rules, graph, warnings }: Subject): Promise<Uint8Array> {
  const { summary, pages } = layOut(graph);
  const all = [
    { name: 'Summary', title: `${name}, as of ${asOf}, under ${rules}, in dollars`, rows: summary },
    ...pages,
  ];
  const remarks = ['', DISCLAIMER, OVERLAP, '', ...warnings.map((warning) => describeNotice(warning))];
  return withResults(await writeExcelFile(all.map((page, at) => sheetOf(page, at ? [] : remarks))).toBuffer(), all);
}
