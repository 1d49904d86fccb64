import { AssessmentRepository } from './assessment.repository';
import { backUp, type BackupContents, restore } from './backup';
import { CompanyRepository } from './company.repository';
import { Database, type DatabaseOptions } from './database';
import { shownUrl } from './drivers/driver';
import { isKnownMigration } from './drivers/migrations';
import { JobRepository } from './job.repository';
import { PeerGroupRepository } from './peer-group.repository';
import { RateRepository } from './rate.repository';
import { RevisionRepository } from './revision.repository';
import { RuleSetRepository } from './rule-set.repository';
import { TokenRepository } from './token.repository';

/** The store without the means to change the record. Assessments and jobs are not part of the record. */
export interface StoreReader extends Pick<Store, 'assessments' | 'jobs' | 'location' | 'isReady' | 'backUp'> {
  readonly companies: Pick<CompanyRepository, 'all' | 'find'>;
  readonly revisions: Pick<RevisionRepository, 'of' | 'documents'>;
  readonly ruleSets: Pick<RuleSetRepository, 'all'>;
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
  readonly rates: RateRepository;
  readonly peerGroups: PeerGroupRepository;
  readonly tokens: TokenRepository;
  readonly jobs: JobRepository;

  private constructor(
    private readonly database: Database,
    /** The URL without its credentials. */
    readonly location: string,
  ) {
    this.companies = new CompanyRepository(database);
    this.revisions = new RevisionRepository(database);
    this.assessments = new AssessmentRepository(database);
    this.ruleSets = new RuleSetRepository(database);
    this.rates = new RateRepository(database);
    this.peerGroups = new PeerGroupRepository(database);
    this.tokens = new TokenRepository(database);
    this.jobs = new JobRepository(database);
  }

  /** Creates or migrates the database first, if needed. */
  static async open(url: string, options?: DatabaseOptions): Promise<Store> {
    return new Store(await Database.open(url, options), shownUrl(url));
  }

  /** Whether the database answers, and has not been migrated by a newer version. */
  isReady(): Promise<boolean> {
    return this.database.read.$queryRaw<{ name: string }[]>`SELECT "name" FROM "BallastMigration"`.then(
      (rows) => rows.every(({ name }) => isKnownMigration(name)),
      () => false,
    );
  }

  backUp(file: string): Promise<BackupContents> {
    return backUp(this.database, file);
  }

  restore(file: string, replace: boolean): Promise<BackupContents> {
    return restore(this.database, file, replace);
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
