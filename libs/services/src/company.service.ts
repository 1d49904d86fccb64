import { InputError, type Notice, quoted, suggestion } from '@ballast/core';
import type { Company } from '@ballast/store';
import type { Gateway } from './gateway';
import { checkedName } from './names';

const MAX_UNKNOWN_LISTED = 20;

/** A company that the user may not see is treated as one that does not exist. */
export class CompanyService {
  constructor(private readonly gateway: Gateway) {}

  /** In order of id. Matching here, over an industry's few thousand names, keeps `%` and `_` plain text. */
  async search(text = ''): Promise<Company[]> {
    const wanted = text.trim().toLowerCase();
    const { companies } = await this.gateway.read();
    const visible = (await companies.all()).filter(({ id }) => this.gateway.access.sees(id));
    return visible.filter(({ id, name }) => `${id}\n${name}`.toLowerCase().includes(wanted));
  }

  async find(ids: readonly string[]): Promise<(Company | undefined)[]> {
    const { companies } = await this.gateway.read();
    const found = await companies.find(ids.filter((id) => this.gateway.access.sees(id)));
    return ids.map((id) => found.get(id));
  }

  /** A mistyped id is an error, never an empty answer. */
  async require(ids: readonly string[]): Promise<Company[]> {
    const found = await this.find(ids);
    const unknown = ids.filter((_, index) => !found[index]);
    if (unknown.length) await this.refuseUnknown(unknown);
    return found.filter((company) => company !== undefined);
  }

  /** Warns of each new id that differs only in case from another, as it would split one company in two. */
  async lookalikes(ids: readonly string[]): Promise<(Notice | undefined)[]> {
    const found = this.gateway.hasDatabase() ? await this.find(ids) : [];
    if (found.length && found.every(Boolean)) return [];
    const known = [...(found.length ? await this.search() : []).map(({ id }) => id), ...ids];
    return ids.map((id, at) => {
      const other = known.find((one) => one !== id && one.toLowerCase() === id.toLowerCase());
      if (found[at] || other === undefined) return undefined;
      const message = `${quoted(id)} is a new company, though it differs from ${quoted(other)} only in case.`;
      return {
        code: 'SIMILAR_COMPANY',
        message,
        remedy: { purpose: 'If they are one', option: 'company', values: [other] },
      };
    });
  }

  async rename(id: string, newName: string): Promise<Company> {
    return this.gateway.change(
      { kind: 'renameCompany', targets: [{ companyId: id }] },
      async ({ companies }, author) => {
        const name = checkedName('company name', newName);
        if (!(await companies.rename(id, name, author))) await this.refuseUnknown([id]);
        return { id, name };
      },
    );
  }

  /** Erases all of it but the audit trail. */
  async delete(id: string): Promise<{ warnings: Notice[] }> {
    const existed = await this.gateway.change(
      { kind: 'deleteCompany', targets: [{ companyId: id }] },
      ({ companies }, author) => companies.delete(id, author),
    );
    if (!existed) await this.refuseUnknown([id]);
    return { warnings: await this.gateway.erase({ compact: true }) };
  }

  private async refuseUnknown(ids: readonly string[]): Promise<never> {
    const known = (await this.search()).map(({ id }) => id);
    throw new InputError(
      ids.slice(0, MAX_UNKNOWN_LISTED).map((id) => ({
        code: 'UNKNOWN_COMPANY',
        message: `There is no company ${quoted(id)}.${suggestion(id, known)}`,
      })),
    );
  }
}
