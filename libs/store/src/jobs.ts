import { InputError, type Notice, quoted, refuse } from '@ballast/core';
import { randomUUID } from 'node:crypto';
import type { Access } from './access';
import type { Controls } from './compute/tasks';
import type { Database } from './database';
import { storable } from './names';

export type JobKind = 'import' | 'bondFactors' | 'simulatedBook';
export type JobState = 'running' | 'done' | 'failed' | 'cancelled';

export interface Job {
  readonly id: string;
  readonly kind: JobKind;
  readonly state: JobState;
  readonly percent: number;
  readonly errors: readonly Notice[];
  readonly result?: unknown;
}

const HEARTBEAT_MS = 500;
const LOST_AFTER_MS = 120_000;
const KEPT_MS = 7 * 86_400_000;
const LOST = { code: 'JOB_LOST', message: 'The process that was doing this has stopped. Start it again.' };

const ago = (milliseconds: number): string => new Date(Date.now() - milliseconds).toISOString();

/** Work that goes on after its request. Its state is in the database, so any process can report on it or cancel it. */
export class Jobs {
  private readonly running = new Map<AbortController, Promise<void>>();

  constructor(
    private readonly database: Database,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  async start(
    kind: JobKind,
    { name: startedBy }: Access,
    work: (controls: Controls) => Promise<unknown>,
  ): Promise<Job> {
    const id = randomUUID();
    await this.database.write(async ({ job }) => {
      await job.deleteMany({ where: { seenAt: { lt: ago(KEPT_MS) } } });
      await job.createMany({ data: { id, kind, startedBy, state: 'running', percent: 0, seenAt: ago(0) } });
    });
    const stop = new AbortController();
    this.running.set(
      stop,
      this.watch(id, work, stop)
        .catch(this.onFailure)
        .finally(() => this.running.delete(stop)),
    );
    return { id, kind, state: 'running', percent: 0, errors: [] };
  }

  /** A job is seen only by whoever started it. */
  async find(id: string, { name: startedBy }: Access): Promise<Job | undefined> {
    const row = await this.database.read.job.findFirst({ where: { id: storable(id), startedBy } });
    if (!row) return undefined;
    const job = {
      id,
      kind: row.kind as JobKind,
      state: row.state as JobState,
      percent: row.percent,
      errors: [],
      ...(JSON.parse(row.outcome ?? '{}') as Partial<Job>),
    };
    return job.state === 'running' && row.seenAt < ago(LOST_AFTER_MS)
      ? { ...job, state: 'failed', errors: [LOST] }
      : job;
  }

  /** A job that has ended stays as it is. */
  async cancel(id: string, access: Access): Promise<Job> {
    await this.database.write(({ job }) =>
      job.updateMany({
        where: { id: storable(id), startedBy: access.name, state: 'running' },
        data: { state: 'cancelled' },
      }),
    );
    return (await this.find(id, access)) ?? refuse('UNKNOWN_JOB', `There is no job ${quoted(id)}.`);
  }

  stopAll(): void {
    for (const stop of this.running.keys()) stop.abort();
  }

  async settled(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async watch(
    id: string,
    work: (controls: Controls) => Promise<unknown>,
    stop: AbortController,
  ): Promise<void> {
    let percent = 0;
    const beat = async (): Promise<void> => {
      const { count } = await this.database.write(({ job }) =>
        job.updateMany({ where: { id, state: 'running' }, data: { percent, seenAt: ago(0) } }),
      );
      if (!count) stop.abort();
    };
    const timer = setInterval(() => void beat().catch(() => undefined), HEARTBEAT_MS);
    const ending = await work({ signal: stop.signal, onProgress: (share) => (percent = Math.floor(share * 100)) }).then(
      // An import that was stored is done, even if it was cancelled a moment too late.
      (result) => ({ state: 'done', percent: 100, outcome: JSON.stringify({ result }) }),
      (error: unknown) => {
        if (!(error instanceof InputError)) this.onFailure(error);
        const errors =
          error instanceof InputError
            ? error.faults
            : [{ code: 'INTERNAL_SERVER_ERROR', message: 'The work failed. The server’s log has the details.' }];
        return stop.signal.aborted ? { state: 'cancelled' } : { state: 'failed', outcome: JSON.stringify({ errors }) };
      },
    );
    clearInterval(timer);
    await this.database.write(({ job }) => job.updateMany({ where: { id }, data: { ...ending, seenAt: ago(0) } }));
  }
}
