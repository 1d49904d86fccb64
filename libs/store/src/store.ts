import { awaitsPriorYears, type Case, changedFiling, type Changes, isCaveat } from '@ballast/capital';
import { firstFew, quoted, refuse } from '@ballast/core';
import { AssessmentCache } from './assessment-cache';
import { AssessmentRepository } from './assessment.repository';
import { Assessor } from './assessor';
import { CompanyRepository } from './company.repository';
import { Database, type DatabaseOptions } from './database';
import { commitImport, type Imported, prepare, type PreparedImport } from './importer';
import { PeerGroupRepository } from './peer-group.repository';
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

export class Store {
  readonly companies: CompanyRepository;
  readonly revisions: RevisionRepository;
  readonly ruleSets: RuleSetRepository;
  readonly rates: RateRepository;
  readonly peerGroups: PeerGroupRepository;
  readonly assessor: Assessor;

  private constructor(private readonly database: Database) {
    this.companies = new CompanyRepository(database);
    this.peerGroups = new PeerGroupRepository(database, this.companies);
    this.revisions = new RevisionRepository(database);
    this.rates = new RateRepository(database);
    this.ruleSets = new RuleSetRepository(database);
    this.assessor = new Assessor(
      this.revisions,
      new AssessmentCache(this.revisions, new AssessmentRepository(database), this.ruleSets),
      this.ruleSets,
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

  async caseOf(choice: FilingChoice): Promise<Case> {
    return this.assessor.caseOf({ revision: await this.chosen(choice), rules: choice.rules });
  }

  /** Stores a filing as changed under a company's id, which may be new. */
  async saveWhatIf(choice: FilingChoice, changes: Changes, company: string): Promise<Imported[]> {
    if (changes.factors?.length)
      refuse('INVALID_VALUE', 'Factors are no part of a filing. Store them as a rule set.', { column: 'factors' });
    const revision = await this.chosen(choice);
    const { filing } = await changedFiling((await this.revisions.input(revision.id)).filing, changes);
    const note = [
      `A what-if on ${revision.companyId} as of ${revision.asOf}, revision ${revision.number}.`,
      filing.note,
    ]
      .filter(Boolean)
      .join(' ');
    return this.commit([prepare({ file: 'what-if', filing: { ...filing, note }, warnings: [] }, { company })]);
  }

  close(): Promise<void> {
    return this.database.close();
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
