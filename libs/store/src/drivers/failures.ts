import { InputError } from '@ballast/core';

/** What can go wrong with a database through no fault in Ballast or in the request. */
const FAILURES = {
  busy: { code: 'DATABASE_BUSY', message: 'Another process has the database locked. Nothing was stored; try again.' },
  full: {
    code: 'DISK_FULL',
    message: 'The database’s disk is full. Nothing was stored; free some space and try again.',
  },
  disk: {
    code: 'DISK_FAILED',
    message: 'The database’s files could not be read or written. The disk may be full, over its quota or failing.',
  },
  denied: {
    code: 'DATABASE_DENIED',
    message:
      'The database is read-only, or Ballast lacks permission for this. Nothing was stored. With SQLite, check its -wal and -shm files too.',
  },
  unopenable: {
    code: 'UNREADABLE_DATABASE',
    message:
      'The database cannot be opened. Check that its folder exists, and that you can write to the folder and the file.',
  },
  unreachable: {
    code: 'DATABASE_UNAVAILABLE',
    message: 'The database server cannot be reached, or closed the connection.',
  },
  damaged: {
    code: 'UNREADABLE_DATABASE',
    message: 'The file is damaged, or is not a database. Restore a backup into a new one.',
  },
} as const;

export type FailureKind = keyof typeof FAILURES;

export class DatabaseFailure extends InputError {
  /** For the log, which leaves messages out. */
  readonly code: string;

  constructor(
    readonly kind: FailureKind,
    file?: string,
  ) {
    super([{ ...FAILURES[kind], file }]);
    this.code = FAILURES[kind].code;
  }
}

interface Wrapped {
  readonly code?: unknown;
  readonly rawCode?: unknown;
  readonly originalCode?: unknown;
  readonly cause?: unknown;
  readonly meta?: { readonly driverAdapterError?: unknown };
}

/** The codes of an error and of all that it wraps, innermost first. Prisma wraps a driver's error in several ways. */
export function codesOf(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { code, rawCode, originalCode, cause, meta } = error as Wrapped;
  const own = [originalCode, rawCode, code].filter((one) => typeof one === 'string' || typeof one === 'number');
  return [...codesOf(cause), ...codesOf(meta?.driverAdapterError), ...own.map(String)];
}
