import { type Case, changedFiling, type Changes } from '@ballast/analysis';
import { isCaveat } from '@ballast/capital';
import { firstFew, type Notice, quoted, refuse } from '@ballast/core';
import type { Assumptions } from '@ballast/credit';
import { Access } from './access';
import { AssessmentCache } from './assessment-cache';
import { AssessmentRepository } from './assessment.repository';
import { Assessor } from './assessor';
import { backUp, type Contents, restore } from './backup';
import { CompanyRepository } from './company.repository';
import { portable } from './compute/portable';
import { type Controls, ON_THIS_THREAD, type Runner } from './compute/tasks';
import type { PoolOptions } from './compute/worker-pool';
import { Database, type DatabaseOptions } from './database';
import { isKnownMigration } from './drivers/migrations';
import { commitImport, type Imported } from './importer';
import { type Job, Jobs } from './jobs';
import { PeerGroupRepository } from './peer-group.repository';
import type { PreparedImport } from './prepare-import';
import type { ImportPreview } from './preview-import';
import { RateRepository, type RatesImported } from './rate.repository';
import { restate, type Restatement } from './restate';
import { type Revision, revisionAt, RevisionRepository } from './revision.repository';
import { RuleSetRepository } from './rule-set.repository';
import type { SentImport } from './sent-import';
import { TokenRepository } from './token.repository';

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
  /** Whom revisions record as their importer. */
  readonly user?: string;
  /** Told of a job's failures that are no fault of its input. */
  readonly onFailure?: (error: unknown) => void;
}

const WHAT_IF = 'what-if';

export class Store {
  readonly companies: CompanyRepository;
  readonly revisions: RevisionRepository;
  readonly ruleSets: RuleSetRepository;
  readonly rates: RateRepository;
  readonly peerGroups: PeerGroupRepository;
  readonly assessor: Assessor;
  readonly tokens: TokenRepository;
  private readonly cache: AssessmentCache;

  private constructor(
    private readonly database: Database,
    private readonly runner: Runner,
    readonly jobs: Jobs,
    readonly access: Access,
  ) {
    this.companies = new CompanyRepository(database, access);
    this.peerGroups = new PeerGroupRepository(database, this.companies, access);
    this.revisions = new RevisionRepository(database, access);
    this.rates = new RateRepository(database, access);
    this.ruleSets = new RuleSetRepository(database, access);
    this.tokens = new TokenRepository(database);
    this.cache = new AssessmentCache(this.revisions, new AssessmentRepository(database), this.ruleSets, runner);
    this.assessor = new Assessor(this.revisions, this.cache, this.ruleSets, runner);
  }

  /** Opens the database with full access, creating or migrating it first if need be. */
  static async open(
    url: string,
    { workers, user = 'command', onFailure = console.error, ...options }: StoreOptions = {},
  ): Promise<Store> {
    const database = await Database.open(url, options);
    const runner = workers ? new (await import('./compute/worker-pool')).WorkerPool(workers) : ON_THIS_THREAD;
    return new Store(database, runner, new Jobs(database, onFailure), new Access(user));
  }

  /** The same store, as someone else sees it. */
  as(access: Access): Store {
    return new Store(this.database, this.runner, this.jobs, access);
  }

  /** Whether the database answers, and is still of this version. */
  isReady(): Promise<boolean> {
    return this.database.read.$queryRaw<{ name: string }[]>`SELECT "name" FROM "BallastMigration"`.then(
      (rows) => rows.every(({ name }) => isKnownMigration(name)),
      () => false,
    );
  }

  backUp(file: string): Promise<Contents> {
    return backUp(this.database, file);
  }

  restore(file: string, replaces: boolean): Promise<Contents> {
    return restore(this.database, file, replaces);
  }

  /** Makes the missing assessments of each company's current filings. */
  async restate(rules?: string, onProgress?: (share: number) => void): Promise<Restatement> {
    const [book, companies] = [await this.ruleSets.book(), await this.companies.search()];
    if (rules !== undefined) book.named(rules);
    const revisions = (await this.revisions.current(companies.map(({ id }) => id))).flat();
    return restate(this.database, this.cache, { revisions, book, rules, onProgress });
  }

  async commit(prepared: readonly PreparedImport[]): Promise<Imported[]> {
    for (const { company } of prepared) this.access.requireWrite(company.id);
    const imported = await commitImport(this.database, prepared, this.access.name);
    // A filing read alone may lack earlier years that the store has.
    const waiting = imported.filter((_, at) => prepared[at]?.awaitsPriorYears);
    const completed = await this.assessor.whole(waiting);
    return imported.map((filing) => {
      const caveats = completed[waiting.indexOf(filing)]?.warnings.filter(isCaveat);
      return caveats
        ? { ...filing, warnings: [...filing.warnings.filter((warning) => !isCaveat(warning)), ...caveats] }
        : filing;
    });
  }

  async importSent(sent: SentImport, controls: Controls): Promise<Imported[]> {
    this.access.requireWrite();
    const prepared = await this.runner.run('prepareSent', sent, { ...controls, rateDays: () => this.rates.days() });
    if (controls.signal?.aborted) refuse('CANCELLED', 'The import was cancelled.');
    return this.commit(prepared);
  }

  previewImport(sent: SentImport, signal?: AbortSignal): Promise<ImportPreview> {
    this.access.requireWrite();
    return this.runner.run('previewImport', sent, { signal, rateDays: () => this.rates.days() });
  }

  startImport(sent: SentImport): Promise<Job> {
    this.access.requireWrite();
    return this.jobs.start('import', this.access, (controls) => this.importSent(sent, controls));
  }

  async importRates(files: SentImport['files']): Promise<RatesImported & { warnings: Notice[] }> {
    this.access.requireSharedWrite();
    const { days, warnings } = await this.runner.run('readRates', { files });
    return { ...(await this.rates.add(days)), warnings };
  }

  /** Returns its id. */
  async importRuleSet(file: SentImport['files'][number]): Promise<string> {
    this.access.requireSharedWrite();
    const definition = await this.runner.run('readRuleSet', file);
    await this.ruleSets.add(definition);
    return definition.id;
  }

  startBondFactors(assumptions: Assumptions): Promise<Job> {
    return this.jobs.start('bondFactors', this.access, (controls) =>
      this.runner.run('bondFactors', assumptions, controls),
    );
  }

  async startBookSimulation(choice: FilingChoice, assumptions: Assumptions): Promise<Job> {
    const { filing, rules } = await this.caseOf(choice);
    return this.jobs.start('simulatedBook', this.access, (controls) =>
      this.runner.run('simulateBook', { filing, rules: portable(rules), assumptions }, controls),
    );
  }

  async caseOf(choice: FilingChoice, signal?: AbortSignal): Promise<Case> {
    return this.assessor.caseOf({ revision: await this.chosen(choice), rules: choice.rules }, signal);
  }

  /** Stores a filing as changed under a company's id, which may be new. */
  async saveWhatIf(choice: FilingChoice, changes: Changes, company: string): Promise<Imported[]> {
    this.access.requireWrite(company.trim());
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
