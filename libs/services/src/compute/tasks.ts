import { rateEstimates, simulateBook } from '@ballast/analysis';
import { BUILT_IN_RULES } from '@ballast/capital';
import type { IsoDate, Notice } from '@ballast/core';
import { type Assumptions, bondFactors } from '@ballast/credit';
import { readAllRates, readRuleSet } from '@ballast/filing';
import { RateHistory } from '@ballast/rates';
import { report, type ReportFormat, type Subject as ReportSubject } from '@ballast/reporting';
import type { TableOptions } from '@ballast/tables';
import { assessmentRows } from '../assessments/assessment-rows';
import { displayParts } from '../assessments/display-parts';
import { unpackReading } from '../documents';
import { type Files, openFiles } from '../files';
import { prepareImport } from '../imports/prepare-import';
import { previewImport } from '../imports/preview-import';
import { parseRequest } from '../imports/uploads';
import { ATTRIBUTION_TASKS } from './attribution-tasks';
import { LIST_TASKS } from './list-tasks';
import { PLANNING_TASKS } from './planning-tasks';
import { type PortableRules, rulesOf } from './portable';
import { isStored, type Subject } from './subject';
import type { Tools } from './tools';
import { WHAT_IF_TASKS } from './what-if-tasks';
import { assessmentOf, assessReading, readingOf, storedReading } from './workspace';

interface Derivation {
  readonly id: string;
  readonly revisionId: string;
  /** The revision's input, if it is at hand. */
  readonly document?: Uint8Array;
  readonly rules: PortableRules;
}

interface ReportRequest {
  readonly subject: Subject;
  readonly format: ReportFormat;
  readonly details: Pick<ReportSubject, 'name' | 'history'> & { asOf: IsoDate; warnings: readonly Notice[] };
}

/** All work that grows with a book. Inputs and results are plain data, so that it can run on another thread. */
const TASKS = {
  ...ATTRIBUTION_TASKS,
  ...LIST_TASKS,
  ...PLANNING_TASKS,
  ...WHAT_IF_TASKS,

  async derive({ id, revisionId, document, rules }: Derivation, tools: Tools) {
    const reading = document ? unpackReading(document) : await storedReading(revisionId, tools);
    return assessmentRows(id, revisionId, assessReading(reading, rulesOf(rules)));
  },

  async report({ subject, format, details }: ReportRequest, tools: Tools) {
    return report({ ...(await assessmentOf(subject, tools)), ...details }, format);
  },

  displayParts,

  parseRequest,

  prepareImport,

  previewImport,

  readRates({ files, options }: { files: Files; options: TableOptions }) {
    const { names, source } = openFiles(files);
    return readAllRates(names, source, options);
  },

  async rateEstimates(question: Parameters<typeof rateEstimates>[1], { rateDays }: Tools) {
    return rateEstimates(new RateHistory((await rateDays?.()) ?? []), question);
  },

  readRuleSet(file: Files) {
    const {
      names: [name = ''],
      source,
    } = openFiles(file);
    return readRuleSet(name, source, BUILT_IN_RULES);
  },

  bondFactors: (assumptions: Assumptions, { onProgress }: Tools) => bondFactors(assumptions, onProgress),

  async simulateBook({ subject, assumptions }: { subject: Subject; assumptions: Assumptions }, tools: Tools) {
    const reading = await readingOf(subject, tools);
    const rules = isStored(subject) ? rulesOf(subject.rules) : subject.rules;
    return simulateBook(reading.filing, rules, assumptions, tools.onProgress);
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0];
export type TaskResult<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>;

export interface Controls extends Tools {
  /** In place of the request's own. */
  readonly signal?: AbortSignal;
  /** No request is waiting for it. */
  readonly isJob?: boolean;
  readonly isBrief?: boolean;
  /** The revision that it reads, so that a worker which has it in memory can be preferred. */
  readonly revisionId?: string;
  /** Buffers of the input that the caller gives up, so that they need not be copied. */
  readonly transfer?: readonly ArrayBuffer[];
  /** Called when it has stopped waiting for a worker. */
  readonly onStart?: () => void;
}

/** Runs one request's tasks. */
export interface Runner {
  run<N extends TaskName>(name: N, input: TaskInput<N>, controls?: Controls): Promise<TaskResult<N>>;
}

/** Where a process's tasks run. */
export interface Workers {
  /** The signal stops every task that has none of its own. */
  runnerFor(user: string, signal?: AbortSignal): Runner;
  close(): Promise<void>;
}

export const ON_THIS_THREAD: Runner = {
  async run(name, input, controls = {}) {
    controls.onStart?.();
    return (await (TASKS[name] as (input: unknown, tools: Tools) => unknown)(input, controls)) as never;
  },
};

/** For a command, which has nothing else to do while it waits. */
export const NO_WORKERS: Workers = { runnerFor: () => ON_THIS_THREAD, close: () => Promise.resolve() };
