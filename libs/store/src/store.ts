import { awaitsPriorYears, type Case, changedFiling, type Changes, isCaveat } from '@ballast/capital';
import { firstFew, quoted, refuse } from '@ballast/core';
import type { Assumptions } from '@ballast/credit';
import { AssessmentCache } from './assessment-cache';
import { AssessmentRepository } from './assessment.repository';
import { Assessor } from './assessor';
import { CompanyRepository } from './company.repository';
import { type Controls, flattened, ON_THIS_THREAD, type Runner } from './compute/tasks';
import type { PoolOptions } from './compute/worker-pool';
import { Database, type DatabaseOptions } from './database';
import { commitImport, type Imported } from './importer';
import { type Job, Jobs } from './jobs';
import { PeerGroupRepository } from './peer-group.repository';
import type { PreparedImport, SentImport } from './prepare-import';
import { RateRepository } from './rate.repository';
import { type Revision, revisionAt, RevisionRepository } from './revision.repository';
import { RuleSetRepository } from './rule-set.repository';

/** A stored filing by its exact date and revision, each the latest by default, and the rules to apply. */
export interface FilingChoice {
  readonly company: string;
  readonly asOf?: string | null;
  readonly revision?: number | null;
  readonly rules?: string | null;
}

export interface StoreOptions extends DatabaseOptions {
  /** Where long work runs. On this thread by default. */
  readonly workers?: PoolOptions;
}

const WHAT_IF = 'what-if';

export class Store {
  readonly companies: CompanyRepository;
  readonly revisions: RevisionRepository;
  readonly ruleSets: RuleSetRepository;
  readonly rates: RateRepository;
  readonly peerGroups: PeerGroupRepository;
  readonly assessor: Assessor;
  readonly jobs: Jobs;

  private constructor(
    private readonly database: Database,
    readonly runner: Runner,
  ) {
    this.jobs = new Jobs(database);
    this.companies = new CompanyRepository(database);
    this.peerGroups = new PeerGroupRepository(database, this.companies);
    this.revisions = new RevisionRepository(database);
    this.rates = new RateRepository(database);
    this.ruleSets = new RuleSetRepository(database);
    this.assessor = new Assessor(
      this.revisions,
      new AssessmentCache(this.revisions, new AssessmentRepository(database), this.ruleSets, runner),
      this.ruleSets,
      runner,
    );
  }

  /** Opens the database, creating or migrating it first if need be. */
  static async open(url: string, { workers, ...options }: StoreOptions = {}): Promise<Store> {
    const database = await Database.open(url, options);
    return new Store(
      database,
      workers ? new (await import('./compute/worker-pool')).WorkerPool(workers) : ON_THIS_THREAD,
    );
  }

  async commit(prepared: readonly PreparedImport[]): Promise<Imported[]> {
    const imported = await commitImport(this.database, prepared);
    // A filing read alone may lack earlier years that the store has.
    const waiting = imported.filter(({ warnings }) => warnings.some(({ message }) => awaitsPriorYears(message)));
    const completed = await this.assessor.whole(waiting);
    return imported.map((filing) => {
      const caveats = completed[waiting.indexOf(filing)]?.warnings.filter(isCaveat);
      return caveats
        ? { ...filing, warnings: [...filing.warnings.filter((warning) => !isCaveat(warning)), ...caveats] }
        : filing;
    });
  }

  async importSent(sent: SentImport, controls: Controls): Promise<Imported[]> {
    const prepared = await this.runner.run('prepareSent', sent, { ...controls, rateDays: () => this.rates.days() });
    if (controls.signal?.aborted) refuse('CANCELLED', 'The import was cancelled.');
    return this.commit(prepared);
  }

  async startBookSimulation(choice: FilingChoice, assumptions: Assumptions): Promise<Job> {
    const { filing, rules } = await this.caseOf(choice);
    return this.jobs.start('simulatedBook', (controls) =>
      this.runner.run('simulateBook', { filing, rules: flattened(rules), assumptions }, controls),
    );
  }

  async caseOf(choice: FilingChoice, signal?: AbortSignal): Promise<Case> {
    return this.assessor.caseOf({ revision: await this.chosen(choice), rules: choice.rules }, signal);
  }

  /** Stores a filing as changed under a company's id, which may be new. */
  async saveWhatIf(choice: FilingChoice, changes: Changes, company: string): Promise<Imported[]> {
    if (changes.factors?.length)
      refuse('INVALID_VALUE', 'Factors are no part of a filing. Store them as a rule set.', { column: 'factors' });
    const revision = await this.chosen(choice);
    const [theirs = []] = await this.revisions.of([company.trim()]);
    if (company.trim() !== revision.companyId && theirs.some(({ file }) => file !== WHAT_IF))
      refuse('INVALID_VALUE', `${quoted(company)} is another company, with filings of its own. Choose a new id.`, {
        column: 'company',
      });
    const { filing } = await changedFiling((await this.revisions.input(revision.id)).filing, changes);
    const note = [
      `A what-if on ${revision.companyId} as of ${revision.asOf}, revision ${revision.number}.`,
      filing.note,
    ]
      .filter(Boolean)
      .join(' ');
    return this.commit([
      await this.runner.run('prepare', {
        reading: { file: WHAT_IF, filing: { ...filing, note }, warnings: [] },
        company,
      }),
    ]);
  }

  /** Waits for this process's jobs first. */
  async close(): Promise<void> {
    await this.jobs.settled();
    await this.runner.close();
    await this.database.close();
  }

  private async chosen({ company, asOf, revision }: FilingChoice): Promise<Revision> {
    await this.companies.require([company]);
    const [revisions = []] = await this.revisions.of([company]);
    const known = revisions.map((stored) => `${stored.asOf} (revision ${stored.number})`).reverse();
    return (
      revisionAt(revisions, asOf, revision) ??
      refuse('UNKNOWN_FILING', `${quoted(company)} has no such filing. It has: ${firstFew(known, 10) || 'none'}.`)
    );
  }
}
