import type { RateDay } from '@ballast/rates';

/** What a task can ask of the thread that has the database and the user. */
export interface Tools {
  /** The share done of a pricing or a simulation. */
  readonly onProgress?: (share: number) => void;
  /** Called only for a task on this thread. */
  readonly onStep?: (step: 'reading' | 'assessing', file: string) => void;
  readonly rateDays?: () => Promise<RateDay[]>;
}
