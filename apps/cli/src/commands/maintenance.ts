import { counted, InputError } from '@ballast/core';
import { Command } from 'commander';
import { examples, rulesOption } from '../options';
import { withServices } from '../services';
import { print, showShare, tellAll } from '../terminal';

const summary = ({ companies, revisions }: { companies: number; revisions: number }): string =>
  `${counted(revisions, 'revision')} of ${companies} ${companies === 1 ? 'company' : 'companies'}`;

export const backupCommand = new Command('backup')
  .description('write all stored data to a new file, even while serving')
  .argument('<file>', 'the file to write')
  .addHelpText('after', examples('backup ballast-2025-03-01.gz'))
  .action(async (file: string) => {
    print(`Backed up ${summary(await withServices(({ backups }) => backups.backUp(file)))} to ${file}`);
  });

export const restoreCommand = new Command('restore')
  .description('load a backup, into either kind of database, all or nothing')
  .argument('<file>', 'the backup')
  .option('--replace', 'delete existing data and tokens; revocations and the audit trail are kept')
  .action(async (file: string, { replace = false }: { replace?: boolean }) => {
    const restored = await withServices(({ backups }) => backups.restore(file, { replace }));
    tellAll('warning', restored.warnings);
    print(`Restored ${summary(restored)}`);
  });

export const compactCommand = new Command('compact')
  .description('rewrite the SQLite database without anything that was deleted, even while serving')
  .action(async () => {
    await withServices(({ backups }) => backups.compact());
    print('Compacted the database.');
  });

export const restateCommand = new Command('restate')
  .description(
    'assess every stored filing under this engine or another rule set; safe to interrupt, and to run on several machines',
  )
  .addOption(rulesOption('the id of a rule set'))
  .addHelpText('after', examples('restate', 'restate --rules academy-2021'))
  .action(async ({ rules }: { rules?: string }) => {
    const { restated, skipped, failures } = await withServices(({ restatements }) =>
      restatements.restate(rules, showShare('Restating')),
    );
    print(`Restated ${counted(restated, 'filing')}; ${skipped} already up to date.`);
    if (failures.length) throw new InputError(failures);
  });
