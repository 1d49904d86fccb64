import { type Notice, quoted, refuse } from '@ballast/core';
import type { StoreReader, Token } from '@ballast/store';
import { createHash, randomBytes } from 'node:crypto';
import { Access, userOfToken } from './access';
import type { CompanyService } from './company.service';
import type { Gateway } from './gateway';
import { checkedName } from './names';

// A secret is 256 random bits, so a fast hash is enough.
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** Looked up on every request, so that a revocation takes effect immediately in every process. */
export async function accessOfSecret({ tokens }: StoreReader, secret: string): Promise<Access | undefined> {
  const token = await tokens.withHash(hashOf(secret));
  if (!token || token.revokedAt) return undefined;
  return Access.ofToken(token);
}

export class TokenService {
  constructor(
    private readonly gateway: Gateway,
    private readonly companies: CompanyService,
  ) {}

  async all(): Promise<Token[]> {
    this.gateway.access.requireOperator();
    const { tokens } = await this.gateway.read();
    return tokens.all();
  }

  /** Returns the secret, which is not stored. */
  create(request: Pick<Token, 'name' | 'canWrite' | 'companies'>): Promise<{ secret: string; warnings: Notice[] }> {
    return this.gateway.change({ kind: 'createToken' }, async ({ tokens }, author) => {
      const name = checkedName('token name', request.name);
      const companies = request.companies?.map((id) => checkedName('company id', id));
      const warnings = await this.warnOfUnknown(companies ?? []);
      const secret = `ballast_${randomBytes(32).toString('base64url')}`;
      const isAdded = await tokens.add({ name, canWrite: request.canWrite, companies }, hashOf(secret), author);
      if (!isAdded) {
        refuse(
          'DUPLICATE_TOKEN',
          `The token name ${quoted(name)} has already been used. Revisions record that name, so choose another.`,
        );
      }
      return { secret, warnings };
    });
  }

  async revoke(name: string): Promise<void> {
    const wasActive = await this.gateway.change({ kind: 'revokeToken' }, ({ tokens }, author) =>
      tokens.revoke(name, author, userOfToken(name)),
    );
    if (!wasActive) refuse('UNKNOWN_TOKEN', `There is no active token named ${quoted(name)}.`);
  }

  private async warnOfUnknown(ids: readonly string[]): Promise<Notice[]> {
    const found = await this.companies.find(ids);
    const unknown = ids.filter((_, index) => !found[index]);
    return unknown.map((id) => ({ code: 'UNKNOWN_COMPANY', message: `There is no company ${quoted(id)} yet.` }));
  }
}
