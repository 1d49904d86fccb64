import { type Assessment, ENGINE_VERSION } from '@ballast/capital';
import { groupBy } from '@ballast/core';
import { Prisma } from '@ballast/prisma';
import { assessmentOf, type AssessmentRows, type StoredValue, type StoredValues } from './assessment-rows';
import { type Database, inBatches, PRISMA_BATCH, RAW_BATCH, type Transaction } from './database';
import { unpackedSize } from './documents';
import { recall } from './memory';

export async function insertAssessments(transaction: Transaction, rows: readonly AssessmentRows[]): Promise<void> {
  await transaction.assessment.createMany({ data: rows.map(({ assessment }) => assessment) });
  const figures = rows
    .flatMap((row) => row.figures)
    .map(
      ({ assessmentId, key, value, missing, isReported }) =>
        Prisma.sql`(${assessmentId}, ${key}, ${value}, ${missing}, ${isReported})`,
    );
  await inBatches(figures, RAW_BATCH / 2, async (batch) => [
    await transaction.$executeRaw`INSERT INTO "FigureValue" ("assessmentId", "key", "value", "missing", "isReported") VALUES ${Prisma.join(batch)}`,
  ]);
}

export class AssessmentRepository {
  constructor(private readonly database: Database) {}

  async whole(ids: readonly string[]): Promise<Map<string, Assessment>> {
    const { assessments } = this.database.memory;
    const { found, absent } = recall(ids, (id) => assessments.get(id));
    const rows = await inBatches(absent, PRISMA_BATCH, (batch) =>
      this.database.read.assessment.findMany({ where: { id: { in: batch } } }),
    );
    for (const row of rows) {
      const assessment = assessmentOf(row);
      found.set(row.id, assessment);
      assessments.set(row.id, assessment, { size: unpackedSize(row.document) });
    }
    return found;
  }

  /** Headline figures of each assessment that is stored: the named ones, and perhaps others. */
  async headlines(ids: readonly string[], keys: readonly string[]): Promise<Map<string, StoredValues>> {
    const { headlines } = this.database.memory;
    const { found, absent } = recall(ids, (id) => {
      const values = headlines.get(id);
      return values && keys.every((key) => values.has(key)) ? values : undefined;
    });
    for (const [id, own] of groupBy(await this.readHeadlines(absent, keys), (row) => row.id)) {
      const values = new Map(headlines.get(id));
      for (const key of keys) values.set(key, undefined);
      for (const { key, stored } of own) if (key !== null) values.set(key, stored);
      found.set(id, values);
      headlines.set(id, values);
    }
    return found;
  }

  /** The values come joined as text, since thousands of rows take longer to decode than to find. */
  private async readHeadlines(ids: readonly string[], keys: readonly string[]) {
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
  async save(rows: readonly AssessmentRows[]): Promise<void> {
    await inBatches(rows, PRISMA_BATCH / 2, async (batch) => {
      const ids = batch.map(({ assessment }) => assessment.id);
      const revisionIds = batch.map(({ assessment }) => assessment.revisionId);
      await this.database.write(async (transaction) => {
        await transaction.assessment.deleteMany({
          where: { OR: [{ id: { in: ids } }, { revisionId: { in: revisionIds }, engine: { not: ENGINE_VERSION } }] },
        });
        const living = await transaction.revision.findMany({
          where: { id: { in: revisionIds } },
          select: { id: true },
        });
        await insertAssessments(
          transaction,
          batch.filter(({ assessment }) => living.some(({ id }) => id === assessment.revisionId)),
        );
      });
      return [];
    });
  }
}
