import type { DatabaseOptions } from '@ballast/store';
import type { Access } from './access';
import { type AssessmentMemory, assessmentMemory } from './assessments/assessment-cache';
import { ON_THIS_THREAD, type Runner } from './compute/tasks';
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
  private readonly memory: AssessmentMemory = assessmentMemory();

  private constructor(
    private readonly connection: Connection,
    private readonly runner: Runner,
    onFailure: (error: unknown) => void,
  ) {
    this.jobs = new JobRunner(connection, onFailure);
  }

  /** The database is not opened until something needs it. */
  static async create(url: string, { workers, ...options }: BackendOptions = {}): Promise<Backend> {
    let runner = ON_THIS_THREAD;
    if (workers) {
      const { WorkerPool } = await import('./compute/worker-pool');
      runner = new WorkerPool(workers);
    }
    return new Backend(new Connection(url, options), runner, options.onFailure ?? console.error);
  }

  servicesFor(access: Access): Services {
    const { connection, runner, jobs, memory } = this;
    return createServices({ connection, runner, jobs, memory }, access);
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

  /** Waits for this process's jobs first. */
  async close(): Promise<void> {
    await this.jobs.settled();
    await this.runner.close();
    await this.connection.close();
  }
}
