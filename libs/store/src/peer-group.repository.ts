import type { Database } from './database';

export class PeerGroupRepository {
  constructor(private readonly database: Database) {}

  members(): Promise<{ groupId: string; companyId: string }[]> {
    return this.database.read.peerGroupMember.findMany();
  }

  /** Creates the group, or replaces its members. */
  async set(groupId: string, companyIds: readonly string[]): Promise<void> {
    await this.database.write(async ({ peerGroupMember }) => {
      await peerGroupMember.deleteMany({ where: { groupId } });
      await peerGroupMember.createMany({ data: companyIds.map((companyId) => ({ groupId, companyId })) });
    });
  }

  async delete(groupId: string): Promise<void> {
    await this.database.write(({ peerGroupMember }) => peerGroupMember.deleteMany({ where: { groupId } }));
  }
}
