import {
  MAX_SCENARIOS,
  mostExposedFirst,
  type NamedScenario,
  type Optimum,
  type PeerStress,
  type PlanQuestion,
  type ReturnQuestion,
  type ReverseQuestion,
  type ReverseStress,
  type StressQuestion,
  type StressResult,
} from '@ballast/analysis';
import { catalog, headlineKeys } from '@ballast/capital';
import { grouped, type IsoDate, type Notice, refuse } from '@ballast/core';
import type { Access } from './access';
import type { Budget } from './budget';
import type { CaseService } from './case.service';
import type { ComparisonService } from './comparison.service';
import type { Subject } from './compute/subject';
import type { Controls, Runner } from './compute/tasks';
import { authorizeFiles, type Files } from './files';
import type { Job } from './job-runner';
import type { JobService } from './job.service';
import type { Range } from './paging';
import type { FilingChoice } from './revisions';
import type { ScenarioChoice, ScenarioService } from './scenario.service';

const MAX_RUNS_IN_A_JOB = 5000;

export interface PeerQuestion {
  /** With neither these nor a group, all companies. */
  readonly companies?: readonly string[] | null;
  readonly group?: string | null;
  /** Each company's latest filing on or before it. */
  readonly asOf?: IsoDate | null;
  readonly rules?: string | null;
  /** All the built-in and stored ones by default. */
  readonly scenarios?: readonly ScenarioChoice[] | null;
  readonly keys?: readonly string[] | null;
}

/** A company, and its filing if it has one. */
export interface Peer {
  readonly company: string;
  readonly subject?: Subject;
}

const withWarnings = <T extends { readonly warnings: readonly Notice[] }>(
  result: T,
  earlier: readonly Notice[],
): T => ({
  ...result,
  warnings: [...earlier, ...result.warnings],
});

/** Stress tests, return on capital and the optimizer. Nothing is stored. */
export class PlanningService {
  constructor(
    private readonly access: Access,
    private readonly cases: CaseService,
    private readonly comparisons: ComparisonService,
    private readonly scenarios: ScenarioService,
    private readonly jobs: JobService,
    private readonly budget: Budget,
    private readonly runner: Runner,
  ) {}

  async stress(subject: Subject, choice: ScenarioChoice, question: StressQuestion): Promise<StressResult> {
    const { scenario, warnings } = await this.scenarios.choose(choice);
    // A stored scenario is for any company.
    const isShared = typeof choice === 'string';
    return withWarnings(
      await this.cases.runnerOn(subject).run('stress', { ...question, subject, scenario, isShared }),
      warnings,
    );
  }

  async peersOf(question: PeerQuestion): Promise<Peer[]> {
    const latest = await this.comparisons.latestFilings(question);
    return Promise.all(
      latest.map(async ({ company, revision }) => ({
        company: company.id,
        subject: revision && (await this.cases.of(revision, question.rules)),
      })),
    );
  }

  async stressPeers(peers: readonly Peer[], question: PeerQuestion, controls?: Controls): Promise<PeerStress[]> {
    const scenarios = await this.scenariosOf(question);
    this.budget.spend('analyses', peers.length * scenarios.length);
    return this.stressAll(peers, scenarios, question, controls);
  }

  async startStressPeers(question: PeerQuestion): Promise<Job> {
    const [peers, scenarios] = [await this.peersOf(question), await this.scenariosOf(question)];
    if (peers.length * scenarios.length > MAX_RUNS_IN_A_JOB)
      refuse('TOO_LARGE', `A job may run up to ${grouped(MAX_RUNS_IN_A_JOB)} pairs of a company and a scenario.`);
    const companies = peers.map(({ company }) => company);
    return this.jobs.start('peerStress', companies, (controls) => this.stressAll(peers, scenarios, question, controls));
  }

  async reverseStress(
    subject: Subject,
    choice: ScenarioChoice,
    question: ReverseQuestion,
    controls?: Controls,
  ): Promise<ReverseStress> {
    return (await this.reversal(subject, choice, question))(controls);
  }

  async startReverseStress(filing: FilingChoice, choice: ScenarioChoice, question: ReverseQuestion): Promise<Job> {
    return this.jobs.start(
      'reverseStress',
      [filing.company],
      await this.reversal(await this.cases.stored(filing), choice, question),
    );
  }

  /** The purchases of a plan are the candidates. */
  async returnOnCapital(subject: Subject, question: ReturnQuestion, range: Range, planFiles?: Files) {
    const { plan, warnings } = planFiles ? await this.readPlan(planFiles) : { plan: undefined, warnings: [] };
    const candidates = [...(question.candidates ?? []), ...(plan?.buy ?? [])];
    return withWarnings(
      await this.cases.runnerOn(subject).run('returnOnCapital', { ...question, candidates, subject, range }),
      warnings,
    );
  }

  async optimize(subject: Subject, files: Files, question: PlanQuestion, controls?: Controls): Promise<Optimum> {
    return (await this.optimization(subject, files, question))(controls);
  }

  async startOptimization(filing: FilingChoice, files: Files, question: PlanQuestion): Promise<Job> {
    return this.jobs.start(
      'optimum',
      [filing.company],
      await this.optimization(await this.cases.stored(filing), files, question),
    );
  }

  /** The files are read first, so that a fault in one is the request's and not the job's. */
  private async optimization(subject: Subject, files: Files, question: PlanQuestion) {
    const { plan, warnings } = await this.readPlan(files);
    return async (controls?: Controls) =>
      withWarnings(
        await this.cases.runnerOn(subject).run('optimize', { ...question, subject, plan }, controls),
        warnings,
      );
  }

  private async reversal(subject: Subject, choice: ScenarioChoice, question: ReverseQuestion) {
    const { scenario, warnings } = await this.scenarios.choose(choice);
    return async (controls?: Controls) =>
      withWarnings(
        await this.cases.runnerOn(subject).run('reverseStress', { ...question, subject, scenario }, controls),
        warnings,
      );
  }

  private async readPlan(files: Files) {
    authorizeFiles(this.access, files);
    return this.runner.run('readPlan', { files, scenarios: await this.scenarios.all() });
  }

  private async scenariosOf({ scenarios: choices, keys }: PeerQuestion): Promise<NamedScenario[]> {
    for (const key of keys ?? []) catalog().entry(key);
    if ((choices?.length ?? 0) > MAX_SCENARIOS)
      refuse('TOO_LARGE', `Up to ${MAX_SCENARIOS} scenarios can be run at once.`);
    if (!choices) return this.scenarios.all();
    return Promise.all(choices.map(async (choice) => (await this.scenarios.choose(choice)).scenario));
  }

  private async stressAll(
    peers: readonly Peer[],
    scenarios: readonly NamedScenario[],
    question: PeerQuestion,
    controls: Controls = {},
  ): Promise<PeerStress[]> {
    const keys = question.keys ?? headlineKeys('summary').slice(0, 1);
    const results: PeerStress[][] = [];
    for (const { company, subject } of peers) {
      const done = results.length;
      const onProgress = (share: number): void => controls.onProgress?.((done + share) / peers.length);
      results.push(
        subject
          ? await this.cases
              .runnerOn(subject)
              .run('stressEach', { company, subject, scenarios, keys }, { ...controls, onProgress })
          : scenarios.map(({ id }) => ({
              company,
              scenario: id,
              missing: 'The company has no filing on or before the date.',
            })),
      );
    }
    return mostExposedFirst(results.flat());
  }
}
