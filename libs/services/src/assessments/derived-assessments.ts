import { InputError } from '@ballast/core';
import type { AssessmentRows } from '@ballast/store';
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 64e6;
const BYTES_PER_FIGURE = 200;
const KEEP_MS = 3_600_000;
/** Long enough for requests that found nothing stored a moment before. */
const KEEP_SAVED_MS = 2000;
const ROWS_PER_SAVE = 10;
const RETRY_WHEN_BUSY_MS = 1000;
const RETRY_MS = 60_000;
const CLOSE_WAIT_MS = 2000;

/** These refusals are about the user who asked, not about the filing. */
const PERSONAL_CODES = ['CANCELLED', 'BUSY'];

const codeOf = (error: unknown): string => (error instanceof InputError ? (error.faults[0]?.code ?? '') : '');

interface Derivation {
  readonly user: string;
  hasStarted: boolean;
  rows?: Promise<AssessmentRows>;
}

/** The assessments that reads have derived. They are served from here, and saved in the background if that can be done. */
export class DerivedAssessments {
  private readonly unsaved = new Set<string>();
  /** What is dropped before it is saved is derived again when it is next needed. */
  private readonly recent = new LRUCache<string, AssessmentRows>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ assessment, figures }) =>
      Math.min(assessment.document.length + figures.length * BYTES_PER_FIGURE, MAX_BYTES),
    ttl: KEEP_MS,
    ttlAutopurge: true,
    dispose: (_, id) => this.unsaved.delete(id),
  });
  private readonly underWay = new Map<string, Derivation>();
  private saving?: Promise<void>;
  private retry?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    /** It must not wait for another process. */
    private readonly save: (rows: readonly AssessmentRows[]) => Promise<void>,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  get(id: string): AssessmentRows | undefined {
    return this.recent.get(id);
  }

  /** Concurrent requests share one derivation, unless that would put a user behind another's queue. */
  async obtain(
    id: string,
    user: string,
    derive: (onStart: () => void) => Promise<AssessmentRows>,
  ): Promise<AssessmentRows> {
    const known = this.recent.get(id);
    if (known) return known;
    const other = this.underWay.get(id);
    if (other?.rows && (other.hasStarted || other.user === user)) {
      try {
        return await other.rows;
      } catch (error) {
        if (!PERSONAL_CODES.includes(codeOf(error))) throw error;
        return this.obtain(id, user, derive);
      }
    }

    const own: Derivation = { user, hasStarted: false };
    this.underWay.set(id, own);
    own.rows = derive(() => (own.hasStarted = true))
      .then((rows) => this.remember(id, rows))
      .finally(() => {
        if (this.underWay.get(id) === own) this.underWay.delete(id);
      });
    return own.rows;
  }

  /** Starts saving, and does not wait. */
  saveSoon(): void {
    if (this.saving || this.retry || this.isClosed || this.unsaved.size === 0) return;
    this.saving = this.saveAll().then((pauseMs) => {
      this.saving = undefined;
      if (pauseMs === undefined) this.saveSoon();
      else this.retry = setTimeout(() => this.resume(), pauseMs).unref();
    });
  }

  /** Gives what is unsaved a short moment. */
  async close(): Promise<void> {
    this.resume();
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.saving, new Promise((resolve) => (timer = setTimeout(resolve, CLOSE_WAIT_MS)))]);
    clearTimeout(timer);
    clearTimeout(this.retry);
    this.isClosed = true;
    this.recent.clear();
  }

  private remember(id: string, rows: AssessmentRows): AssessmentRows {
    this.recent.set(id, rows);
    this.unsaved.add(id);
    return rows;
  }

  private resume(): void {
    clearTimeout(this.retry);
    this.retry = undefined;
    this.saveSoon();
  }

  /** After a failure, returns how long to pause. */
  private async saveAll(): Promise<number | undefined> {
    while (this.unsaved.size > 0) {
      const ids = [...this.unsaved].slice(0, ROWS_PER_SAVE);
      try {
        await this.save(ids.flatMap((id) => this.recent.peek(id) ?? []));
      } catch (error) {
        if (codeOf(error) === 'DATABASE_BUSY') return RETRY_WHEN_BUSY_MS;
        // The store logs the failures that it can explain.
        if (!(error instanceof InputError)) this.onFailure(error);
        return RETRY_MS;
      }
      for (const id of ids) {
        this.unsaved.delete(id);
        const rows = this.recent.peek(id);
        if (rows) this.recent.set(id, rows, { ttl: KEEP_SAVED_MS });
      }
    }
    return undefined;
  }
}
