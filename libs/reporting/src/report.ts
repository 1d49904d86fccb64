import type { CapitalGraph } from '@ballast/core';
import { toCsv } from './csv';
import { htmlReport } from './html/report';
import type { Subject } from './subject';

export const MEDIA_TYPES = {
  csv: 'text/csv',
  html: 'text/html',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
export type ReportFormat = keyof typeof MEDIA_TYPES;

export const figuresCsv = ({ lines }: CapitalGraph): string =>
  toCsv([
    ['key', 'value', 'unit', 'label', 'source', 'mark', 'isEntered', 'isReported', 'missing'],
    ...lines.map(({ key, value, unit, label, source, mark, isEntered = false, isReported = false, missing }) => [
      key,
      value,
      unit,
      label,
      source,
      mark,
      String(isEntered),
      String(isReported),
      missing?.join(' '),
    ]),
  ]);

export async function report(subject: Subject, format: ReportFormat): Promise<Uint8Array> {
  // The workbook writer is slow to load, and most commands never need it.
  if (format === 'xlsx') return (await import('./workbook/workbook')).workbook(subject);
  const text = format === 'html' ? htmlReport(subject) : `${figuresCsv(subject.graph)}\n`;
  return new TextEncoder().encode(text);
}
