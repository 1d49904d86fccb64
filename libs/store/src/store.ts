import { AssessmentRepository } from './assessment.repository';
import { Assessor } from './assessor';
import { CompanyRepository } from './company.repository';
import { Database, type DatabaseOptions } from './database';
import { commitImport, type Imported, type PreparedImport } from './importer';
import { RevisionRepository } from './revision.repository';

export class Store {
  readonly companies: CompanyRepository;
  readonly revisions: RevisionRepository;
  readonly assessor: Assessor;

  private constructor(private readonly database: Database) {
    this.companies = new CompanyRepository(database);
    this.revisions = new RevisionRepository(database);
    this.assessor = new Assessor(this.revisions, new AssessmentRepository(database));
  }

  /** Opens the database, creating or migrating it first if need be. */
  static async open(url: string, options?: DatabaseOptions): Promise<Store> {
    return new Store(await Database.open(url, options));
  }

  commit(prepared: readonly PreparedImport[]): Promise<Imported[]> {
    return commitImport(this.database, prepared);
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
