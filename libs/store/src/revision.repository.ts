import { groupBy, type IsoDate, refuse } from '@ballast/core';
import { Prisma } from '@ballast/prisma';
import { LRUCache } from 'lru-cache';
import { type AssessmentRows, insertAssessments } from './assessment.repository';
import { audit, type Author, hasAny, type LaterChanges } from './audit.repository';
import { inBatches, PRISMA_BATCH, RAW_BATCH } from './batches';
import type { Company } from './company.repository';
import type { Database, Transaction } from './database';
import { eraseJobsOf } from './job.repository';
import { LOCKS } from './locks';
import { recall } from './recall';
import { storable } from './text';

export interface Revision {
  readonly id: string;
  readonly companyId: string;
  readonly asOf: IsoDate;
  readonly number: number;
  readonly contentHash: string;
  readonly file: string;
  readonly importedAt: string;
  readonly importedBy: string | null;
}

export interface NewRevision {
  /** Created if it does not exist. */
  readonly company: Company;
  readonly revision: Omit<Revision, 'number' | 'importedAt' | 'importedBy'>;
  /** Its input, packed. */
  readonly document: Uint8Array<ArrayBuffer>;
  readonly rows: AssessmentRows;
  /** For one that builds on what was stored: the latest revision that it saw, and a check of all that there are if that has changed. */
  readonly basis?: { readonly latestId?: string; check(revisions: readonly Revision[]): void };
}

export interface AddedRevision {
  readonly revision: Revision;
  /** False if the company's latest revision at that date had the same content. */
  readonly isNew: boolean;
}

function byDateAndNumber(a: Revision, b: Revision): number {
  if (a.asOf === b.asOf) return a.number - b.number;
  return a.asOf < b.asOf ? -1 : 1;
}

async function insert(
  transaction: Transaction,
  { company, revision, document, rows, basis }: NewRevision,
  author: Author,
): Promise<AddedRevision> {
  await transaction.$executeRaw`INSERT INTO "Company" ("id", "name") VALUES (${company.id}, ${company.name}) ON CONFLICT DO NOTHING`;
  const where = { companyId: company.id, asOf: revision.asOf };
  const latest = await transaction.revision.findFirst({ where, orderBy: { number: 'desc' } });
  if (basis && basis.latestId !== latest?.id) basis.check(await transaction.revision.findMany({ where }));
  if (latest?.contentHash === revision.contentHash) return { revision: latest, isNew: false };

  const data = {
    ...revision,
    file: storable(revision.file),
    number: (latest?.number ?? 0) + 1,
    importedAt: new Date().toISOString(),
    importedBy: author.by,
  };
  await transaction.revision.createMany({ data });
  await transaction.revisionInput.createMany({ data: { revisionId: revision.id, document } });
  await insertAssessments(transaction, [rows]);
  await audit(transaction, author, [{ companyId: company.id, asOf: revision.asOf }]);
  return { revision: data, isNew: true };
}

export class RevisionRepository {
  /** A revision never changes. Which ones exist is asked every time, so another process's writes appear immediately. */
  private readonly recent = new LRUCache<string, Revision>({ max: 50_000 });

  constructor(private readonly database: Database) {}

  /** Each company's revisions, by date and then by number. A company with none is left out. */
  async of(companyIds: readonly string[]): Promise<Map<string, Revision[]>> {
    const { read } = this.database;
    // Only the ids, joined as text, since most revisions are in memory.
    const lists = await inBatches(
      [...new Set(companyIds.map(storable))],
      RAW_BATCH,
      (batch) => read.$queryRaw<{ companyId: string; ids: string }[]>`
        SELECT "companyId", string_agg("id", ' ') AS "ids" FROM "Revision"
        WHERE "companyId" IN (${Prisma.join(batch)}) GROUP BY 1`,
    );
    const idsOf = new Map(lists.map(({ companyId, ids }) => [companyId, ids.split(' ')]));
    const { found, absent } = recall([...idsOf.keys()], (companyId) => {
      const revisions = idsOf.get(companyId)?.map((id) => this.recent.get(id));
      return revisions?.every((revision) => revision !== undefined) ? revisions : undefined;
    });
    const rows = await inBatches(absent, PRISMA_BATCH, (batch) =>
      read.revision.findMany({ where: { companyId: { in: batch } } }),
    );
    for (const row of rows) this.recent.set(row.id, row);
    for (const [companyId, revisions] of groupBy(rows, (row) => row.companyId)) found.set(companyId, revisions);
    for (const revisions of found.values()) revisions.sort(byDateAndNumber);
    return found;
  }

  /** Inputs by revision id, still packed: together they may not fit in memory otherwise. Larger ones are left out. */
  async documents(ids: readonly string[], maxBytes = 2 ** 31 - 1): Promise<Map<string, Uint8Array>> {
    const rows = await inBatches(
      [...new Set(ids)],
      RAW_BATCH,
      (batch) => this.database.read.$queryRaw<{ revisionId: string; document: Uint8Array }[]>`
        SELECT "revisionId", "document" FROM "RevisionInput"
        WHERE "revisionId" IN (${Prisma.join(batch)}) AND length("document") <= ${maxBytes}`,
    );
    return new Map(rows.map(({ revisionId, document }) => [revisionId, document]));
  }

  /** Stores all of them, or none. `deletions` are those that must not be undone by bringing a company back. */
  add(revisions: readonly NewRevision[], author: Author, deletions?: LaterChanges): Promise<AddedRevision[]> {
    const locks = revisions.map(({ company }) => LOCKS.company(company.id));
    return this.database.write(locks, async (transaction) => {
      const added = [];
      for (const revision of revisions) {
        if (deletions && (await hasAny(transaction, deletions, revision.company.id)))
          refuse('CANCELLED', 'The company was deleted while this import was running, so nothing was stored.');
        added.push(await insert(transaction, revision, author));
      }
      return added;
    });
  }

  /** Deletes all the revisions at a date, and returns how many there were. */
  delete(companyId: string, asOf: IsoDate, author: Author): Promise<number> {
    return this.database.write([LOCKS.company(companyId)], async (transaction) => {
      const { count } = await transaction.revision.deleteMany({ where: { companyId: storable(companyId), asOf } });
      if (count === 0) return 0;
      await eraseJobsOf(transaction, companyId);
      await audit(transaction, author, [{ companyId, asOf }]);
      return count;
    });
  }
}
