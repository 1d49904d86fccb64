import { textTable } from '@ballast/reporting';
import type { PeerGroup } from '@ballast/store';
import { Command } from 'commander';
import { withStore } from '../database';
import { examples } from '../options';
import { print } from '../terminal';

const list = (groups: readonly PeerGroup[]): void =>
  print(
    groups.length
      ? textTable(groups.map(({ id, companies }) => [id, companies.map((company) => company.id).join(' ')]))
      : 'There are no peer groups.',
  );

export const groupsCommand = new Command('groups')
  .description('list, set and delete peer groups')
  .addHelpText('after', examples('groups set mutuals acme zenith', 'rank --group mutuals'));

groupsCommand
  .command('list', { isDefault: true })
  .description('list the groups and their members')
  .action(async () => list(await withStore((store) => store.peerGroups.all())));

groupsCommand
  .command('set <id> <companies...>')
  .description('create a group, or replace its members')
  .action(async (id: string, companies: string[]) =>
    list([await withStore((store) => store.peerGroups.set(id, companies))]),
  );

groupsCommand
  .command('delete <id>')
  .description('delete a group; its companies stay')
  .action((id: string) => withStore((store) => store.peerGroups.delete(id)));
