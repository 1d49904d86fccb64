import Libsql from 'libsql';

export interface Statement {
  readonly sql: string;
  readonly args: readonly unknown[];
}

/** As Prisma's adapter expects it, and plain enough to cross threads. */
export interface StatementResult {
  readonly columns: string[];
  readonly columnTypes: string[];
  readonly rows: unknown[][];
  readonly rowsAffected: number;
}

export interface ConnectionSettings {
  readonly path: string;
  /** Run when the connection opens. */
  readonly setup: string;
}

/** One connection for life. The libsql client would open another for each transaction, and close none. */
export interface SqliteConnection {
  execute(statement: Statement): Promise<StatementResult>;
  /** A statement that fails here is cleaned up at once. One that fails for a lock in `execute` stays active, and can lose later writes. */
  script(sql: string): Promise<void>;
  close(): Promise<void>;
}

function toSql(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length) : value;
}

const fromSql = (value: unknown): unknown => (value instanceof Uint8Array ? new Uint8Array(value).buffer : value);

/* eslint-disable @typescript-eslint/require-await -- libsql is synchronous, and callers expect rejections */
export class LocalConnection implements SqliteConnection {
  private readonly database: Libsql.Database;

  constructor({ path, setup }: ConnectionSettings) {
    this.database = new Libsql(path);
    try {
      this.database.exec(setup);
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  async execute({ sql, args }: Statement): Promise<StatementResult> {
    const statement = this.database.prepare(sql);
    const values = args.map(toSql);
    if (!statement.reader)
      return { columns: [], columnTypes: [], rows: [], rowsAffected: statement.run(values).changes };
    const columns = statement.columns();
    const rows = statement.raw(true).all(values) as unknown[][];
    return {
      columns: columns.map(({ name }) => name),
      columnTypes: columns.map(({ type }) => type ?? ''),
      rows: rows.map((row) => row.map(fromSql)),
      rowsAffected: 0,
    };
  }

  async script(sql: string): Promise<void> {
    this.database.exec(sql);
  }

  async close(): Promise<void> {
    this.database.close();
  }
}
