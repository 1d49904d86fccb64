import { hasAny, type LaterChanges } from './audit.repository';
import type { Database, Transaction, WriteOptions } from './database';
import { LOCKS } from './locks';
import { storable } from './text';

export interface JobRow {
  readonly id: string;
  readonly kind: string;
  readonly startedBy: string;
  readonly state: string;
  readonly percent: number;
  /** JSON. */
  readonly outcome?: string | null;
  /** When its process last reported on it. */
  readonly seenAt: string;
}

type JobFilter = Pick<JobRow, 'id'> & Partial<Pick<JobRow, 'startedBy' | 'state'>>;
type JobUpdate = Partial<Pick<JobRow, 'state' | 'percent' | 'outcome' | 'seenAt'>>;

/** Stands in for an outcome that may have quoted a deleted company's files. */
const ERASED = JSON.stringify({
  errors: [{ code: 'ERASED', message: 'The details were erased because a company or a filing was deleted.' }],
});

/** Deletes a company's jobs, which also stops any that are running. */
export async function eraseJobsOf(transaction: Transaction, companyId: string): Promise<void> {
  const candidates = await transaction.job.findMany({
    where: { companies: { not: null } },
    select: { id: true, companies: true },
  });
  for (const { id, companies } of candidates) {
    if ((JSON.parse(companies ?? '[]') as string[]).includes(companyId))
      await transaction.job.deleteMany({ where: { id } });
  }
  await eraseUnattributed(transaction);
}

/** A failed import does not know whose files it quotes. */
async function eraseUnattributed(transaction: Transaction): Promise<void> {
  await transaction.job.updateMany({ where: { companies: null, state: 'failed' }, data: { outcome: ERASED } });
  // The first release did not record whose its finished jobs were.
  await transaction.job.deleteMany({ where: { companies: null, state: 'done' } });
}

const listed = (companyIds?: readonly string[]): string | undefined => companyIds && JSON.stringify(companyIds);

export class JobRepository {
  constructor(private readonly database: Database) {}

  /** `companyIds` are those that its outcome may describe, if known. Also deletes the jobs last seen before `expiry`. */
  async add(row: JobRow, expiry: string, companyIds?: readonly string[]): Promise<void> {
    await this.database.write([LOCKS.job(row.id)], async ({ job }) => {
      await job.deleteMany({ where: { seenAt: { lt: expiry } } });
      await job.createMany({ data: { ...row, companies: listed(companyIds) } });
    });
  }

  find(filter: JobFilter): Promise<JobRow | null> {
    return this.database.read.job.findFirst({ where: { ...filter, id: storable(filter.id) } });
  }

  /** False if no job matches. */
  async update(filter: JobFilter, data: JobUpdate, options?: WriteOptions): Promise<boolean> {
    const where = { ...filter, id: storable(filter.id) };
    const { count } = await this.database.write(
      [LOCKS.job(filter.id)],
      ({ job }) => job.updateMany({ where, data }),
      options,
    );
    return count > 0;
  }

  /** Erases the outcomes that might describe any company. */
  eraseUnattributed(): Promise<void> {
    return this.database.write([LOCKS.job('all')], eraseUnattributed);
  }

  /** Stores a failure that might quote any company's files, without its details if there have been `deletions`. */
  async fail(id: string, data: JobUpdate, deletions: LaterChanges): Promise<void> {
    await this.database.write([LOCKS.job(id)], async (transaction) => {
      const outcome = (await hasAny(transaction, deletions)) ? ERASED : data.outcome;
      await transaction.job.updateMany({ where: { id }, data: { ...data, outcome } });
    });
  }

  /** Stores a job's outcome, unless a company that it describes has been deleted meanwhile. */
  async finish(id: string, data: JobUpdate, companyIds?: readonly string[]): Promise<void> {
    const locks = [LOCKS.job(id), ...(companyIds ?? []).map(LOCKS.company)];
    await this.database.write(locks, async ({ company, job }) => {
      for (const companyId of companyIds ?? []) {
        if ((await company.count({ where: { id: companyId } })) === 0) return job.deleteMany({ where: { id } });
      }
      return job.updateMany({ where: { id }, data: { ...data, companies: listed(companyIds) } });
    });
  }
}
