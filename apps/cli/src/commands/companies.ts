import { counted } from '@ballast/core';
import { textTable } from '@ballast/reporting';
import type { Store } from '@ballast/store';
import { Command } from 'commander';
import { hasDatabase, withStore } from '../database';
import { date, examples } from '../options';
import { print } from '../terminal';

async function listed(store: Store): Promise<string[][]> {
  const companies = await store.companies.search();
  const filings = await store.revisions.current(companies.map(({ id }) => id));
  return companies.map(({ id, name }, at) => [id, name, String(filings[at]?.length), filings[at]?.at(-1)?.asOf ?? '']);
}

export const companiesCommand = new Command('companies')
  .description('list, rename and delete stored companies')
  .addHelpText('after', examples('companies rename acme "Acme Life"', 'companies delete acme --as-of 2024-12-31'));

companiesCommand
  .command('list', { isDefault: true })
  .description('list the companies')
  .action(async () => {
    const rows = hasDatabase() ? await withStore(listed) : [];
    print(rows.length ? textTable([['id', 'name', 'filings', 'latest'], ...rows]) : 'There are no companies.');
  });

companiesCommand
  .command('rename <id> <name>')
  .description('change a company’s full name; its id stays')
  .action(async (id: string, name: string) => {
    const company = await withStore((store) => store.companies.rename(id, name));
    print(`${company.id} is now ${company.name}`);
  });

companiesCommand
  .command('delete <id>')
  .description('delete a company with all its filings, for good')
  .option('--as-of <date>', 'delete only the filing of this date, with all its revisions', date)
  .action(async (id: string, { asOf }: { asOf?: string }) => {
    if (asOf) {
      const count = await withStore((store) => store.revisions.delete(id, asOf));
      print(`Deleted ${counted(count, 'revision')} of ${id} as of ${asOf}`);
    } else {
      await withStore((store) => store.companies.delete(id));
      print(`Deleted ${id}`);
    }
  });
