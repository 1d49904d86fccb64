import type { Reading } from '@ballast/capital';
import { groupBy, isIsoDate, type IsoDate, quoted, refuse } from '@ballast/core';
import { Prisma } from '@ballast/prisma';
import type { Access } from './access';
import { type Database, inBatches, PRISMA_BATCH, RAW_BATCH } from './database';
import { recall, unpackedInput } from './memory';
import { storable } from './names';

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

/** Of a company's revisions in order, the last at each date. */
export const currentOf = (revisions: readonly Revision[]): Revision[] =>
  revisions.filter(({ asOf }, index) => revisions[index + 1]?.asOf !== asOf);

/** The revisions that had been imported by a moment, or by the end of a day in UTC. */
export function knownBy(revisions: readonly Revision[], knownAt?: string | null): readonly Revision[] {
  if (!knownAt) return revisions;
  const moment = Date.parse(isIsoDate(knownAt) ? `${knownAt}T23:59:59.999Z` : knownAt);
  return revisions.filter(({ importedAt }) => Date.parse(importedAt) <= moment);
}

/** The revision at an exact date and number. Each is the latest by default. */
export function revisionAt(
  revisions: readonly Revision[],
  asOf?: IsoDate | null,
  number?: number | null,
): Revision | undefined {
  const date = asOf ?? revisions.at(-1)?.asOf;
  return revisions.findLast((revision) => revision.asOf === date && revision.number === (number ?? revision.number));
}

const inOrder = (a: Revision, b: Revision): number =>
  a.asOf === b.asOf ? a.number - b.number : a.asOf < b.asOf ? -1 : 1;

export class RevisionRepository {
  constructor(
    private readonly database: Database,
    private readonly access: Access,
  ) {}

  /** For each company, all its revisions, by date and then by number. */
  async of(companyIds: readonly string[]): Promise<Revision[][]> {
    const { read, memory } = this.database;
    // Only the ids, joined as text: a revision never changes, so most are remembered.
    const lists = await inBatches(
      [...new Set(companyIds.filter((id) => this.access.sees(id)).map(storable))],
      RAW_BATCH,
      (batch) => read.$queryRaw<{ companyId: string; ids: string }[]>`
        SELECT "companyId", string_agg("id", ' ') AS "ids" FROM "Revision"
        WHERE "companyId" IN (${Prisma.join(batch)}) GROUP BY 1`,
    );
    const idsOf = new Map(lists.map(({ companyId, ids }) => [companyId, ids.split(' ')]));
    const { found, absent } = recall([...idsOf.keys()], (companyId) => {
      const revisions = idsOf.get(companyId)?.map((id) => memory.revisions.get(id));
      return revisions?.every((revision) => revision !== undefined) ? revisions : undefined;
    });
    const rows = await inBatches(absent, PRISMA_BATCH, (batch) =>
      read.revision.findMany({ where: { companyId: { in: batch } } }),
    );
    for (const row of rows) memory.revisions.set(row.id, row);
    for (const [companyId, revisions] of groupBy(rows, (row) => row.companyId)) found.set(companyId, revisions);
    return companyIds.map((id) => found.get(id)?.sort(inOrder) ?? []);
  }

  /** For each company, its latest revision at each date, oldest first. */
  async current(companyIds: readonly string[], knownAt?: string | null): Promise<Revision[][]> {
    return (await this.of(companyIds)).map((revisions) => currentOf(knownBy(revisions, knownAt)));
  }

  async input(id: string): Promise<Reading> {
    return (await this.inputs([id]))(id);
  }

  async inputs(ids: readonly string[]): Promise<(id: string) => Reading> {
    const documentOf = await this.documents(ids);
    return (id) => unpackedInput(id, documentOf(id));
  }

  /** Some revisions' inputs by id, still packed: together they may not fit in memory otherwise. */
  async documents(ids: readonly string[]): Promise<(id: string) => Uint8Array> {
    const rows = await inBatches([...new Set(ids)], PRISMA_BATCH, (batch) =>
      this.database.read.revisionInput.findMany({ where: { revisionId: { in: batch } } }),
    );
    const documents = new Map(rows.map(({ revisionId, document }) => [revisionId, document]));
    return (id) => documents.get(id) ?? refuse('UNKNOWN_FILING', 'The filing has just been deleted.');
  }

  /** Deletes all the revisions at a date, and says how many there were. */
  async delete(companyId: string, asOf: IsoDate): Promise<number> {
    this.access.requireWrite(companyId);
    const { count } = await this.database.write(({ revision }) =>
      revision.deleteMany({ where: { companyId: storable(companyId), asOf } }),
    );
    return count || refuse('UNKNOWN_FILING', `There is no filing of ${quoted(companyId)} as of ${asOf}.`);
  }
}
