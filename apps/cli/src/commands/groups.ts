import { textTable } from '@ballast/reporting';
import type { PeerGroup } from '@ballast/services';
import { Command } from 'commander';
import { examples } from '../options';
import { withServices } from '../services';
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
  .action(async () => list(await withServices(({ peerGroups }) => peerGroups.all())));

groupsCommand
  .command('set <id> <companies...>')
  .description('create a group, or replace its members')
  .action(async (id: string, companies: string[]) =>
    list([await withServices(({ peerGroups }) => peerGroups.set(id, companies))]),
  );

groupsCommand
  .command('delete <id>')
  .description('delete a group; its companies are kept')
  .action((id: string) => withServices(({ peerGroups }) => peerGroups.delete(id)));
