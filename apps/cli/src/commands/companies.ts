import { counted } from '@ballast/core';
import { textTable } from '@ballast/reporting';
import { Command } from 'commander';
import { date, examples } from '../options';
import { withServices } from '../services';
import { print, tellAll } from '../terminal';

export const companiesCommand = new Command('companies')
  .description('list, rename and delete stored companies')
  .addHelpText('after', examples('companies rename acme "Acme Life"', 'companies delete acme --as-of 2024-12-31'));

companiesCommand
  .command('list', { isDefault: true })
  .description('list the companies')
  .action(async () => {
    const companies = await withServices(({ filings }) => filings.byCompany());
    const rows = companies.map(({ company, filings }) => [
      company.id,
      company.name,
      String(filings.length),
      filings.at(-1)?.asOf ?? '',
    ]);
    print(rows.length ? textTable([['id', 'name', 'filings', 'latest'], ...rows]) : 'There are no companies.');
  });

companiesCommand
  .command('rename <id> <name>')
  .description('change a company’s full name; its id does not change')
  .action(async (id: string, name: string) => {
    const company = await withServices(({ companies }) => companies.rename(id, name));
    print(`${company.id} is now ${company.name}`);
  });

companiesCommand
  .command('delete <id>')
  .description('permanently delete a company and all its filings')
  .option('--as-of <date>', 'delete only the filing of this date, with all its revisions', date)
  .action(async (id: string, { asOf }: { asOf?: string }) => {
    if (asOf) {
      const { count, warnings } = await withServices(({ filings }) => filings.delete(id, asOf));
      tellAll('warning', warnings);
      print(`Deleted ${counted(count, 'revision')} of ${id} as of ${asOf}`);
    } else {
      const { warnings } = await withServices(({ companies }) => companies.delete(id));
      tellAll('warning', warnings);
      print(`Deleted ${id}`);
    }
  });
