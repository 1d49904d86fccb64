import { type Database, inBatches, PRISMA_BATCH } from './database';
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
    const found = await inBatches([...new Set(ids.map(storable))], PRISMA_BATCH, (batch) =>
      this.database.read.company.findMany({ where: { id: { in: batch } } }),
    );
    return new Map(found.map((company) => [company.id, company]));
  }

  /** False if there is no such company. */
  async rename(id: string, name: string): Promise<boolean> {
    const { count } = await this.database.write(({ company }) =>
      company.updateMany({ where: { id: storable(id) }, data: { name } }),
    );
    return count > 0;
  }

  /** Deletes its filings too. False if there is no such company. */
  async delete(id: string): Promise<boolean> {
    const { count } = await this.database.write(({ company }) => company.deleteMany({ where: { id: storable(id) } }));
    return count > 0;
  }
}
