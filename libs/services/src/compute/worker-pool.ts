import { availableParallelism } from 'node:os';
import { MIN_WORKERS, Scheduler } from './scheduler';
import type { Controls, Runner, TaskInput, TaskName, TaskResult, Workers } from './tasks';
import { type ThreadOptions, WorkerThread } from './worker-thread';

export type PoolOptions = ThreadOptions;

/** A request's other tasks wait outside the queue, so a long list neither fills it nor holds up its user's other requests. */
const MAX_TASKS_PER_REQUEST = 2;

function limitedTo(limit: number): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let free = limit;
  return async (work) => {
    if (free > 0) free -= 1;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free += 1;
    }
  };
}

interface Slot {
  readonly thread: WorkerThread;
  /** The last revision that it read. */
  revisionId?: string;
}

/** Runs tasks on other threads, so that the server keeps answering, and shares the threads among users. */
export class WorkerPool implements Workers {
  private readonly slots: readonly Slot[];
  /** The one used last is last, and is used next, so that the others can end. */
  private readonly idle: Slot[];
  private readonly scheduler: Scheduler;

  constructor(options: PoolOptions) {
    const length = Math.max(availableParallelism() + 1, MIN_WORKERS);
    this.slots = Array.from({ length }, () => ({ thread: new WorkerThread(options) }));
    this.idle = [...this.slots];
    this.scheduler = new Scheduler(length);
  }

  runnerFor(user: string, requestSignal?: AbortSignal): Runner {
    const inTurn = limitedTo(MAX_TASKS_PER_REQUEST);
    return {
      run: (name, input, controls = {}) => {
        const { isJob, isBrief, signal = requestSignal } = controls;
        const schedule = () =>
          this.scheduler.run({ user, isJob, isBrief, signal }, () => this.runNow(name, input, { ...controls, signal }));
        return isJob ? schedule() : inTurn(schedule);
      },
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.slots.map(({ thread }) => thread.close()));
  }

  private async runNow<N extends TaskName>(name: N, input: TaskInput<N>, controls: Controls): Promise<TaskResult<N>> {
    const { revisionId } = controls;
    const preferred = revisionId ? this.idle.findLastIndex((slot) => slot.revisionId === revisionId) : -1;
    const [slot] = this.idle.splice(preferred, 1);
    if (!slot) throw new Error('The scheduler starts no more tasks than there are workers.');
    slot.revisionId = revisionId ?? slot.revisionId;
    try {
      controls.onStart?.();
      return await slot.thread.run(name, input, controls);
    } finally {
      this.idle.push(slot);
    }
  }
}
