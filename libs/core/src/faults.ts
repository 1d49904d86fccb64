import { plainWording, type Remedy, type RemedyWording } from './remedy';

export interface Place {
  readonly file?: string;
  /** Given where a workbook has tables on several sheets. */
  readonly sheet?: string;
  /** The row of a table as a spreadsheet numbers it, or the line of a YAML or JSON file. */
  readonly row?: number;
  /** The heading of a column, or the path of a key. */
  readonly column?: string;
}

/** Something that the user should know: an error if it is in an `InputError`, otherwise a warning. */
export interface Notice extends Place {
  readonly code: string;
  readonly message: string;
  /** The message leaves this out, as only an app knows how its user sets an option. See `worded`. */
  readonly remedy?: Remedy;
}

type Details = Omit<Notice, 'code' | 'message'>;

/** The notice with its remedy written into the message, for showing to a user. */
export function worded(notice: Notice, wording: RemedyWording = plainWording): Notice {
  const { remedy, ...rest } = notice;
  return remedy ? { ...rest, message: `${rest.message} ${remedy.purpose}, ${wording(remedy)}.` } : notice;
}

export function describeNotice(notice: Notice, wording?: RemedyWording): string {
  const { file, sheet, row, column, message } = worded(notice, wording);
  const place = [file, sheet && `sheet "${sheet}"`, row && `row ${row}`, column && `"${column}"`]
    .filter(Boolean)
    .join(', ');
  return place ? `${place}: ${message}` : message;
}

/** The user's input was refused. */
export class InputError extends Error {
  constructor(readonly faults: readonly Notice[]) {
    super(faults.map((fault) => describeNotice(fault)).join('\n'));
    this.name = 'InputError';
  }
}

export function refuse(code: string, message: string, details: Details = {}): never {
  throw new InputError([{ code, message, ...details }]);
}

const MAX_FAULTS = 50;

/** Gathers faults, so that the owner of a file can fix them all in one pass. */
export class Faults {
  private readonly listed: Notice[] = [];
  private unlisted = 0;

  get any(): boolean {
    return this.listed.length > 0;
  }

  get count(): number {
    return this.listed.length + this.unlisted;
  }

  /** Takes over another's faults, each with this place unless it has its own. */
  adopt(other: Faults, place: Place): void {
    for (const { code, message, ...details } of other.listed) this.add(code, message, { ...place, ...details });
    this.unlisted += other.unlisted;
  }

  add(code: string, message: string, details: Details = {}): void {
    if (this.listed.length < MAX_FAULTS) this.listed.push({ code, message, ...details });
    else this.unlisted += 1;
  }

  /** Runs a step whose refusal should not hide the faults of later steps. */
  async attempt<T>(step: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.listed.push(...error.faults);
      return undefined;
    }
  }

  throwIfAny(): void {
    if (!this.any) return;
    const rest = { code: 'MORE_FAULTS', message: `${this.unlisted} more faults are not listed.` };
    throw new InputError(this.unlisted ? [...this.listed, rest] : this.listed);
  }
}

/** Records a fault at a path in a filing. The reader turns the path into a file, row and column. */
export type Report = (path: readonly (string | number)[], code: string, message: string, remedy?: Remedy) => void;

/** Reports each row of a table that repeats an earlier one's key. */
export function refuseRepeats<T>(
  rows: readonly T[] | undefined,
  key: keyof T & string,
  path: Parameters<Report>[0],
  report: Report,
): void {
  const seen = new Set<unknown>();
  rows?.forEach((row, at) => {
    if (row[key] !== undefined && seen.has(row[key]))
      report([...path, at, key], 'INVALID_VALUE', `${String(row[key])} is given twice.`);
    seen.add(row[key]);
  });
}
