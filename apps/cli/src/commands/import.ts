import { Command } from 'commander';
import { examples, type ReadFlags, readOptions, withReadFlags } from '../options';
import { withServices } from '../services';
import { fileProgress, print, tellAll } from '../terminal';

async function run(files: string[], flags: ReadFlags & { company?: string; name?: string }): Promise<void> {
  const options = { ...readOptions(flags), company: flags.company, name: flags.name };
  const imported = await withServices(({ imports }) =>
    imports.import({ files: { paths: files }, options }, fileProgress()),
  );
  for (const { revision, isNew, warnings } of imported) {
    tellAll(
      'warning',
      warnings.map((warning) => (files.length > 1 ? { file: revision.file, ...warning } : warning)),
    );
    print(
      `${revision.companyId}, as of ${revision.asOf}: ${isNew ? 'stored as' : 'unchanged from'} revision ${revision.number}`,
    );
  }
}

export const importCommand = withReadFlags(
  new Command('import')
    .description('store filings, all or none, creating the company if it is new')
    .argument('<files...>', 'filings (YAML or JSON), or a holdings file (CSV or XLSX)')
    .option('--company <id>', 'the company’s id; required for a holdings file')
    .option('--name <name>', 'the company’s full name, if it is new'),
)
  .addHelpText('after', examples('import schedule-d.csv --company acme --as-of 2024-12-31', 'import filings/*.yaml'))
  .action(run);
