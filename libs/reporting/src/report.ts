import { headlineKeys } from '@ballast/capital';
import type { CapitalGraph } from '@ballast/core';
import type { FilingChoice, Store } from '@ballast/store';
import { toCsv } from './csv';
import { htmlReport } from './html/report';
import type { Subject } from './subject';
import { trend } from './trend';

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

/** A stored filing, with the company's ratios up to its date. */
export async function storedSubject(store: Store, choice: FilingChoice): Promise<Subject> {
  const {
    assessment,
    filing: { asOf },
  } = await store.caseOf(choice);
  const history = await trend(store, {
    companies: [choice.company],
    keys: headlineKeys('history'),
    to: asOf,
    rules: choice.rules,
  });
  return { ...assessment, name: history[0]?.company.name ?? choice.company, asOf, history };
}

export async function report(subject: Subject, format: ReportFormat): Promise<Uint8Array> {
  // The workbook writer is slow to load, and most commands never need it.
  if (format === 'xlsx') return (await import('./workbook/workbook')).workbook(subject);
  return new TextEncoder().encode(format === 'html' ? htmlReport(subject) : `${figuresCsv(subject.graph)}\n`);
}
