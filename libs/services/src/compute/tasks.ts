import { simulateBook } from '@ballast/analysis';
import { assess, BUILT_IN_RULES, type Filing, type Reading } from '@ballast/capital';
import { type Assumptions, bondFactors } from '@ballast/credit';
import { readAllRates, readRuleSet } from '@ballast/filing';
import type { TableOptions } from '@ballast/tables';
import { assessmentRows } from '../assessments/assessment-rows';
import { unpack, unpackedInput } from '../documents';
import { type Files, openFiles } from '../files';
import { prepareImport, prepareReading } from '../imports/prepare-import';
import { previewImport } from '../imports/preview-import';
import { filingOf, type PortableRules, rulesOf, type Variant } from './portable';
import type { Tools } from './tools';

interface Stored {
  readonly revisionId: string;
  /** Its input, still packed. */
  readonly document: Uint8Array;
  readonly rules: PortableRules;
}

/** The work that can take seconds. Inputs and results are plain data, so that it can run on another thread. */
const TASKS = {
  assess({ revisionId, document, variant, rules }: Stored & { variant: Variant }, { onProgress }: Tools) {
    const filing = filingOf(unpackedInput(revisionId, document).filing, variant);
    const { graph, ...rest } = assess(filing, rulesOf(rules), onProgress);
    return { ...rest, document: graph.document };
  },

  derive({ document, rules, id, revisionId }: Stored & { id: string }) {
    const { filing, warnings } = unpack(document) as Reading;
    const assessment = assess(filing, rulesOf(rules));
    return assessmentRows(id, revisionId, { ...assessment, warnings: [...warnings, ...assessment.warnings] });
  },

  prepareReading: ({ reading, company }: { reading: Reading; company: string }) => prepareReading(reading, { company }),

  prepareImport,

  previewImport,

  readRates({ files, options }: { files: Files; options: TableOptions }) {
    const { names, source } = openFiles(files);
    return readAllRates(names, source, options);
  },

  readRuleSet(file: Files) {
    const {
      names: [name = ''],
      source,
    } = openFiles(file);
    return readRuleSet(name, source, BUILT_IN_RULES);
  },

  bondFactors: (assumptions: Assumptions, { onProgress }: Tools) => bondFactors(assumptions, onProgress),

  simulateBook: (
    { filing, rules, assumptions }: { filing: Filing; rules: PortableRules; assumptions: Assumptions },
    { onProgress }: Tools,
  ) => simulateBook(filing, rulesOf(rules), assumptions, onProgress),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0];
export type TaskResult<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>;

export interface Controls extends Tools {
  readonly signal?: AbortSignal;
}

export interface Runner {
  run<N extends TaskName>(name: N, input: TaskInput<N>, controls?: Controls): Promise<TaskResult<N>>;
  close(): Promise<void>;
}

/** For a command, which has nothing else to do while it waits. */
export const ON_THIS_THREAD: Runner = {
  run: async (name, input, controls = {}) =>
    (await (TASKS[name] as (input: unknown, tools: Tools) => unknown)(input, controls)) as never,
  close: () => Promise.resolve(),
};
