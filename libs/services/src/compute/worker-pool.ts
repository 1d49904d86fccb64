import { InputError, refuse } from '@ballast/core';
import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { Controls, Runner, TaskInput, TaskName, TaskResult } from './tasks';
import type work from './worker';
import type { Task } from './worker';

export interface PoolOptions {
  /** The built worker. */
  readonly file: URL;
  readonly maxSeconds: number;
}

const MAX_QUEUED = 64;
const WORKER_MEMORY_MB = 4096;
/** Enough that an assessment's temporary objects are dropped before the collector has to copy them. */
const YOUNG_MEMORY_MB = 192;

/** Runs tasks on other threads, so that the server keeps answering. Stopping one ends its thread. */
export class WorkerPool implements Runner {
  private readonly pool: Piscina<Task, Awaited<ReturnType<typeof work>>>;

  constructor(private readonly options: PoolOptions) {
    this.pool = new Piscina({
      filename: options.file.href,
      minThreads: 0,
      maxThreads: Math.max(availableParallelism() - 1, 2),
      idleTimeout: 60_000,
      atomics: 'disabled',
      resourceLimits: { maxOldGenerationSizeMb: WORKER_MEMORY_MB, maxYoungGenerationSizeMb: YOUNG_MEMORY_MB },
    });
  }

  async run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    { signal, onProgress, rateDays }: Controls = {},
  ): Promise<TaskResult<N>> {
    if (this.pool.queueSize >= MAX_QUEUED) refuse('BUSY', 'Too much work is waiting. Try again shortly.');
    const { port1: ours, port2: port } = new MessageChannel();
    const stop = new AbortController();
    const stopFor = (code: string, message: string) => () => stop.abort(new InputError([{ code, message }]));
    const cancel = stopFor('CANCELLED', 'The work was canceled.');
    const timer = setTimeout(
      stopFor('TOO_LONG', `The work was stopped at the limit of ${this.options.maxSeconds} seconds.`),
      this.options.maxSeconds * 1000,
    );
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const sendRates = async (): Promise<void> => ours.postMessage((await rateDays?.()) ?? []);
    ours.on('message', (message: number | 'rateDays') => {
      if (message === 'rateDays') sendRates().catch((error: unknown) => stop.abort(error));
      else onProgress?.(message);
    });
    try {
      const { result, faults } = await this.pool.run(
        { name, input, port },
        { signal: stop.signal, transferList: [port] },
      );
      if (faults) throw new InputError(faults);
      return result as TaskResult<N>;
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY')
        refuse('TOO_LARGE', `The work needs more than ${WORKER_MEMORY_MB} MB of memory.`);
      throw stop.signal.aborted ? stop.signal.reason : error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      ours.close();
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
