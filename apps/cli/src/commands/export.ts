import { filingYaml } from '@ballast/capital';
import { refuse } from '@ballast/core';
import { Command } from 'commander';
import { resolve } from 'node:path';
import { examples, wholeNumber } from '../options';
import { writeOutput } from '../output';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { isFile, openFile, storedChoice, type SubjectFlags } from '../subject';

async function run(names: string[], flags: SubjectFlags & { output?: string }): Promise<void> {
  const [subject = ''] = names;
  const { output } = flags;
  if (output && names.some((name) => resolve(name) === resolve(output)))
    refuse('INVALID_VALUE', 'The filing would overwrite its own input.', { file: output });
  const filing = await withServices(async (services) =>
    names.length > 1 || isFile(subject)
      ? (await openFile(services, names, flags)).filing
      : services.filings.inputsOf(storedChoice(services, subject, flags)),
  );
  await writeOutput(await filingYaml(filing), output);
}

export const exportCommand = withReadFlags(
  new Command('export')
    .description('write a filing as YAML, to edit and to assess or import')
    .argument('<subject...>', 'a stored company’s id, or the files that assess takes')
    .option('--revision <number>', 'the stored filing’s revision; the latest by default', wholeNumber(1))
    .option('-o, --output <file>', 'the file to write; standard output by default'),
)
  .addHelpText('after', examples('export statement.pdf -o acme.yaml', 'export acme --as-of 2024-12-31'))
  .action(run);
