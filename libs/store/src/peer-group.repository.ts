import { quoted, refuse, suggestion } from '@ballast/core';
import type { Access } from './access';
import type { Company, CompanyRepository } from './company.repository';
import type { Database } from './database';
import { checkedName } from './names';

export interface PeerGroup {
  readonly id: string;
  readonly companies: readonly Company[];
}

export class PeerGroupRepository {
  constructor(
    private readonly database: Database,
    private readonly companies: CompanyRepository,
    private readonly access: Access,
  ) {}

  /** In order of id, as are their members. */
  async all(): Promise<PeerGroup[]> {
    const members = (await this.database.read.peerGroupMember.findMany()).filter(({ companyId }) =>
      this.access.sees(companyId),
    );
    const companies = await this.companies.search();
    return [...new Set(members.map(({ groupId }) => groupId))].sort().map((id) => {
      const own = new Set(members.filter(({ groupId }) => groupId === id).map(({ companyId }) => companyId));
      return { id, companies: companies.filter((company) => own.has(company.id)) };
    });
  }

  async require(id: string): Promise<PeerGroup> {
    const groups = await this.all();
    return (
      groups.find((group) => group.id === id) ??
      refuse(
        'UNKNOWN_GROUP',
        `There is no peer group ${quoted(id)}.${suggestion(
          id,
          groups.map((group) => group.id),
        )}`,
      )
    );
  }

  /** Creates the group, or replaces its members. */
  async set(id: string, companyIds: readonly string[]): Promise<PeerGroup> {
    this.access.requireSharedWrite();
    const groupId = checkedName('peer group’s id', id);
    if (!companyIds.length) refuse('INVALID_VALUE', 'A peer group needs at least one company.');
    const companies = await this.companies.require([...new Set(companyIds)]);
    await this.database.write(async ({ peerGroupMember }) => {
      await peerGroupMember.deleteMany({ where: { groupId } });
      await peerGroupMember.createMany({ data: companies.map((company) => ({ groupId, companyId: company.id })) });
    });
    return this.require(groupId);
  }

  async delete(id: string): Promise<void> {
    this.access.requireSharedWrite();
    await this.require(id);
    await this.database.write(({ peerGroupMember }) => peerGroupMember.deleteMany({ where: { groupId: id } }));
  }
}
