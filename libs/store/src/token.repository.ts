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
  async add({ name, canWrite, companies }: Omit<Token, 'createdAt' | 'revokedAt'>, hash: string): Promise<boolean> {
    const limit = companies ? JSON.stringify(companies) : null;
    const added = await this.database.write(
      (transaction) =>
        transaction.$executeRaw`INSERT INTO "Token" ("name", "hash", "canWrite", "companies", "createdAt") VALUES (${name}, ${hash}, ${canWrite}, ${limit}, ${new Date().toISOString()}) ON CONFLICT DO NOTHING`,
    );
    return added > 0;
  }

  /** False if no active token has the name. */
  async revoke(name: string): Promise<boolean> {
    const { count } = await this.database.write(({ token }) =>
      token.updateMany({ where: { name, revokedAt: null }, data: { revokedAt: new Date().toISOString() } }),
    );
    return count > 0;
  }
}
