import { awaitsPriorYears, isCaveat } from '@ballast/capital';
import { AssessmentCache } from './assessment-cache';
import { AssessmentRepository } from './assessment.repository';
import { Assessor } from './assessor';
import { CompanyRepository } from './company.repository';
import { Database, type DatabaseOptions } from './database';
import { commitImport, type Imported, type PreparedImport } from './importer';
import { RateRepository } from './rate.repository';
import { RevisionRepository } from './revision.repository';
import { RuleSetRepository } from './rule-set.repository';

export class Store {
  readonly companies: CompanyRepository;
  readonly revisions: RevisionRepository;
  readonly ruleSets: RuleSetRepository;
  readonly rates: RateRepository;
  readonly assessor: Assessor;

  private constructor(private readonly database: Database) {
    this.companies = new CompanyRepository(database);
    this.revisions = new RevisionRepository(database);
    this.rates = new RateRepository(database);
    this.ruleSets = new RuleSetRepository(database);
    this.assessor = new Assessor(
      this.revisions,
      new AssessmentCache(this.revisions, new AssessmentRepository(database), this.ruleSets),
    );
  }

  /** Opens the database, creating or migrating it first if need be. */
  static async open(url: string, options?: DatabaseOptions): Promise<Store> {
    return new Store(await Database.open(url, options));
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

  close(): Promise<void> {
    return this.database.close();
  }
}
