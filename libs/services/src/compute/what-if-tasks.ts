import {
  changedFiling,
  type Changes,
  type FigureChange,
  figureChanges,
  startingPoint,
  whatIf,
} from '@ballast/analysis';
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
    return figureChanges(await assessmentOf(subject, tools), unpackedAssessment(after.rules, after.document), keys);
  },

  async prepareWhatIf({ base, changes, company }: { base: Revision; changes: Changes; company: string }, tools: Tools) {
    const reading = await storedReading(base.id, tools);
    const { filing } = await changedFiling(startingPoint(reading.filing).filing, changes);
    const origin = `A what-if on ${base.companyId} as of ${base.asOf}, revision ${base.number}.`;
    const note = filing.note ? `${origin} ${filing.note}` : origin;
    return prepareReading({ file: WHAT_IF_FILE, filing: { ...filing, note }, warnings: [] }, { company });
  },
};
