import { isIsoDate, refuse } from '@ballast/core';
import type { AuditEntry as StoredEntry, AuditFilter } from '@ballast/store';
import type { ChangeKind, Gateway } from './gateway';

export type AuditEntry = StoredEntry & { readonly kind: ChangeKind };

export interface AuditQuestion {
  /** It may have been deleted. */
  readonly company?: string | null;
  /** A moment, or a whole day in UTC. */
  readonly from?: string | null;
  readonly to?: string | null;
}

const momentOf = (text: string | null | undefined, timeOfDay: string): string | undefined =>
  text ? new Date(isIsoDate(text) ? `${text}T${timeOfDay}Z` : text).toISOString() : undefined;

/** Who changed what, and when. A token that is limited to some companies sees only their entries. */
export class AuditService {
  constructor(private readonly gateway: Gateway) {}

  /** Newest first, starting after the entry with the id `after`. Reading the trail does not create a database. */
  async page(question: AuditQuestion, size: number, after?: string): Promise<AuditEntry[]> {
    if (after !== undefined && !/^[0-9a-f]{28}$/.test(after))
      refuse('INVALID_CURSOR', '"after" is not the cursor of an entry in the audit trail. Start from the first page.');
    this.gateway.requireDatabase();
    const { audit } = await this.gateway.read();
    return (await audit.page(this.filterOf(question), size, after)) as AuditEntry[];
  }

  async count(question: AuditQuestion): Promise<number> {
    this.gateway.requireDatabase();
    const { audit } = await this.gateway.read();
    return audit.count(this.filterOf(question));
  }

  private filterOf({ company, from, to }: AuditQuestion): AuditFilter {
    const { access } = this.gateway;
    const companyIds = typeof company === 'string' ? [company].filter((id) => access.sees(id)) : access.companies;
    return { companyIds, from: momentOf(from, '00:00:00.000'), to: momentOf(to, '23:59:59.999') };
  }
}
