import { quoted, refuse } from '@ballast/core';

/** Who is asking, and what they may see and change. Every repository asks it, so no path can go around it. */
export class Access {
  constructor(
    readonly name: string,
    readonly canWrite = true,
    /** All of them by default. */
    readonly companies?: readonly string[],
  ) {}

  sees(companyId: string): boolean {
    return this.companies?.includes(companyId) ?? true;
  }

  /** The refusal is the same whether or not the company exists. */
  requireWrite(companyId?: string): void {
    if (!this.canWrite) refuse('FORBIDDEN', 'This token can only read.');
    if (companyId !== undefined && !this.sees(companyId))
      refuse('FORBIDDEN', `This token is not for ${quoted(companyId)}.`);
  }

  /** For what all companies share, such as rates and rule sets. */
  requireSharedWrite(): void {
    this.requireWrite();
    if (this.companies)
      refuse('FORBIDDEN', 'This is shared by all companies, so a token that is limited to some cannot change it.');
  }
}
