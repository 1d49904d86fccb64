import { Worker } from 'node:worker_threads';
import type { ConnectionSettings, SqliteConnection, Statement, StatementResult } from './sqlite-connection';

export type Request = { readonly execute: Statement } | { readonly script: string } | { readonly close: true };

export interface Reply {
  readonly result?: StatementResult;
  readonly error?: { readonly message: string; readonly code?: string; readonly rawCode?: number };
}

/** A connection on a thread of its own, so that syncing, checkpoints and compaction never delay requests. */
export class ThreadConnection implements SqliteConnection {
  private readonly worker: Worker;
  /** The thread answers in the order that it is asked. */
  private readonly waiting: ((reply: Reply) => void)[] = [];
  hasEnded = false;

  constructor(file: URL, settings: ConnectionSettings) {
    this.worker = new Worker(file, { workerData: settings });
    this.worker.on('message', (reply: Reply) => this.waiting.shift()?.(reply));
    this.worker.on('error', (error) => this.end(error.message));
    this.worker.on('exit', () => this.end('The database’s thread has ended.'));
  }

  async execute(statement: Statement): Promise<StatementResult> {
    return (await this.ask({ execute: statement })) as StatementResult;
  }

  async script(sql: string): Promise<void> {
    await this.ask({ script: sql });
  }

  async close(): Promise<void> {
    if (!this.hasEnded) await this.ask({ close: true });
    await this.worker.terminate();
  }

  private async ask(request: Request): Promise<StatementResult | undefined> {
    if (this.hasEnded) throw new Error('The database’s thread has ended.');
    this.worker.postMessage(request);
    const { result, error } = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }

  private end(message: string): void {
    this.hasEnded = true;
    for (const answer of this.waiting.splice(0)) answer({ error: { message } });
  }
}
