import { type DecimalText, groupBy } from '@ballast/core';
import { Prisma } from '@ballast/prisma';
import { LRUCache } from 'lru-cache';
import { inBatches, PRISMA_BATCH, RAW_BATCH } from './batches';
import type { Database, Transaction, WriteOptions } from './database';
import { LOCKS } from './locks';
import { recall } from './recall';
import { storable } from './text';

export interface StoredAssessment {
  readonly id: string;
  readonly revisionId: string;
  readonly rules: string;
  readonly engine: string;
  /** Its graph and warnings, packed. */
  readonly document: Uint8Array<ArrayBuffer>;
}

export interface StoredValue {
  readonly value: DecimalText | null;
  /** Why there is no value. */
  readonly missing: string | null;
  readonly isReported: boolean;
}

/** By key. Undefined for a figure that the filing does not have. */
export type StoredValues = ReadonlyMap<string, StoredValue | undefined>;

export interface AssessmentRows {
  readonly assessment: StoredAssessment;
  /** The figures that can be read without the whole document. */
  readonly figures: readonly (StoredValue & { readonly key: string })[];
}

export async function insertAssessments(transaction: Transaction, rows: readonly AssessmentRows[]): Promise<void> {
  await transaction.assessment.createMany({ data: rows.map(({ assessment }) => assessment) });
  const figures = rows.flatMap((row) =>
    row.figures.map(
      ({ key, value, missing, isReported }) =>
        Prisma.sql`(${row.assessment.id}, ${key}, ${value}, ${missing && storable(missing)}, ${isReported})`,
    ),
  );
  await inBatches(figures, RAW_BATCH / 2, async (batch) => [
    await transaction.$executeRaw`INSERT INTO "FigureValue" ("assessmentId", "key", "value", "missing", "isReported") VALUES ${Prisma.join(batch)}`,
  ]);
}

export class AssessmentRepository {
  /** An assessment never changes under its id. */
  private readonly recentValues = new LRUCache<string, StoredValues>({
    maxSize: 300_000,
    sizeCalculation: ({ size }) => 2 + size,
  });

  constructor(private readonly database: Database) {}

  async has(id: string): Promise<boolean> {
    return (await this.database.read.assessment.count({ where: { id } })) > 0;
  }

  /** Those that are stored, in no particular order. */
  find(ids: readonly string[]): Promise<StoredAssessment[]> {
    return inBatches([...new Set(ids)], PRISMA_BATCH, (batch) =>
      this.database.read.assessment.findMany({ where: { id: { in: batch } } }),
    );
  }

  /** For each assessment that is stored, the values of the named figures, and perhaps of others. */
  async values(ids: readonly string[], keys: readonly string[]): Promise<Map<string, StoredValues>> {
    const { found, absent } = recall(ids, (id) => {
      const values = this.recentValues.get(id);
      return values && keys.every((key) => values.has(key)) ? values : undefined;
    });
    for (const [id, rows] of groupBy(await this.readValues(absent, keys), (row) => row.id)) {
      const values = new Map(this.recentValues.get(id));
      for (const key of keys) values.set(key, undefined);
      for (const { key, stored } of rows) if (key !== null) values.set(key, stored);
      found.set(id, values);
      this.recentValues.set(id, values);
    }
    return found;
  }

  /** Runs work unless another process has claimed the same assessment. With `wait`, it runs once that one is done. */
  claim(id: string, wait: boolean, work: () => Promise<void>): Promise<boolean> {
    return this.database.driver.claim(id, wait, work);
  }

  /** The values come joined as text, since thousands of rows take longer to decode than to find. */
  private async readValues(ids: readonly string[], keys: readonly string[]) {
    const figures = this.database.driver.lookUp(
      Prisma.sql`"FigureValue"`,
      Prisma.sql`f`,
      Prisma.sql`f."assessmentId" = a."id" AND f."key" IN (${Prisma.join(['', ...new Set(keys)])})`,
      keys.length,
    );
    const rows = await inBatches(
      ids,
      RAW_BATCH,
      (batch) => this.database.read.$queryRaw<(Omit<StoredValue, 'value'> & { key: string | null; pairs: string })[]>`
        SELECT f."key", f."missing", f."isReported", string_agg(a."id" || ' ' || coalesce(f."value", ''), ',') AS "pairs"
        FROM "Assessment" a ${figures}
        WHERE a."id" IN (${Prisma.join(batch)}) GROUP BY 1, 2, 3`,
    );
    return rows.flatMap(({ key, missing, isReported, pairs }) =>
      pairs.split(',').map((pair) => {
        const [id = '', value] = pair.split(' ');
        return { id, key, stored: { value: value || null, missing, isReported } };
      }),
    );
  }

  /** Stores assessments, and drops those that other engines made of the same revisions. */
  async save(rows: readonly AssessmentRows[], options?: WriteOptions): Promise<void> {
    await inBatches(rows, PRISMA_BATCH / 2, async (batch) => {
      const ids = batch.map(({ assessment }) => assessment.id);
      const revisionIds = batch.map(({ assessment }) => assessment.revisionId);
      const engines = [...new Set(batch.map(({ assessment }) => assessment.engine))];
      const owners = await this.database.read.revision.findMany({
        where: { id: { in: revisionIds } },
        select: { companyId: true },
      });
      const locks = [...new Set(owners.map(({ companyId }) => LOCKS.company(companyId)))];
      if (!locks.length) return [];
      await this.database.write(
        locks,
        async (transaction) => {
          await transaction.assessment.deleteMany({
            where: { OR: [{ id: { in: ids } }, { revisionId: { in: revisionIds }, engine: { notIn: engines } }] },
          });
          // A revision may have been deleted while it was being assessed.
          const existing = await transaction.revision.findMany({
            where: { id: { in: revisionIds } },
            select: { id: true },
          });
          await insertAssessments(
            transaction,
            batch.filter(({ assessment }) => existing.some(({ id }) => id === assessment.revisionId)),
          );
        },
        options,
      );
      return [];
    });
  }
}
