import type { Filing } from '@ballast/capital';
import { firstFew, type IsoDate, type Notice, quoted, refuse } from '@ballast/core';
import type { Company, Revision } from '@ballast/store';
import type { CompanyService } from './company.service';
import type { Controls } from './compute/tasks';
import type { Fetchers, StoredFiling } from './compute/tools';
import { unpackReading } from './documents';
import type { Gateway } from './gateway';
import { currentOf, type FilingChoice, knownBy, revisionAt } from './revisions';

/** Packed. A batch of such inputs takes a moment to read. */
const SMALL_DOCUMENT_BYTES = 50_000;

/** Stored filings and their revisions. */
export class FilingService {
  constructor(
    private readonly gateway: Gateway,
    private readonly companies: CompanyService,
  ) {}

  /** For each company, all its revisions, by date and then by number. */
  async revisionsOf(companyIds: readonly string[]): Promise<Revision[][]> {
    const { revisions } = await this.gateway.read();
    const found = await revisions.of(companyIds.filter((id) => this.gateway.access.sees(id)));
    return companyIds.map((id) => found.get(id) ?? []);
  }

  /** For each company, its latest revision at each date, oldest first. */
  async current(companyIds: readonly string[], knownAt?: string | null): Promise<Revision[][]> {
    const all = await this.revisionsOf(companyIds);
    return all.map((revisions) => currentOf(knownBy(revisions, knownAt)));
  }

  /** Every company with its current filings. Listing them does not create a database. */
  async byCompany(): Promise<{ company: Company; filings: Revision[] }[]> {
    if (!this.gateway.hasDatabase()) return [];
    const companies = await this.companies.search();
    const filings = await this.current(companies.map(({ id }) => id));
    return companies.map((company, index) => ({ company, filings: filings[index] ?? [] }));
  }

  /** The date of the company's last filing before another date. */
  async dateBefore(companyId: string, asOf: IsoDate): Promise<IsoDate | undefined> {
    const [filings = []] = await this.current([companyId]);
    return filings.findLast((filing) => filing.asOf < asOf)?.asOf;
  }

  async require({ company, asOf, revision }: FilingChoice): Promise<Revision> {
    await this.companies.require([company]);
    const [revisions = []] = await this.revisionsOf([company]);
    const found = revisionAt(revisions, asOf, revision);
    if (found) return found;
    const known = revisions.map((stored) => `${stored.asOf} (revision ${stored.number})`).reverse();
    return refuse('UNKNOWN_FILING', `${quoted(company)} has no such filing. It has: ${firstFew(known, 10) || 'none'}.`);
  }

  /** The inputs that are small, by revision id and still packed, in one statement. */
  async smallDocuments(revisions: readonly Revision[]): Promise<Map<string, Uint8Array>> {
    for (const { companyId } of revisions) this.gateway.access.requireRead(companyId);
    const store = await this.gateway.read();
    return store.revisions.documents(
      revisions.map(({ id }) => id),
      SMALL_DOCUMENT_BYTES,
    );
  }

  /** The latest revision at a date, with its input. Looking does not create a database. */
  async latestAt(companyId: string, asOf: IsoDate): Promise<StoredFiling | undefined> {
    if (!this.gateway.hasDatabase()) return undefined;
    const [filings = []] = await this.current([companyId]);
    const revision = filings.find((filing) => filing.asOf === asOf);
    const documents = revision && (await (await this.gateway.read()).revisions.documents([revision.id]));
    const document = revision && documents?.get(revision.id);
    return document && { revision, document };
  }

  /** A stored filing's inputs. */
  async inputsOf(choice: FilingChoice): Promise<Filing> {
    const revision = await this.require(choice);
    const document = await this.forTasks(revision).revisionDocument?.(revision.id);
    if (!document) throw new Error('A task can fetch each revision that it is given.');
    return unpackReading(document).filing;
  }

  /** Lets a task find the filings that the user may see. */
  get lookups(): Fetchers {
    return {
      latestFiling: (key) => this.latestAt(...(JSON.parse(key) as [string, IsoDate])),
      companies: async () => (this.gateway.hasDatabase() ? this.companies.search() : []),
    };
  }

  /** Lets a task fetch these revisions' inputs, if its thread does not have them. */
  forTasks(...revisions: readonly Revision[]): Controls {
    for (const { companyId } of revisions) this.gateway.access.requireRead(companyId);
    const revisionDocument = async (id: string): Promise<Uint8Array> => {
      const store = await this.gateway.read();
      const documents = await store.revisions.documents([id]);
      return documents.get(id) ?? refuse('UNKNOWN_FILING', 'The filing has just been deleted.');
    };
    return { revisionId: revisions[0]?.id, revisionDocument };
  }

  /** Deletes all the revisions at a date, and returns how many there were. */
  async delete(companyId: string, asOf: IsoDate): Promise<{ count: number; warnings: Notice[] }> {
    const count = await this.gateway.change(
      { kind: 'deleteFiling', targets: [{ companyId, asOf }] },
      ({ revisions }, author) => revisions.delete(companyId, asOf, author),
    );
    if (count === 0) refuse('UNKNOWN_FILING', `There is no filing for ${quoted(companyId)} as of ${asOf}.`);
    return { count, warnings: await this.gateway.erase({ compact: false }) };
  }
}
