import { InputError, type Notice, refuse } from '@ballast/core';
import type { JobRow } from '@ballast/store';
import { randomUUID } from 'node:crypto';
import type { Controls } from './compute/tasks';
import type { Connection } from './connection';
import { DELETIONS } from './gateway';

export type JobKind = 'import' | 'bondFactors' | 'simulatedBook' | 'peerStress' | 'reverseStress' | 'optimum';
/** These are stored, so their spelling is fixed. */
export type JobState = 'running' | 'done' | 'failed' | 'cancelled';

export interface Job {
  readonly id: string;
  readonly kind: JobKind;
  readonly state: JobState;
  readonly percent: number;
  readonly errors: readonly Notice[];
  readonly result?: unknown;
}

export interface JobControls extends Controls {
  /** The id of the audit trail's last entry when the job started. */
  readonly startedAfter: string;
}

export type Work<Result = unknown> = (controls: JobControls) => Promise<Result>;

/** The companies that a job's outcome describes, so that it is erased with them. An import learns them from its result. */
export type JobCompanies<Result> = readonly string[] | ((result: Result) => string[]);

type Ending = { readonly state: JobState } & Partial<Pick<JobRow, 'percent' | 'outcome'>> & {
    readonly companyIds?: readonly string[];
  };

export const MAX_JOBS_PER_USER = 10;
const HEARTBEAT_MS = 500;
const RETENTION_MS = 7 * 86_400_000;
const INTERNAL_ERROR = { code: 'INTERNAL_SERVER_ERROR', message: 'The job failed. The server’s log has the details.' };

export const timeAgo = (milliseconds: number): string => new Date(Date.now() - milliseconds).toISOString();
const now = (): string => timeAgo(0);

/** Runs this process's jobs. Their state is in the database, so any process can report on one or cancel it. */
export class JobRunner {
  private readonly running = new Map<AbortController, Promise<void>>();
  /** Each unfinished job's user, by the job's id. */
  private readonly users = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  async start<Result>(
    kind: JobKind,
    startedBy: string,
    companies: JobCompanies<Result>,
    work: Work<Result>,
  ): Promise<Job> {
    const job = { id: randomUUID(), kind, state: 'running', percent: 0 } as const;
    if ([...this.users.values()].filter((user) => user === startedBy).length >= MAX_JOBS_PER_USER)
      refuse(
        'TOO_MANY_JOBS',
        `You already have ${MAX_JOBS_PER_USER} jobs running. Wait for one to end, or cancel one.`,
      );
    this.users.set(job.id, startedBy);
    let startedAfter: string;
    try {
      const { audit, jobs } = await this.connection.open();
      startedAfter = await audit.latestId();
      const companyIds = typeof companies === 'function' ? undefined : companies;
      await jobs.add({ ...job, startedBy, seenAt: now() }, timeAgo(RETENTION_MS), companyIds);
    } catch (error) {
      this.users.delete(job.id);
      throw error;
    }

    const stop = new AbortController();
    const finished = this.watch(job.id, startedAfter, stop, (controls) => this.finish(work, companies, controls))
      .catch(this.onFailure)
      .finally(() => {
        this.running.delete(stop);
        this.users.delete(job.id);
      });
    this.running.set(stop, finished);
    return { ...job, errors: [] };
  }

  stopAll(): void {
    for (const stop of this.running.keys()) stop.abort();
  }

  async settled(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async watch(id: string, startedAfter: string, stop: AbortController, finish: Work<Ending>): Promise<void> {
    const { jobs } = await this.connection.open();
    let percent = 0;
    const onProgress = (share: number): void => {
      percent = Math.floor(share * 100);
    };
    // One beat at a time, so that they do not pile up while the database is locked.
    let beating: Promise<void> | undefined;
    const beat = async (): Promise<void> => {
      const isStillRunning = await jobs.update({ id, state: 'running' }, { percent, seenAt: now() }, { wait: false });
      if (!isStillRunning) stop.abort();
    };
    const timer = setInterval(() => {
      beating ??= beat()
        .catch(() => undefined)
        .finally(() => (beating = undefined));
    }, HEARTBEAT_MS);
    const { companyIds, ...ending } = await finish({ signal: stop.signal, onProgress, startedAfter });
    clearInterval(timer);
    const update = { ...ending, seenAt: now() };
    if (ending.state === 'failed' && !companyIds)
      await jobs.fail(id, update, { afterId: startedAfter, kinds: DELETIONS });
    else await jobs.finish(id, update, companyIds);
  }

  private async finish<Result>(
    work: Work<Result>,
    companies: JobCompanies<Result>,
    controls: JobControls,
  ): Promise<Ending> {
    try {
      // An import that was stored is done, even if it was canceled a moment too late.
      const result = await work(controls);
      const companyIds = typeof companies === 'function' ? companies(result) : companies;
      return { state: 'done', percent: 100, companyIds, outcome: JSON.stringify({ result }) };
    } catch (error) {
      const isInputError = error instanceof InputError;
      if (!isInputError) this.onFailure(error);
      const wasCanceled = isInputError && error.faults.some(({ code }) => code === 'CANCELLED');
      if (wasCanceled || controls.signal?.aborted) return { state: 'cancelled' };
      const errors = isInputError ? error.faults : [INTERNAL_ERROR];
      const companyIds = typeof companies === 'function' ? undefined : companies;
      return { state: 'failed', companyIds, outcome: JSON.stringify({ errors }) };
    }
  }
}
