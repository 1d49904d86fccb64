import type { AssessmentRows, DatabaseOptions } from '@ballast/store';
import type { Access } from './access';
import { type AssessmentMemory, assessmentMemory } from './assessments/assessment-cache';
import { DerivedAssessments } from './assessments/derived-assessments';
import { NO_WORKERS, type Workers } from './compute/tasks';
import type { PoolOptions } from './compute/worker-pool';
import { Connection } from './connection';
import { JobRunner } from './job-runner';
import { createServices, type Services } from './services';
import { accessOfSecret } from './token.service';

export interface BackendOptions extends DatabaseOptions {
  /** Where long work runs. On this thread by default. */
  readonly workers?: PoolOptions;
}

/** What one process shares among its users: the database, the workers and the running jobs. */
export class Backend {
  private readonly jobs: JobRunner;
  private readonly memory: AssessmentMemory;

  private constructor(
    private readonly connection: Connection,
    private readonly workers: Workers,
    onFailure: (error: unknown) => void,
  ) {
    this.jobs = new JobRunner(connection, onFailure);
    const save = async (rows: readonly AssessmentRows[]): Promise<void> =>
      (await connection.open()).assessments.save(rows, { wait: false });
    this.memory = assessmentMemory(new DerivedAssessments(save, onFailure));
  }

  /** The database is not opened until something needs it. */
  static async create(url: string, { workers, ...options }: BackendOptions = {}): Promise<Backend> {
    let pool = NO_WORKERS;
    if (workers) {
      const { WorkerPool } = await import('./compute/worker-pool');
      pool = new WorkerPool(workers);
    }
    return new Backend(new Connection(url, options), pool, options.onFailure ?? console.error);
  }

  servicesFor(access: Access, signal?: AbortSignal): Services {
    const { connection, workers, jobs, memory } = this;
    return createServices({ connection, workers, jobs, memory }, access, signal);
  }

  /** Opens the database now, creating or migrating it if needed. Returns its URL without credentials. */
  async connect(): Promise<string> {
    return (await this.connection.open()).location;
  }

  /** Why the server should not be sent requests, if it should not. */
  async problem(): Promise<string | undefined> {
    return (await this.connection.open()).problem();
  }

  /** Undefined unless the secret is that of an active token. */
  async authenticate(secret: string): Promise<Access | undefined> {
    return accessOfSecret(await this.connection.open(), secret);
  }

  async hasActiveToken(): Promise<boolean> {
    const { tokens } = await this.connection.open();
    return (await tokens.all()).some(({ revokedAt }) => revokedAt === null);
  }

  stopJobs(): void {
    this.jobs.stopAll();
  }

  /** Waits for this process's jobs first, and briefly for derived results to be saved. */
  async close(): Promise<void> {
    await this.jobs.settled();
    await this.workers.close();
    await this.memory.derived.close();
    await this.connection.close();
  }
}
