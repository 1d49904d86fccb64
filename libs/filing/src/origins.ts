import type { StatedColumns } from '@ballast/book';

/** One table that rows were read from, and what became of each of its rows. */
export interface TableOrigin {
  readonly file: string;
  readonly sheet?: string;
  /** Absent for rows that are written in the filing itself. */
  readonly headerRow?: number;
  /** The heading of the column that each field was read from. */
  readonly headings: Readonly<Record<string, string>>;
  /** The headings of the other columns. */
  readonly unread?: readonly string[];
  /** The date or year that the table gives for itself. */
  readonly date?: string;
  /** How many rows were read as data. */
  readonly read: number;
  /** How many were totals. */
  readonly totals: number;
  /** How many were titles or notes, or were left out by an option. */
  readonly leftOut: number;
}

/** The rows of one or more tables, one table after another. */
export interface Rows {
  /** Holdings come in columns. */
  readonly records: readonly unknown[] | StatedColumns;
  /** Each record's row in its table's file. */
  readonly rows: readonly number[];
  /** The positions of the records in which a cell could not be read. */
  readonly faulty: readonly number[];
  readonly tables: readonly TableOrigin[];
}

/** Where a filing's holdings stand. `file` and `headings` are those of the first table. */
export interface HoldingsOrigin {
  readonly file: string;
  readonly rows: readonly number[];
  readonly headings: Readonly<Record<string, string>>;
  /** Absent if the holdings are all written in the filing, or were stored by release 0.1. */
  readonly tables?: readonly TableOrigin[];
}

/** The table that has the record at a position. */
export function tableAt(tables: readonly TableOrigin[], position: number): TableOrigin | undefined {
  let end = 0;
  return tables.find(({ read }) => (end += read) > position);
}
