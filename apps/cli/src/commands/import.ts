import { Command } from 'commander';
import { examples } from '../options';
import { type ReadFlags, readOptions, withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { rowsRead } from '../tables-read';
import { fileProgress, print, tell, tellAll } from '../terminal';

async function run(
  files: string[],
  flags: ReadFlags & { company?: string; name?: string; replace?: boolean },
): Promise<void> {
  const options = { ...readOptions(flags), company: flags.company, name: flags.name, replace: flags.replace };
  const imported = await withServices(({ imports }) =>
    imports.import({ files: { paths: files }, options }, fileProgress()),
  );
  for (const { revision, isNew, tables, warnings } of imported) {
    for (const table of tables) tell(rowsRead(table));
    tellAll(
      'warning',
      warnings.map((warning) => (imported.length > 1 ? { file: revision.file, ...warning } : warning)),
    );
    print(
      `${revision.companyId}, as of ${revision.asOf}: ${isNew ? 'stored as' : 'unchanged from'} revision ${revision.number}`,
    );
  }
}

export const importCommand = withReadFlags(
  new Command('import')
    .description('store filings, all or none, creating the company if it is new')
    .argument(
      '<files...>',
      'filings (YAML, JSON or annual statements’ PDFs), or holdings files (CSV or workbooks) that make one book',
    )
    .option('--company <id>', 'the company’s id; required for a holdings file')
    .option('--name <name>', 'the company’s full name, if it is new')
    .option('--replace', 'with holdings files, also drop the other inputs that are stored for the date'),
)
  .addHelpText(
    'after',
    examples(
      'import schedule-d.csv --company acme --as-of 2024-12-31',
      'import statements/*.pdf',
      'import filings/*.yaml',
    ),
  )
  .action(run);
