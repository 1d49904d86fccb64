import { type IsoDate, type Notice, refuse } from '@ballast/core';
import type { Author, Store, StoreReader } from '@ballast/store';
import type { Access } from './access';
import type { Connection } from './connection';

/** Each kind of change to the record, with whose data it touches. */
const SCOPES = {
  importFiling: 'company',
  saveWhatIf: 'company',
  deleteFiling: 'company',
  renameCompany: 'company',
  deleteCompany: 'company',
  setPeerGroup: 'shared',
  deletePeerGroup: 'shared',
  addRuleSet: 'shared',
  deleteRuleSet: 'shared',
  setScenario: 'shared',
  deleteScenario: 'shared',
  importRates: 'shared',
  createToken: 'operator',
  revokeToken: 'operator',
  restore: 'operator',
} as const;

export type ChangeKind = keyof typeof SCOPES;

export const DELETIONS: readonly ChangeKind[] = ['deleteCompany', 'deleteFiling'];

export interface Change {
  /** These are stored in the audit trail, so their spelling is fixed. */
  readonly kind: ChangeKind;
  /** The companies that it touches, with the date where it touches one filing. */
  readonly targets?: readonly { readonly companyId: string; readonly asOf?: IsoDate }[];
}

const NOT_ERASED: Notice = {
  code: 'NOT_ERASED',
  message:
    'The deleted data may still be in the database’s files, because another process is using them or the disk is too full. Compact the database later to erase it.',
};

/** The services' only way to the store. Every change to the record is described and authorized here. */
export class Gateway {
  constructor(
    private readonly connection: Connection,
    readonly access: Access,
  ) {}

  get url(): string {
    return this.connection.url;
  }

  hasDatabase(): boolean {
    return this.connection.exists();
  }

  /** For work whose empty result would hide a mistyped path. */
  requireDatabase(): void {
    if (!this.hasDatabase()) refuse('UNREADABLE_DATABASE', 'There is no such database.', { file: this.url });
  }

  read(): Promise<StoreReader> {
    return this.connection.open();
  }

  /** `change` does this too. Call it earlier to refuse before doing any work, or revealing anything. */
  authorize({ kind, targets = [] }: Change): void {
    const scope = SCOPES[kind];
    if (scope === 'operator') this.access.requireOperator();
    else if (scope === 'shared') this.access.requireSharedWrite();
    else this.access.requireWrite();
    for (const { companyId } of targets) this.access.requireWrite(companyId);
  }

  /** The repositories record the author in the audit trail, in the same transaction as the change. */
  async change<T>(change: Change, write: (store: Store, author: Author) => Promise<T>): Promise<T> {
    this.authorize(change);
    return write(await this.connection.open(), { by: this.access.name, kind: change.kind, token: this.access.token });
  }

  /** Removes what has just been deleted from the database's files. `compact` rewrites them, which misses nothing but is slow. */
  async erase({ compact }: { compact: boolean }): Promise<Notice[]> {
    const store = await this.connection.open();
    return (await store.scrub({ compact })) ? [] : [NOT_ERASED];
  }
}
