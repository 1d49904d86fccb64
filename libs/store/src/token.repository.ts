import { quoted, refuse } from '@ballast/core';
import { createHash, randomBytes } from 'node:crypto';
import { Access } from './access';
import type { Database } from './database';
import { checkedName } from './names';

export interface Token {
  readonly name: string;
  readonly canWrite: boolean;
  readonly companies?: readonly string[];
  readonly createdAt: string;
  readonly revokedAt: string | null;
}

// A token is 256 random bits, so a fast hash gives nothing to guess from.
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
const companiesOf = (stored: string | null): string[] | undefined =>
  stored === null ? undefined : (JSON.parse(stored) as string[]);

export class TokenRepository {
  constructor(private readonly database: Database) {}

  /** Returns the secret, which is not kept. */
  async create({ name: given, canWrite, companies }: Pick<Token, 'name' | 'canWrite' | 'companies'>): Promise<string> {
    const name = checkedName('token’s name', given);
    const limit = companies ? JSON.stringify(companies.map((id) => checkedName('company’s id', id))) : null;
    const secret = `ballast_${randomBytes(32).toString('base64url')}`;
    const added = await this.database.write(
      (transaction) =>
        transaction.$executeRaw`INSERT INTO "Token" ("name", "hash", "canWrite", "companies", "createdAt") VALUES (${name}, ${hashOf(secret)}, ${canWrite}, ${limit}, ${new Date().toISOString()}) ON CONFLICT DO NOTHING`,
    );
    return added
      ? secret
      : refuse(
          'DUPLICATE_TOKEN',
          `There has been a token named ${quoted(name)}. Revisions record that name, so choose another.`,
        );
  }

  async all(): Promise<Token[]> {
    const rows = await this.database.read.token.findMany({ orderBy: { createdAt: 'asc' } });
    return rows.map(({ hash, companies, ...token }) => ({ ...token, companies: companiesOf(companies) }));
  }

  async revoke(name: string): Promise<void> {
    const { count } = await this.database.write(({ token }) =>
      token.updateMany({ where: { name, revokedAt: null }, data: { revokedAt: new Date().toISOString() } }),
    );
    if (!count) refuse('UNKNOWN_TOKEN', `There is no active token named ${quoted(name)}.`);
  }

  /** Looked up on every request, so that a revocation holds at once in every process. */
  async accessOf(secret: string): Promise<Access | undefined> {
    const token = await this.database.read.token.findUnique({ where: { hash: hashOf(secret) } });
    return token && !token.revokedAt
      ? new Access(`token ${token.name}`, token.canWrite, companiesOf(token.companies))
      : undefined;
  }
}
