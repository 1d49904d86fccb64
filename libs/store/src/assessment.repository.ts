import { type Assessment, ENGINE_VERSION } from '@ballast/capital';
import { Prisma } from '@ballast/prisma';
import { assessmentOf, type AssessmentRows, type StoredValue } from './assessment-rows';
import { type Database, inBatches, PRISMA_BATCH, type Transaction } from './database';

// SQLite and PostgreSQL both take over 32,000 parameters.
const RAW_BATCH = 10_000;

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
    const rows = await inBatches(ids, PRISMA_BATCH, (batch) =>
      this.database.read.assessment.findMany({ where: { id: { in: batch } } }),
    );
    return new Map(rows.map((row) => [row.id, assessmentOf(row)]));
  }

  /** The named headline figures of each assessment that is stored. */
  async headlines(ids: readonly string[], keys: readonly string[]): Promise<Map<string, Map<string, StoredValue>>> {
    const rows = await inBatches(
      ids,
      RAW_BATCH,
      (batch) => this.database.read.$queryRaw<(StoredValue & { id: string; key: string | null })[]>`
        SELECT a."id", f."key", f."value", f."missing", f."isReported" FROM "Assessment" a
        LEFT JOIN "FigureValue" f ON f."assessmentId" = a."id" AND f."key" IN (${Prisma.join(['', ...new Set(keys)])})
        WHERE a."id" IN (${Prisma.join(batch)})`,
    );
    const found = new Map<string, Map<string, StoredValue>>();
    for (const { id, key, ...stored } of rows) {
      const values = found.get(id) ?? new Map<string, StoredValue>();
      found.set(id, key === null ? values : values.set(key, stored));
    }
    return found;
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
