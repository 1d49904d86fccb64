import { randomBytes, randomUUID } from 'node:crypto';
import type { Database } from './database';
import { DatabaseFailure } from './drivers/failures';
import { isKnownMigration } from './drivers/migrations';
import { LOCKS } from './locks';

/** Random, so that it cannot be compressed. It is about the size of a small import. */
const PROBE_BYTES = 250_000;

/** Writes a row and takes it out again, to learn whether a disk that failed has room now. */
async function probe(database: Database): Promise<void> {
  const id = randomUUID();
  const data = {
    id,
    kind: 'probe',
    state: 'done',
    percent: 0,
    seenAt: '',
    outcome: randomBytes(PROBE_BYTES).toString('hex'),
  };
  await database.write(
    [LOCKS.job('probe')],
    async ({ job }) => {
      await job.createMany({ data });
      await job.deleteMany({ where: { id } });
    },
    { wait: false },
  );
  database.hasDiskFailed = false;
}

/** Says why the database cannot be relied on. A role that may only read is fine: such a server answers every query. */
export class Readiness {
  private probing?: Promise<void>;

  constructor(private readonly database: Database) {}

  async problem(): Promise<string | undefined> {
    const { database } = this;
    try {
      const applied = await database.read.$queryRaw<{ name: string }[]>`SELECT "name" FROM "BallastMigration"`;
      if (!applied.every(({ name }) => isKnownMigration(name)))
        return 'The database has been migrated by a newer version.';
      // Prisma finds its tables in another way than plain SQL does.
      await database.read.company.findFirst({ select: { id: true } });
    } catch (error) {
      return error instanceof DatabaseFailure ? error.message : 'The database is not responding.';
    }
    if (!(await database.driver.hasRoom())) return 'The database’s disk is full.';
    if (database.hasDiskFailed) {
      this.probing ??= probe(database)
        .catch(() => undefined)
        .finally(() => (this.probing = undefined));
      await this.probing;
    }
    return database.hasDiskFailed ? 'The database cannot write to its disk, which may be full.' : undefined;
  }
}
