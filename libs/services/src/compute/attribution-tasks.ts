import {
  attribute,
  type AttributedHolding,
  attributedHoldings,
  type AttributionChoice,
  type Case,
  startingPoint,
  whatIf,
} from '@ballast/analysis';
import { unpackedAssessment } from '../assessments/assessment-rows';
import { type Range, type Slice, sliceOf } from '../paging';
import { LIST_IDS } from './list-tasks';
import type { Subject } from './subject';
import type { Tools } from './tools';
import type { AssessedWhatIf } from './what-if-tasks';
import { caseOf } from './workspace';

/** A figure, and the two filings between which it moved. */
export type AttributionQuestion = { readonly key: string } & (
  { readonly from: Subject; readonly to: Subject } | AssessedWhatIf
);

async function endsOf(question: AttributionQuestion, tools: Tools): Promise<[Case, Case]> {
  if ('from' in question) return [await caseOf(question.from, tools), await caseOf(question.to, tools)];
  const { subject, changes, after } = question;
  const before = await caseOf(subject, tools);
  const assessment = unpackedAssessment(after.rules, after.document);
  const { filing, rules } = await whatIf({ ...before, reassess: () => Promise.resolve(assessment) }, changes);
  // Both graphs must have one shape, for the change to fall on what was changed.
  const start = startingPoint(before.filing, before.assessment.graph).filing;
  const from =
    start === before.filing
      ? before
      : { ...before, filing: start, assessment: await before.reassess(start, before.rules) };
  return [from, { ...before, filing, rules, assessment }];
}

export const ATTRIBUTION_TASKS = {
  async attribution(question: AttributionQuestion, tools: Tools) {
    return attribute(question.key, ...(await endsOf(question, tools)));
  },

  async attributedHoldings(
    question: AttributionQuestion & { choice: AttributionChoice; range: Range },
    tools: Tools,
  ): Promise<Slice<AttributedHolding>> {
    const rows = await attributedHoldings(question.key, ...(await endsOf(question, tools)), question.choice);
    return sliceOf(rows, question.range, LIST_IDS.attributedHoldings);
  },
};
