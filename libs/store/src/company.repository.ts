import { InputError, quoted, suggestion } from '@ballast/core';
import type { Access } from './access';
import { type Database, inBatches, PRISMA_BATCH } from './database';
import { checkedName, storable } from './names';

export interface Company {
  readonly id: string;
  readonly name: string;
}

export class CompanyRepository {
  constructor(
    private readonly database: Database,
    private readonly access: Access,
  ) {}

  /** In order of id. Matching here, over an industry's few thousand names, keeps `%` and `_` plain text. */
  async search(text = ''): Promise<Company[]> {
    const wanted = text.trim().toLowerCase();
    const all = await this.database.read.company.findMany();
    return all
      .filter(({ id, name }) => this.access.sees(id) && `${id}\n${name}`.toLowerCase().includes(wanted))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  async find(ids: readonly string[]): Promise<(Company | undefined)[]> {
    const found = await inBatches(
      [...new Set(ids.filter((id) => this.access.sees(id)).map(storable))],
      PRISMA_BATCH,
      (batch) => this.database.read.company.findMany({ where: { id: { in: batch } } }),
    );
    const byId = new Map(found.map((company) => [company.id, company]));
    return ids.map((id) => byId.get(id));
  }

  /** A mistyped id is an error, never an empty answer. */
  async require(ids: readonly string[]): Promise<Company[]> {
    const found = await this.find(ids);
    const unknown = ids.filter((_, index) => !found[index]);
    if (unknown.length) await this.refuseUnknown(unknown);
    return found.filter((company) => company !== undefined);
  }

  async rename(id: string, name: string): Promise<Company> {
    this.access.requireWrite(id);
    const data = { name: checkedName('company’s name', name) };
    const { count } = await this.database.write(({ company }) =>
      company.updateMany({ where: { id: storable(id) }, data }),
    );
    return count ? { id, ...data } : this.refuseUnknown([id]);
  }

  /** Its filings go with it. */
  async delete(id: string): Promise<void> {
    this.access.requireWrite(id);
    const { count } = await this.database.write(({ company }) => company.deleteMany({ where: { id: storable(id) } }));
    if (!count) await this.refuseUnknown([id]);
  }

  private async refuseUnknown(ids: readonly string[]): Promise<never> {
    const known = (await this.search()).map(({ id }) => id);
    throw new InputError(
      ids.slice(0, 20).map((id) => ({
        code: 'UNKNOWN_COMPANY',
        message: `There is no company ${quoted(id)}.${suggestion(id, known)}`,
      })),
    );
  }
}
