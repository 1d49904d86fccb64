import {
  type NamedScenario,
  optimize,
  type PlanQuestion,
  returnOnCapital,
  type ReturnQuestion,
  type ReverseQuestion,
  reverseStress,
  stress,
  stressEach,
  type StressQuestion,
} from '@ballast/analysis';
import type { Notice } from '@ballast/core';
import { type Plan, readPlan, readScenario, type Scenario } from '@ballast/filing';
import { type Files, openFiles } from '../files';
import { type Range, sliceOf } from '../paging';
import { LIST_IDS } from './list-tasks';
import type { Subject } from './subject';
import type { Tools } from './tools';
import { caseOf } from './workspace';

interface Under {
  readonly subject: Subject;
  readonly scenario: Scenario;
}

/** In a list of files, the first is the document and the others are those that it names. */
export const PLANNING_TASKS = {
  async readScenario(files: Files) {
    const [{ names, source }, warnings] = [openFiles(files), [] as Notice[]];
    return { scenario: await readScenario(names[0] ?? '', source, warnings), file: names[0] ?? '', warnings };
  },

  async readPlan({ files, scenarios }: { files: Files; scenarios: readonly NamedScenario[] }) {
    const [{ names, source }, warnings] = [openFiles(files), [] as Notice[]];
    const named = (id: string) => scenarios.find((scenario) => scenario.id === id);
    return { plan: await readPlan(names[0] ?? '', source, named, warnings), warnings };
  },

  async stress({ subject, scenario, ...question }: Under & StressQuestion, tools: Tools) {
    return stress(await caseOf(subject, tools), scenario, question);
  },

  async stressEach(
    {
      company,
      subject,
      scenarios,
      keys,
    }: { company: string; subject: Subject; scenarios: readonly NamedScenario[]; keys: readonly string[] },
    tools: Tools,
  ) {
    return stressEach(company, await caseOf(subject, tools), scenarios, keys, tools.onProgress);
  },

  async reverseStress({ subject, scenario, ...question }: Under & ReverseQuestion, tools: Tools) {
    return reverseStress(await caseOf(subject, tools), scenario, question, tools.onProgress);
  },

  async returnOnCapital(
    { subject, range, ...question }: { subject: Subject; range: Range } & ReturnQuestion,
    tools: Tools,
  ) {
    const { rows, ...result } = await returnOnCapital(await caseOf(subject, tools), question);
    return { ...result, rows: sliceOf(rows, range, LIST_IDS.returns) };
  },

  async optimize({ subject, plan, ...question }: { subject: Subject; plan: Plan } & PlanQuestion, tools: Tools) {
    return optimize(await caseOf(subject, tools), plan, question, tools.onProgress);
  },
};
