import { audit, type Author } from './audit.repository';
import { LOCKS } from './locks';
import type { Database } from './database';

export class PeerGroupRepository {
  constructor(private readonly database: Database) {}

  members(): Promise<{ groupId: string; companyId: string }[]> {
    return this.database.read.peerGroupMember.findMany();
  }

  /** Creates the group, or replaces its members. */
  set(groupId: string, companyIds: readonly string[], author: Author): Promise<void> {
    return this.database.write([LOCKS.peerGroup(groupId), ...companyIds.map(LOCKS.company)], async (transaction) => {
      // One that was deleted a moment ago would have left the group anyway.
      const existing = new Set((await transaction.company.findMany({ select: { id: true } })).map(({ id }) => id));
      const data = companyIds.filter((id) => existing.has(id)).map((companyId) => ({ groupId, companyId }));
      await transaction.peerGroupMember.deleteMany({ where: { groupId } });
      await transaction.peerGroupMember.createMany({ data });
      await audit(transaction, author, [{ target: groupId }]);
    });
  }

  delete(groupId: string, author: Author): Promise<void> {
    return this.database.write([LOCKS.peerGroup(groupId)], async (transaction) => {
      const { count } = await transaction.peerGroupMember.deleteMany({ where: { groupId } });
      if (count > 0) await audit(transaction, author, [{ target: groupId }]);
    });
  }
}
