import { quoted, refuse } from '@ballast/core';
import type { AddedRevision } from '@ballast/store';
import type { Gateway } from './gateway';
import {
  type Job,
  type JobCompanies,
  type JobKind,
  type JobRunner,
  type JobState,
  timeAgo,
  type Work,
} from './job-runner';

const LOST_AFTER_MS = 120_000;
const LOST = { code: 'JOB_LOST', message: 'The process that was running this job has stopped. Start the job again.' };

/** Work that continues after its request. Only the user who started a job can see it. */
export class JobService {
  constructor(
    private readonly gateway: Gateway,
    private readonly runner: JobRunner,
  ) {}

  start<Result>(kind: JobKind, companies: JobCompanies<Result>, work: Work<Result>): Promise<Job> {
    return this.runner.start(kind, this.gateway.access.name, companies, (controls) =>
      work({ ...controls, isJob: true, isBrief: kind === 'import' }),
    );
  }

  async find(id: string): Promise<Job | undefined> {
    const { jobs } = await this.gateway.read();
    const row = await jobs.find({ id, startedBy: this.gateway.access.name });
    if (!row) return undefined;
    const { errors = [], result } = JSON.parse(row.outcome ?? '{}') as Partial<Job>;
    const job = { id, kind: row.kind as JobKind, state: row.state as JobState, percent: row.percent, errors, result };
    if (job.kind === 'import' && result && !(await this.areStored(result as AddedRevision[]))) return undefined;
    const isLost = job.state === 'running' && row.seenAt < timeAgo(LOST_AFTER_MS);
    return isLost ? { ...job, state: 'failed', errors: [LOST] } : job;
  }

  /** The first release kept the jobs of companies that it deleted. */
  private async areStored(imported: readonly AddedRevision[]): Promise<boolean> {
    const ids = imported.map(({ revision }) => revision.companyId);
    const found = await (await this.gateway.read()).companies.find(ids);
    return ids.every((id) => found.has(id));
  }

  /** A job that has ended stays as it is. */
  async cancel(id: string): Promise<Job> {
    const { jobs } = await this.gateway.read();
    await jobs.update({ id, startedBy: this.gateway.access.name, state: 'running' }, { state: 'cancelled' });
    return (await this.find(id)) ?? refuse('UNKNOWN_JOB', `There is no job ${quoted(id)}.`);
  }
}
