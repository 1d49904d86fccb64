import type { RateDay } from '@ballast/rates';
import type { Company, Revision } from '@ballast/store';

export interface StoredFiling {
  readonly revision: Revision;
  /** Its input, packed. */
  readonly document: Uint8Array;
}

/** What a task can fetch through the thread that has the database. */
export interface Fetchers {
  readonly rateDays?: () => Promise<RateDay[]>;
  /** A revision's input, packed. */
  readonly revisionDocument?: (id: string) => Promise<Uint8Array>;
  /** The latest revision for a company and date, given as a JSON pair, if the user may see one. */
  readonly latestFiling?: (key: string) => Promise<StoredFiling | undefined>;
  /** Those that the user may see. */
  readonly companies?: () => Promise<readonly Company[]>;
  /** An assessment, packed, if it is still stored or in memory. */
  readonly assessmentDocument?: (id: string) => Promise<Uint8Array | undefined>;
}

/** What a task can ask of the thread that has the database and the user. */
export interface Tools extends Fetchers {
  /** The share done of a pricing or a simulation, or of the reading of a PDF. */
  readonly onProgress?: (share: number) => void;
  /** Called only for a task on this thread. */
  readonly onStep?: (step: 'reading' | 'assessing', file: string) => void;
}
