import { grouped, refuse } from '@ballast/core';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Extraction, Report } from './pdfium';
import type { PdfPage } from './words';

const PDF_LIMITS = { megabytes: 100, pages: 5000, seconds: 120 };

export interface PdfOptions {
  /** The share of the pages that has been read. */
  readonly onProgress?: (share: number) => void;
  readonly limits?: Partial<typeof PDF_LIMITS>;
  /** The worker's script, if it is not beside this code. */
  readonly worker?: URL;
}

const MAX_WORKERS = 2;

/** Only a worker can be stopped in the middle of a page. Rejects with an abort when time is up. */
async function onWorkers(
  script: URL,
  task: Omit<Extraction, 'first' | 'step'>,
  seconds: number,
  report: (one: Report) => void,
): Promise<void> {
  const step = Math.min(availableParallelism(), MAX_WORKERS);
  const workers = Array.from({ length: step }, (_, first) =>
    new Worker(script, { workerData: { ...task, first, step }, execArgv: [] }).on('message', report),
  );
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    await Promise.all(workers.map((worker) => once(worker, 'exit', { signal })));
  } finally {
    await Promise.all(workers.map((worker) => worker.on('error', () => undefined).terminate()));
  }
}

/** Every page of a PDF, with the words of those whose squashed text matches `wanted`. */
export async function readPdf(file: string, bytes: Buffer, wanted: string, options: PdfOptions): Promise<PdfPage[]> {
  const { megabytes, pages: maxPages, seconds } = { ...PDF_LIMITS, ...options.limits };
  const shorter = 'Save the pages up to Schedule D Part 1A as a PDF of their own.';
  const damaged = (): never =>
    refuse('MALFORMED_FILE', 'The PDF is damaged or incomplete. Download it again.', { file });
  if (!bytes.subarray(0, 1024).includes('%PDF-')) refuse('MALFORMED_FILE', 'This is not a PDF.', { file });
  if (bytes.length > megabytes * 1e6) refuse('TOO_LARGE', `A PDF may be up to ${megabytes} MB. ${shorter}`, { file });

  const reports: Report[] = [];
  const report = (one: Report): void => {
    reports.push(one);
    if (one.kind === 'page') options.onProgress?.(reports.length / one.of);
  };
  const task = { bytes, wanted, maxPages };
  const script = options.worker ?? new URL('pdf-worker.js', import.meta.url);
  try {
    // The script is there only in a build.
    if (existsSync(script)) await onWorkers(script, task, seconds, report);
    else await (await import('./pdfium')).extract({ ...task, first: 0, step: 1 }, report);
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError')
      refuse('TOO_LARGE', `The PDF took over ${seconds} seconds to read. ${shorter}`, { file });
    if (name === 'RuntimeError') damaged();
    throw error;
  }

  const pages = reports.map((one) => {
    if (one.kind === 'page') return one.page;
    if (one.cause === 'damaged') return damaged();
    if (one.cause === 'password')
      return refuse('PROTECTED_FILE', 'The PDF needs a password. Save a copy without one.', { file });
    return refuse(
      'TOO_LARGE',
      `The PDF has ${grouped(one.of ?? 0)} pages, and may have ${grouped(maxPages)}. ${shorter}`,
      { file },
    );
  });
  return pages.sort((a, b) => a.number - b.number);
}
