import { textTable } from '@ballast/reporting';
import { Command } from 'commander';
import { examples, repeated } from '../options';
import { withServices } from '../services';
import { print, tellAll } from '../terminal';

export const tokensCommand = new Command('tokens')
  .description('create, list and revoke the server’s tokens')
  .addHelpText('after', examples('tokens create analyst --company acme', 'tokens create loader --write'));

tokensCommand
  .command('list', { isDefault: true })
  .description('list the tokens, without their secrets')
  .action(async () => {
    const tokens = await withServices((services) => services.tokens.all());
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
  .description('create a token and print it; it is shown only once')
  .option('--write', 'let it import and delete; it is read-only by default')
  .option('--company <id>', 'limit it to this company; may be repeated', repeated(String))
  .action(async (name: string, { write = false, company: companies }: { write?: boolean; company?: string[] }) => {
    const { secret, warnings } = await withServices(({ tokens }) =>
      tokens.create({ name, canWrite: write, companies }),
    );
    tellAll('warning', warnings);
    print(secret);
  });

tokensCommand
  .command('revoke <name>')
  .description('revoke a token immediately')
  .action((name: string) => withServices(({ tokens }) => tokens.revoke(name)));
