import type { IsoDate } from '@ballast/core';
import { Prisma } from '@ballast/prisma';
import { type RateDay, RateHistory } from '@ballast/rates';
import type { Access } from './access';
import { type Database, inBatches } from './database';

export interface RatesImported {
  readonly days: number;
  readonly from?: IsoDate;
  readonly to?: IsoDate;
  /** Yields that were not stored before. */
  readonly added: number;
  /** Stored yields that the import replaced with another value. */
  readonly changed: number;
}

const parsed = ({ date, yields }: { date: string; yields: string }): RateDay => ({
  date,
  yields: JSON.parse(yields) as RateDay['yields'],
});

export class RateRepository {
  constructor(
    private readonly database: Database,
    private readonly access: Access,
  ) {}

  /** Oldest first. */
  async days(from?: IsoDate | null, to?: IsoDate | null): Promise<RateDay[]> {
    const rows = await this.database.read.rateDay.findMany({
      where: { date: { gte: from ?? undefined, lte: to ?? undefined } },
      orderBy: { date: 'asc' },
    });
    return rows.map(parsed);
  }

  async history(): Promise<RateHistory> {
    return new RateHistory(await this.days());
  }

  /** Merges days into those stored, term by term. */
  add(days: readonly RateDay[]): Promise<RatesImported> {
    this.access.requireSharedWrite();
    const dates = days.map(({ date }) => date).sort();
    const [from, to] = [dates[0], dates.at(-1)];
    return this.database.write(async (transaction) => {
      // Takes the write lock before reading what is to be merged.
      await transaction.rateDay.deleteMany({ where: { date: '' } });
      const stored = new Map(
        (await transaction.rateDay.findMany({ where: { date: { gte: from, lte: to } } })).map((row) => [
          row.date,
          parsed(row).yields,
        ]),
      );
      const earlier = days.flatMap(({ date, yields }) =>
        Object.entries(yields).map(([term, value]) => ({ value, was: stored.get(date)?.[term] })),
      );
      const rows = days.map(
        ({ date, yields }) => Prisma.sql`(${date}, ${JSON.stringify({ ...stored.get(date), ...yields })})`,
      );
      await inBatches(rows, 5000, async (batch) => [
        await transaction.$executeRaw`INSERT INTO "RateDay" ("date", "yields") VALUES ${Prisma.join(batch)} ON CONFLICT ("date") DO UPDATE SET "yields" = excluded."yields"`,
      ]);
      const added = earlier.filter(({ was }) => was === undefined).length;
      return {
        days: days.length,
        from,
        to,
        added,
        changed: earlier.filter(({ value, was }) => was !== value).length - added,
      };
    });
  }
}
