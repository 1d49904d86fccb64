import { InputError, refuse } from '@ballast/core';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { canceled } from './scheduler';
import type { Controls, TaskInput, TaskName, TaskResult } from './tasks';
import type { Message, Outcome, Task } from './worker';

export interface ThreadOptions {
  /** The built worker. */
  readonly file: URL;
  /** For one task, from when it starts. */
  readonly maxSeconds: number;
}

const WORKER_MEMORY_MB = 4096;
/** Enough that an assessment's temporary objects are dropped before the collector has to copy them. */
const YOUNG_MEMORY_MB = 192;
const IDLE_MS = 60_000;
/** Requests come first when every core is busy. Only Linux has this priority for each thread. */
const NICE_INCREMENT = process.platform === 'linux' ? 10 : 0;

/** Runs one task at a time. Stopping one ends the thread, and the next task starts another. */
export class WorkerThread {
  private readonly thread: Piscina<Task, Outcome>;

  constructor(private readonly options: ThreadOptions) {
    this.thread = new Piscina({
      filename: options.file.href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: IDLE_MS,
      atomics: 'disabled',
      niceIncrement: NICE_INCREMENT,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_MEMORY_MB, maxYoungGenerationSizeMb: YOUNG_MEMORY_MB },
    });
  }

  async run<N extends TaskName>(name: N, input: TaskInput<N>, controls: Controls): Promise<TaskResult<N>> {
    const { signal, transfer = [] } = controls;
    if (signal?.aborted) throw canceled();
    const { maxSeconds } = this.options;
    const { port1: ours, port2: port } = new MessageChannel();
    const stop = new AbortController();
    const cancel = (): void => stop.abort(canceled());
    const timeOut = (): void => {
      const message = `The work was stopped at the limit of ${maxSeconds} seconds.`;
      stop.abort(new InputError([{ code: 'TOO_LONG', message }]));
    };
    let timer: NodeJS.Timeout | undefined;

    const answer = async (message: Message): Promise<void> => {
      if (message.kind === 'started') timer = setTimeout(timeOut, maxSeconds * 1000);
      else if (message.kind === 'progress') controls.onProgress?.(message.share);
      else ours.postMessage(await controls[message.fetcher]?.(message.id));
    };
    ours.on('message', (message: Message) => void answer(message).catch((error: unknown) => stop.abort(error)));
    signal?.addEventListener('abort', cancel);
    try {
      const transferList = [port, ...transfer];
      const { result, faults } = await this.thread.run({ name, input, port }, { signal: stop.signal, transferList });
      if (faults) throw new InputError(faults);
      return result as TaskResult<N>;
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY')
        refuse('TOO_LARGE', `The work needs more than ${WORKER_MEMORY_MB} MB of memory.`);
      throw stop.signal.aborted ? stop.signal.reason : error;
    } finally {
      ours.removeAllListeners('message').close();
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }

  close(): Promise<void> {
    return this.thread.destroy();
  }
}
