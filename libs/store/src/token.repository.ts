import { audit, type Author } from './audit.repository';
import { LOCKS } from './locks';
import type { Database } from './database';

export interface Token {
  readonly name: string;
  readonly canWrite: boolean;
  /** All of them by default. */
  readonly companies?: readonly string[];
  readonly createdAt: string;
  readonly revokedAt: string | null;
}

type TokenRow = Omit<Token, 'companies'> & { readonly companies: string | null };

const tokenOf = ({ name, canWrite, companies, createdAt, revokedAt }: TokenRow): Token => ({
  name,
  canWrite,
  companies: companies === null ? undefined : (JSON.parse(companies) as string[]),
  createdAt,
  revokedAt,
});

export class TokenRepository {
  constructor(private readonly database: Database) {}

  /** Oldest first, revoked ones included. */
  async all(): Promise<Token[]> {
    const rows = await this.database.read.token.findMany({ orderBy: { createdAt: 'asc' } });
    return rows.map(tokenOf);
  }

  async withHash(hash: string): Promise<Token | undefined> {
    const row = await this.database.read.token.findUnique({ where: { hash } });
    return row ? tokenOf(row) : undefined;
  }

  /** False if the name has been used. */
  add(
    { name, canWrite, companies }: Omit<Token, 'createdAt' | 'revokedAt'>,
    hash: string,
    author: Author,
  ): Promise<boolean> {
    const limit = companies ? JSON.stringify(companies) : null;
    return this.database.write([LOCKS.tokens], async (transaction) => {
      const added =
        await transaction.$executeRaw`INSERT INTO "Token" ("name", "hash", "canWrite", "companies", "createdAt") VALUES (${name}, ${hash}, ${canWrite}, ${limit}, ${new Date().toISOString()}) ON CONFLICT DO NOTHING`;
      if (added > 0) await audit(transaction, author, [{ target: name }]);
      return added > 0;
    });
  }

  /** Also cancels the jobs that `user` is running. False if no active token has the name. */
  revoke(name: string, author: Author, user?: string): Promise<boolean> {
    return this.database.write([LOCKS.tokens], async (transaction) => {
      const { count } = await transaction.token.updateMany({
        where: { name, revokedAt: null },
        data: { revokedAt: new Date().toISOString() },
      });
      if (count === 0) return false;
      if (user)
        await transaction.job.updateMany({
          where: { startedBy: user, state: 'running' },
          data: { state: 'cancelled' },
        });
      await audit(transaction, author, [{ target: name }]);
      return true;
    });
  }
}
