import type { Database } from './database';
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

export class JobRepository {
  constructor(private readonly database: Database) {}

  /** Also deletes the jobs that were last seen before `expiry`. */
  async add(row: JobRow, expiry: string): Promise<void> {
    await this.database.write(async ({ job }) => {
      await job.deleteMany({ where: { seenAt: { lt: expiry } } });
      await job.createMany({ data: row });
    });
  }

  find(filter: JobFilter): Promise<JobRow | null> {
    return this.database.read.job.findFirst({ where: { ...filter, id: storable(filter.id) } });
  }

  /** False if no job matches. */
  async update(filter: JobFilter, data: JobUpdate): Promise<boolean> {
    const { count } = await this.database.write(({ job }) =>
      job.updateMany({ where: { ...filter, id: storable(filter.id) }, data }),
    );
    return count > 0;
  }
}
