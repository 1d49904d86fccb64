import { type IsoDate, refuse } from '@ballast/core';
import { randomBytes } from 'node:crypto';
import { inBatches, PRISMA_BATCH } from './batches';
import type { Database, Transaction } from './database';
import { storable } from './text';

/** Who is making a change, and of what kind. Every write to the record takes one. */
export interface Author {
  readonly by: string;
  readonly kind: string;
  /** The name of its token, which must not have been revoked since the work began. */
  readonly token?: string;
}

export interface AuditEntry extends Omit<Author, 'token'> {
  /** Later entries have greater ids. */
  readonly id: string;
  readonly at: string;
  readonly companyId: string | null;
  readonly asOf: IsoDate | null;
  /** The name of the token, peer group or rule set. */
  readonly target: string | null;
}

type Changed = Partial<Pick<AuditEntry, 'companyId' | 'asOf' | 'target'>>;

export interface AuditFilter {
  /** By default all entries, those for no company included. */
  readonly companyIds?: readonly string[];
  /** The earliest and latest moments, in ISO 8601 at UTC. */
  readonly from?: string;
  readonly to?: string;
}

let last = { time: 0, count: 0 };

/** The time, a count within it, and random digits that keep two processes apart. */
function nextId(): string {
  const now = Date.now();
  last = now > last.time ? { time: now, count: 0 } : { time: last.time, count: last.count + 1 };
  return (
    last.time.toString(16).padStart(12, '0') + last.count.toString(16).padStart(6, '0') + randomBytes(5).toString('hex')
  );
}

/** Records changes in the transaction that makes them, so that neither is stored without the other. */
export async function audit(
  transaction: Transaction,
  { by, kind, token }: Author,
  changes: readonly Changed[],
): Promise<void> {
  if (token !== undefined && !(await transaction.token.count({ where: { name: token, revokedAt: null } })))
    refuse('FORBIDDEN', 'This token has been revoked. Nothing was stored.');
  const at = new Date().toISOString();
  const entries = changes.map((changed) => ({ id: nextId(), at, by, kind, ...changed }));
  await inBatches(entries, PRISMA_BATCH, async (data) => [await transaction.auditEntry.createMany({ data })]);
}

/** Changes of some kinds that came after an entry. */
export interface LaterChanges {
  readonly afterId: string;
  readonly kinds: readonly string[];
}

export async function hasAny(
  { auditEntry }: Transaction,
  { afterId, kinds }: LaterChanges,
  companyId?: string,
): Promise<boolean> {
  return (await auditEntry.count({ where: { id: { gt: afterId }, kind: { in: [...kinds] }, companyId } })) > 0;
}

const whereOf = ({ companyIds, from, to }: AuditFilter) => ({
  companyId: companyIds && { in: companyIds.map(storable) },
  at: { gte: from, lte: to },
});

/** A query takes only so many ids, so a filter with more is asked in parts. */
function inParts<R>(filter: AuditFilter, query: (where: ReturnType<typeof whereOf>) => Promise<R[]>): Promise<R[]> {
  if (!filter.companyIds) return query(whereOf(filter));
  return inBatches([...new Set(filter.companyIds)], PRISMA_BATCH, (companyIds) =>
    query(whereOf({ ...filter, companyIds })),
  );
}

export class AuditRepository {
  constructor(private readonly database: Database) {}

  /** Newest first, starting after the entry with the id `before`. */
  async page(filter: AuditFilter, size: number, before?: string): Promise<AuditEntry[]> {
    const entries = await inParts(filter, (where) =>
      this.database.read.auditEntry.findMany({
        where: { ...where, id: { lt: before && storable(before) } },
        orderBy: { id: 'desc' },
        take: size,
      }),
    );
    return entries.sort((a, b) => (a.id < b.id ? 1 : -1)).slice(0, size);
  }

  ofKinds(kinds: readonly string[]): Promise<AuditEntry[]> {
    return this.database.read.auditEntry.findMany({ where: { kind: { in: [...kinds] } } });
  }

  /** Empty if there is none. */
  async latestId(): Promise<string> {
    const [latest] = await this.page({}, 1);
    return latest?.id ?? '';
  }

  async count(filter: AuditFilter): Promise<number> {
    const counts = await inParts(filter, async (where) => [await this.database.read.auditEntry.count({ where })]);
    return counts.reduce((total, count) => total + count, 0);
  }
}
