import { firstFew, type Notice, quoted, refuse } from '@ballast/core';
import type { BackupContents, Restored } from '@ballast/store';
import { DELETIONS, type Gateway } from './gateway';

const MAX_LISTED = 50;

function tokenWarnings({ keptRevoked, removedTokens, activeTokens }: Restored): Notice[] {
  const about = (code: string, message: string, names: readonly string[]): Notice[] =>
    names.length ? [{ code, message: `${message}: ${firstFew(names.map(quoted), MAX_LISTED)}.` }] : [];
  return [
    ...about(
      'TOKENS_KEPT_REVOKED',
      'These tokens are active in the backup, but were revoked here and stay revoked',
      keptRevoked,
    ),
    ...about('TOKENS_REMOVED', 'These tokens are not in the backup, and no longer work', removedTokens),
    ...about(
      'TOKENS_ACTIVE',
      'These tokens are now active. Revoke any that was revoked in another database',
      activeTokens,
    ),
  ];
}

/** Looking after the database as a whole. */
export class BackupService {
  constructor(private readonly gateway: Gateway) {}

  async backUp(file: string): Promise<BackupContents> {
    this.requireDatabase();
    return (await this.gateway.read()).backUp(file);
  }

  /** Without `replace`, the database must be empty. Its revocations and audit trail are always kept. */
  async restore(file: string, { replace = false } = {}): Promise<BackupContents & { warnings: Notice[] }> {
    const restored = await this.gateway.change({ kind: 'restore' }, (store, author) =>
      store.restore(file, replace, author),
    );
    const unerased = replace ? await this.gateway.erase({ compact: true }) : [];
    const { companies, revisions } = restored;
    return { companies, revisions, warnings: [...(await this.revived()), ...tokenWarnings(restored), ...unerased] };
  }

  /** The filings that are stored though the audit trail has their later deletion. */
  private async revived(): Promise<Notice[]> {
    const { audit, revisions } = await this.gateway.read();
    const deletions = await audit.ofKinds(DELETIONS);
    const stored = await revisions.of(deletions.flatMap(({ companyId }) => companyId ?? []));
    const revived = deletions.flatMap(({ companyId, asOf, at }) =>
      (stored.get(companyId ?? '') ?? [])
        .filter((revision) => revision.importedAt < at && (asOf ?? revision.asOf) === revision.asOf)
        .map((revision) => `${quoted(revision.companyId)} as of ${revision.asOf}`),
    );
    const message = `These filings were deleted after the backup was taken, and are now back: ${firstFew([...new Set(revived)], MAX_LISTED)}.`;
    return revived.length ? [{ code: 'DELETED_DATA_RESTORED', message }] : [];
  }

  /** Rewrites SQLite's files without anything that was ever deleted. */
  async compact(): Promise<void> {
    this.requireDatabase();
    if (!this.gateway.url.startsWith('file:'))
      refuse(
        'UNSUPPORTED_DATABASE',
        'PostgreSQL manages its own files. Run VACUUM FULL there, as the owner of the tables.',
      );
    await (await this.gateway.read()).jobs.eraseUnattributed();
    const [problem] = await this.gateway.erase({ compact: true });
    if (problem) refuse(problem.code, problem.message);
  }

  private requireDatabase(): void {
    this.gateway.access.requireOperator();
    this.gateway.requireDatabase();
  }
}
