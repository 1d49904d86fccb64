import { InputError, refuse } from '@ballast/core';

export const MIN_WORKERS = 4;
export const MAX_QUEUED_PER_USER = 256;

export const canceled = (): InputError => new InputError([{ code: 'CANCELLED', message: 'The work was canceled.' }]);

export interface Claim {
  readonly user: string;
  readonly isJob?: boolean;
  /** A job that takes seconds, as an import does, and so need not wait for others' simulations. */
  readonly isBrief?: boolean;
  readonly signal?: AbortSignal;
}

interface Waiting {
  readonly isJob: boolean;
  readonly isBrief: boolean;
  readonly start: () => void;
}

/** One user's tasks. It exists only while there are any. */
interface Share {
  readonly waiting: Waiting[];
  jobs: number;
  /** Running tasks that a request is waiting for. */
  interactive: number;
  /** When it arrived, or last had a worker, as a count of all starts and ends. */
  lastTurn: number;
}

/**
 * Decides whose task runs next: that of the user served least recently. Two workers are beyond any one user's reach,
 * and beyond all simulations together. The last free one is kept for a user who has no request running.
 */
export class Scheduler {
  private readonly shares = new Map<string, Share>();
  private running = 0;
  private runningJobs = 0;
  private turns = 0;

  constructor(private readonly workers: number) {}

  async run<T>({ user, isJob = false, isBrief = false, signal }: Claim, work: () => Promise<T>): Promise<T> {
    if (signal?.aborted) throw canceled();
    const share = this.shares.get(user) ?? { waiting: [], jobs: 0, interactive: 0, lastTurn: this.turns };
    if (share.waiting.length >= MAX_QUEUED_PER_USER)
      refuse('BUSY', `You already have ${MAX_QUEUED_PER_USER} tasks waiting. Try again when some have finished.`);
    this.shares.set(user, share);
    await this.turn(share, { isJob, isBrief }, signal);
    try {
      return await work();
    } finally {
      this.count(share, isJob, -1);
      this.dispatch();
    }
  }

  private turn(share: Share, kind: Omit<Waiting, 'start'>, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        share.waiting.splice(share.waiting.indexOf(task), 1);
        signal?.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        leave();
        reject(canceled());
        this.dispatch();
      };
      const start = (): void => {
        leave();
        resolve();
      };
      const task = { ...kind, start };
      signal?.addEventListener('abort', giveUp);
      share.waiting.push(task);
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (let next = this.next(); next; next = this.next()) {
      const { share, task } = next;
      this.count(share, task.isJob, 1);
      task.start();
    }
    for (const [user, { waiting, jobs, interactive }] of this.shares)
      if (waiting.length + jobs + interactive === 0) this.shares.delete(user);
  }

  private next(): { share: Share; task: Waiting } | undefined {
    const inTurn = [...this.shares.values()].sort((a, b) => a.lastTurn - b.lastTurn);
    for (const share of inTurn) {
      const task = share.waiting.find((waiting) => this.mayStart(share, waiting));
      if (task) return { share, task };
    }
    return undefined;
  }

  private mayStart({ jobs, interactive }: Share, { isJob, isBrief }: Waiting): boolean {
    const free = this.workers - this.running;
    const reach = this.workers - 2;
    if (free === 0 || jobs + interactive >= reach) return false;
    if (isJob) return free > 1 && (isBrief || this.runningJobs < reach) && jobs < Math.floor(reach / 2);
    return free > 1 || interactive === 0;
  }

  private count(share: Share, isJob: boolean, change: 1 | -1): void {
    this.turns += 1;
    share.lastTurn = this.turns;
    this.running += change;
    if (isJob) {
      share.jobs += change;
      this.runningJobs += change;
    } else share.interactive += change;
  }
}
