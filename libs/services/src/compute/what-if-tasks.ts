import {
  attribute,
  changedFiling,
  type Changes,
  type FigureChange,
  figureChanges,
  startingPoint,
  whatIf,
} from '@ballast/analysis';
import { headlinesOf } from '@ballast/capital';
import { describeNotice, type IsoDate } from '@ballast/core';
import { readTrades } from '@ballast/filing';
import type { Revision } from '@ballast/store';
import type { TableOptions } from '@ballast/tables';
import { packedAssessment, unpackedAssessment } from '../assessments/assessment-rows';
import { type Files, openFiles } from '../files';
import { prepareReading } from '../imports/prepare-reading';
import { WHAT_IF_FILE } from '../imports/replacement';
import type { Subject } from './subject';
import type { Tools } from './tools';
import { assessmentOf, caseOf, storedReading } from './workspace';

interface Question {
  readonly subject: Subject;
  readonly changes: Changes;
}

/** A what-if that has been assessed. It carries the result, so that any worker can go on without assessing it again. */
export interface AssessedWhatIf extends Question {
  readonly after: { readonly rules: string; readonly document: Uint8Array };
}

export const WHAT_IF_TASKS = {
  readTrades({ file, asOf, options }: { file: Files; asOf: IsoDate; options?: TableOptions }) {
    const { names, source } = openFiles(file);
    return readTrades(names[0] ?? '', source, asOf, options);
  },

  async whatIf({ subject, changes }: Question, tools: Tools) {
    const before = await caseOf(subject, tools);
    const { assessment } = await whatIf(before, changes);
    const earlier = new Set(before.assessment.warnings.map((warning) => describeNotice(warning)));
    return {
      after: { rules: assessment.rules, document: packedAssessment(assessment) },
      warnings: assessment.warnings,
      newWarnings: assessment.warnings.filter((warning) => !earlier.has(describeNotice(warning))),
    };
  },

  async whatIfFigures(
    { subject, after, keys }: AssessedWhatIf & { keys?: readonly string[] | null },
    tools: Tools,
  ): Promise<FigureChange[]> {
    const before = await assessmentOf(subject, tools);
    const wanted = keys ?? headlinesOf(before.graph).map(({ key }) => key);
    return figureChanges(before, unpackedAssessment(after.rules, after.document), wanted);
  },

  async whatIfAttribution({ subject, changes, after, key }: AssessedWhatIf & { key: string }, tools: Tools) {
    const before = await caseOf(subject, tools);
    const assessment = unpackedAssessment(after.rules, after.document);
    const { filing, rules } = await whatIf({ ...before, reassess: () => Promise.resolve(assessment) }, changes);
    // Both graphs must have one shape, for the change to fall on what was changed.
    const start = startingPoint(before.filing, before.assessment.graph).filing;
    const from =
      start === before.filing
        ? before
        : { ...before, filing: start, assessment: await before.reassess(start, before.rules) };
    return attribute(key, from, { ...before, filing, rules, assessment });
  },

  async prepareWhatIf({ base, changes, company }: { base: Revision; changes: Changes; company: string }, tools: Tools) {
    const reading = await storedReading(base.id, tools);
    const { filing } = await changedFiling(startingPoint(reading.filing).filing, changes);
    const origin = `A what-if on ${base.companyId} as of ${base.asOf}, revision ${base.number}.`;
    const note = filing.note ? `${origin} ${filing.note}` : origin;
    return prepareReading({ file: WHAT_IF_FILE, filing: { ...filing, note }, warnings: [] }, { company });
  },
};
