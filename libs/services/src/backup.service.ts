import { refuse } from '@ballast/core';
import type { BackupContents } from '@ballast/store';
import type { Gateway } from './gateway';

export class BackupService {
  constructor(private readonly gateway: Gateway) {}

  async backUp(file: string): Promise<BackupContents> {
    this.gateway.access.requireOperator();
    if (!this.gateway.hasDatabase())
      refuse('UNREADABLE_DATABASE', 'There is no such database.', { file: this.gateway.url });
    return (await this.gateway.read()).backUp(file);
  }

  /** Without `replace`, the database must be empty. */
  restore(file: string, { replace = false } = {}): Promise<BackupContents> {
    return this.gateway.change({ kind: 'restore' }, (store) => store.restore(file, replace));
  }
}
