import { InputError, type Notice } from '@ballast/core';
import type { JobRow } from '@ballast/store';
import { randomUUID } from 'node:crypto';
import type { Controls } from './compute/tasks';
import type { Connection } from './connection';

export type JobKind = 'import' | 'bondFactors' | 'simulatedBook';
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

export type Work = (controls: Controls) => Promise<unknown>;

type Ending = { readonly state: JobState } & Partial<Pick<JobRow, 'percent' | 'outcome'>>;

const HEARTBEAT_MS = 500;
const RETENTION_MS = 7 * 86_400_000;
const INTERNAL_ERROR = { code: 'INTERNAL_SERVER_ERROR', message: 'The job failed. The server’s log has the details.' };

export const timeAgo = (milliseconds: number): string => new Date(Date.now() - milliseconds).toISOString();
const now = (): string => timeAgo(0);

/** Runs this process's jobs. Their state is in the database, so any process can report on one or cancel it. */
export class JobRunner {
  private readonly running = new Map<AbortController, Promise<void>>();

  constructor(
    private readonly connection: Connection,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  async start(kind: JobKind, startedBy: string, work: Work): Promise<Job> {
    const job = { id: randomUUID(), kind, state: 'running', percent: 0 } as const;
    const { jobs } = await this.connection.open();
    await jobs.add({ ...job, startedBy, seenAt: now() }, timeAgo(RETENTION_MS));

    const stop = new AbortController();
    const finished = this.watch(job.id, work, stop)
      .catch(this.onFailure)
      .finally(() => this.running.delete(stop));
    this.running.set(stop, finished);
    return { ...job, errors: [] };
  }

  stopAll(): void {
    for (const stop of this.running.keys()) stop.abort();
  }

  async settled(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async watch(id: string, work: Work, stop: AbortController): Promise<void> {
    const { jobs } = await this.connection.open();
    let percent = 0;
    const onProgress = (share: number): void => {
      percent = Math.floor(share * 100);
    };
    const beat = async (): Promise<void> => {
      const isStillRunning = await jobs.update({ id, state: 'running' }, { percent, seenAt: now() });
      if (!isStillRunning) stop.abort();
    };
    const timer = setInterval(() => void beat().catch(() => undefined), HEARTBEAT_MS);
    const ending = await this.finish(work, { signal: stop.signal, onProgress });
    clearInterval(timer);
    await jobs.update({ id }, { ...ending, seenAt: now() });
  }

  private async finish(work: Work, controls: Controls): Promise<Ending> {
    try {
      // An import that was stored is done, even if it was canceled a moment too late.
      const result = await work(controls);
      return { state: 'done', percent: 100, outcome: JSON.stringify({ result }) };
    } catch (error) {
      const isInputError = error instanceof InputError;
      if (!isInputError) this.onFailure(error);
      if (controls.signal?.aborted) return { state: 'cancelled' };
      const errors = isInputError ? error.faults : [INTERNAL_ERROR];
      return { state: 'failed', outcome: JSON.stringify({ errors }) };
    }
  }
}
