import { AssessmentRepository } from './assessment.repository';
import { AuditRepository, type Author } from './audit.repository';
import { backUp } from './backup/back-up';
import type { BackupContents } from './backup/format';
import { restore, type Restored } from './backup/restore';
import { CompanyRepository } from './company.repository';
import { Database, type DatabaseOptions } from './database';
import { shownUrl } from './drivers/driver';
import { JobRepository } from './job.repository';
import { PeerGroupRepository } from './peer-group.repository';
import { RateRepository } from './rate.repository';
import { Readiness } from './readiness';
import { RevisionRepository } from './revision.repository';
import { RuleSetRepository } from './rule-set.repository';
import { ScenarioRepository } from './scenario.repository';
import { TokenRepository } from './token.repository';

/** The store without the means to change the record. Assessments and jobs are not part of the record. */
export interface StoreReader extends Pick<
  Store,
  'assessments' | 'audit' | 'jobs' | 'location' | 'problem' | 'backUp' | 'scrub'
> {
  readonly companies: Pick<CompanyRepository, 'all' | 'find'>;
  readonly revisions: Pick<RevisionRepository, 'of' | 'documents'>;
  readonly ruleSets: Pick<RuleSetRepository, 'all'>;
  readonly scenarios: Pick<ScenarioRepository, 'all'>;
  readonly rates: Pick<RateRepository, 'days'>;
  readonly peerGroups: Pick<PeerGroupRepository, 'members'>;
  readonly tokens: Pick<TokenRepository, 'all' | 'withHash'>;
}

/** One database's repositories. They answer whoever asks: access is decided by the services. */
export class Store {
  readonly companies: CompanyRepository;
  readonly revisions: RevisionRepository;
  readonly assessments: AssessmentRepository;
  readonly ruleSets: RuleSetRepository;
  readonly scenarios: ScenarioRepository;
  readonly rates: RateRepository;
  readonly peerGroups: PeerGroupRepository;
  readonly tokens: TokenRepository;
  readonly jobs: JobRepository;
  readonly audit: AuditRepository;
  private readonly readiness: Readiness;

  private constructor(
    private readonly database: Database,
    /** The URL without its credentials. */
    readonly location: string,
  ) {
    this.companies = new CompanyRepository(database);
    this.revisions = new RevisionRepository(database);
    this.assessments = new AssessmentRepository(database);
    this.ruleSets = new RuleSetRepository(database);
    this.scenarios = new ScenarioRepository(database);
    this.rates = new RateRepository(database);
    this.peerGroups = new PeerGroupRepository(database);
    this.tokens = new TokenRepository(database);
    this.jobs = new JobRepository(database);
    this.audit = new AuditRepository(database);
    this.readiness = new Readiness(database);
  }

  /** Creates or migrates the database first, if needed. */
  static async open(url: string, options?: DatabaseOptions): Promise<Store> {
    return new Store(await Database.open(url, options), shownUrl(url));
  }

  /** Why the database cannot be relied on, if it cannot. */
  problem(): Promise<string | undefined> {
    return this.readiness.problem();
  }

  backUp(file: string): Promise<BackupContents> {
    return backUp(this.database, file);
  }

  restore(file: string, replace: boolean, author: Author): Promise<Restored> {
    return restore(this.database, file, replace, author);
  }

  /** Removes what was deleted from the files. False if another process or a full disk prevented that. */
  scrub(options?: { compact: boolean }): Promise<boolean> {
    return this.database.scrub(options);
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
