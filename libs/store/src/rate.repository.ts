import type { IsoDate } from '@ballast/core';
import { Prisma } from '@ballast/prisma';
import type { RateDay } from '@ballast/rates';
import { audit, type Author } from './audit.repository';
import { inBatches, RAW_BATCH } from './batches';
import type { Database } from './database';
import { LOCKS } from './locks';

export interface RatesMerged {
  readonly days: number;
  readonly from?: IsoDate;
  readonly to?: IsoDate;
  /** Yields that were not stored before. */
  readonly added: number;
  /** Stored yields that were replaced with another value. */
  readonly changed: number;
}

const dayOf = ({ date, yields }: { date: string; yields: string }): RateDay => ({
  date,
  yields: JSON.parse(yields) as RateDay['yields'],
});

export class RateRepository {
  constructor(private readonly database: Database) {}

  /** Oldest first. */
  async days(from?: IsoDate | null, to?: IsoDate | null): Promise<RateDay[]> {
    const rows = await this.database.read.rateDay.findMany({
      where: { date: { gte: from ?? undefined, lte: to ?? undefined } },
      orderBy: { date: 'asc' },
    });
    return rows.map(dayOf);
  }

  /** Merges days into those stored, term by term. */
  merge(days: readonly RateDay[], author: Author): Promise<RatesMerged> {
    const dates = days.map(({ date }) => date).sort();
    const from = dates[0];
    const to = dates.at(-1);
    return this.database.write([LOCKS.rates], async (transaction) => {
      const storedRows = await transaction.rateDay.findMany({ where: { date: { gte: from, lte: to } } });
      const stored = new Map(storedRows.map((row) => [row.date, dayOf(row).yields]));

      let added = 0;
      let changed = 0;
      const rows = [];
      for (const { date, yields } of days) {
        const earlier = stored.get(date) ?? {};
        for (const [term, value] of Object.entries(yields)) {
          if (earlier[term] === undefined) added += 1;
          else if (earlier[term] !== value) changed += 1;
        }
        rows.push(Prisma.sql`(${date}, ${JSON.stringify({ ...earlier, ...yields })})`);
      }
      await inBatches(rows, RAW_BATCH / 2, async (batch) => [
        await transaction.$executeRaw`INSERT INTO "RateDay" ("date", "yields") VALUES ${Prisma.join(batch)} ON CONFLICT ("date") DO UPDATE SET "yields" = excluded."yields"`,
      ]);
      if (added + changed > 0) await audit(transaction, author, [{}]);
      return { days: days.length, from, to, added, changed };
    });
  }
}
