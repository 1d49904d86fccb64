import { Prisma } from '@ballast/prisma';
import { audit, type Author } from './audit.repository';
import { inBatches, RAW_BATCH } from './batches';
import type { Database } from './database';
import { eraseJobsOf } from './job.repository';
import { LOCKS } from './locks';
import { storable } from './text';

export interface Company {
  readonly id: string;
  readonly name: string;
}

export class CompanyRepository {
  constructor(private readonly database: Database) {}

  /** In order of id, whatever the database's collation. */
  async all(): Promise<Company[]> {
    const companies = await this.database.read.company.findMany();
    return companies.sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** Those that exist, by id. */
  async find(ids: readonly string[]): Promise<Map<string, Company>> {
    const found = await inBatches(
      [...new Set(ids.map(storable))],
      RAW_BATCH,
      (batch) =>
        // Prisma takes longer to plan this than the database takes to answer it.
        this.database.read.$queryRaw<
          Company[]
        >`SELECT "id", "name" FROM "Company" WHERE "id" IN (${Prisma.join(batch)})`,
    );
    return new Map(found.map((company) => [company.id, company]));
  }

  /** False if there is no such company. */
  rename(id: string, name: string, author: Author): Promise<boolean> {
    return this.database.write([LOCKS.company(id)], async (transaction) => {
      const { count } = await transaction.company.updateMany({ where: { id: storable(id) }, data: { name } });
      if (count > 0) await audit(transaction, author, [{ companyId: id }]);
      return count > 0;
    });
  }

  /** Deletes its filings, results and jobs too. False if there is no such company. */
  delete(id: string, author: Author): Promise<boolean> {
    return this.database.write([LOCKS.company(id)], async (transaction) => {
      const { count } = await transaction.company.deleteMany({ where: { id: storable(id) } });
      if (count === 0) return false;
      await eraseJobsOf(transaction, id);
      await audit(transaction, author, [{ companyId: id }]);
      return true;
    });
  }
}
