import { quoted, refuse } from '@ballast/core';
import type { Token } from '@ballast/store';

/** What revisions, jobs and the audit trail call a token's holder. */
export const userOfToken = (name: string): string => `token ${name}`;

/** Who is asking, and what they may see and change. Every service is bound to one. */
export class Access {
  constructor(
    readonly name: string,
    readonly canWrite = true,
    /** All of them by default. */
    readonly companies?: readonly string[],
    private readonly isOperator = false,
    readonly token?: string,
  ) {}

  static ofToken({ name, canWrite, companies }: Token): Access {
    return new Access(userOfToken(name), canWrite, companies, false, name);
  }

  /** Someone at this machine's command line, who can already read its files and its database. */
  static operator(name: string): Access {
    return new Access(name, true, undefined, true);
  }

  sees(companyId: string): boolean {
    return this.companies?.includes(companyId) ?? true;
  }

  /** The error is the same whether or not the company exists. */
  requireRead(companyId: string): void {
    if (!this.sees(companyId)) refuse('FORBIDDEN', `This token is not for ${quoted(companyId)}.`);
  }

  requireWrite(companyId?: string): void {
    if (!this.canWrite) refuse('FORBIDDEN', 'This token is read-only.');
    if (companyId !== undefined) this.requireRead(companyId);
  }

  /** For what all companies share, such as rates and rule sets. */
  requireSharedWrite(): void {
    this.requireWrite();
    if (this.companies)
      refuse('FORBIDDEN', 'This is shared by all companies, so a token that is limited to some cannot change it.');
  }

  /** For files on this machine, tokens and backups. */
  requireOperator(): void {
    if (!this.isOperator) refuse('FORBIDDEN', 'Only the operator of this machine can do this.');
  }
}
