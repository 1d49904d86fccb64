import type { IsoDate } from '@ballast/core';
import type { Store, StoreReader } from '@ballast/store';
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
  importRates: 'shared',
  createToken: 'operator',
  revokeToken: 'operator',
  restore: 'operator',
} as const;

export interface Change {
  readonly kind: keyof typeof SCOPES;
  /** The companies that it touches, with the date where it touches one filing. */
  readonly targets?: readonly { readonly companyId: string; readonly asOf?: IsoDate }[];
}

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

  async change<T>(change: Change, write: (store: Store) => Promise<T>): Promise<T> {
    this.authorize(change);
    return write(await this.connection.open());
  }
}
