import { groupBy, quoted, refuse, suggestion } from '@ballast/core';
import type { Company } from '@ballast/store';
import type { CompanyService } from './company.service';
import type { Gateway } from './gateway';
import { checkedName } from './names';

export interface PeerGroup {
  readonly id: string;
  readonly companies: readonly Company[];
}

/** A group shows only the members that the user may see, and does not exist if there are none. */
export class PeerGroupService {
  constructor(
    private readonly gateway: Gateway,
    private readonly companies: CompanyService,
  ) {}

  /** In order of id, as are their members. */
  async all(): Promise<PeerGroup[]> {
    const { peerGroups } = await this.gateway.read();
    const members = (await peerGroups.members()).filter(({ companyId }) => this.gateway.access.sees(companyId));
    const byGroup = groupBy(members, ({ groupId }) => groupId);
    const companies = await this.companies.search();
    return [...byGroup.keys()].sort().map((id) => {
      const memberIds = new Set(byGroup.get(id)?.map(({ companyId }) => companyId));
      return { id, companies: companies.filter((company) => memberIds.has(company.id)) };
    });
  }

  async require(id: string): Promise<PeerGroup> {
    const groups = await this.all();
    const found = groups.find((group) => group.id === id);
    if (found) return found;
    const known = groups.map((group) => group.id);
    return refuse('UNKNOWN_GROUP', `There is no peer group ${quoted(id)}.${suggestion(id, known)}`);
  }

  /** Creates the group, or replaces its members. */
  set(id: string, companyIds: readonly string[]): Promise<PeerGroup> {
    return this.gateway.change({ kind: 'setPeerGroup' }, async ({ peerGroups }, author) => {
      const groupId = checkedName('peer group id', id);
      const memberIds = [...new Set(companyIds)];
      if (!memberIds.length) refuse('INVALID_VALUE', 'A peer group needs at least one company.');
      await this.companies.require(memberIds);
      await peerGroups.set(groupId, memberIds, author);
      return this.require(groupId);
    });
  }

  delete(id: string): Promise<void> {
    return this.gateway.change({ kind: 'deletePeerGroup' }, async ({ peerGroups }, author) => {
      await this.require(id);
      await peerGroups.delete(id, author);
    });
  }
}
