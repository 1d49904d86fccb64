import { textTable } from '@ballast/reporting';
import { Command } from 'commander';
import { withStore } from '../database';
import { examples, repeated } from '../options';
import { print, tell } from '../terminal';

export const tokensCommand = new Command('tokens')
  .description('create, list and revoke the server’s tokens')
  .addHelpText('after', examples('tokens create analyst --company acme', 'tokens create loader --write'));

tokensCommand
  .command('list', { isDefault: true })
  .description('list the tokens, without their secrets')
  .action(async () => {
    const tokens = await withStore((store) => store.tokens.all());
    const rows = tokens.map(({ name, canWrite, companies, createdAt, revokedAt }) => [
      name,
      canWrite ? 'read-write' : 'read-only',
      companies?.join(', ') ?? 'all',
      createdAt,
      revokedAt ?? '',
    ]);
    print(
      rows.length
        ? textTable([['name', 'access', 'companies', 'created', 'revoked'], ...rows])
        : 'There are no tokens.',
    );
  });

tokensCommand
  .command('create <name>')
  .description('make a token and print it, this once')
  .option('--write', 'let it import and delete; it is read-only by default')
  .option('--company <id>', 'limit it to this company; may be repeated', repeated(String))
  .action((name: string, { write = false, company: companies }: { write?: boolean; company?: string[] }) =>
    withStore(async (store) => {
      const found = await store.companies.find(companies ?? []);
      for (const id of companies?.filter((_, at) => !found[at]) ?? [])
        tell(`warning: there is no company "${id}" yet.`);
      print(await store.tokens.create({ name, canWrite: write, companies }));
    }),
  );

tokensCommand
  .command('revoke <name>')
  .description('stop a token from working, at once')
  .action((name: string) => withStore((store) => store.tokens.revoke(name)));
