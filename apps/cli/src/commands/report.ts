import { refuse } from '@ballast/core';
import { MEDIA_TYPES, report, type ReportFormat, storedSubject } from '@ballast/reporting';
import { Option } from 'commander';
import { writeFile } from 'node:fs/promises';
import { basename, extname, resolve } from 'node:path';
import { examples, withReadFlags } from '../options';
import { isFile, openSubject, subjectCommand, type SubjectFlags, withStored } from '../subject';
import { tell } from '../terminal';

interface Flags extends SubjectFlags {
  readonly output?: string;
  readonly format?: ReportFormat;
}

const FORMATS = Object.keys(MEDIA_TYPES) as ReportFormat[];

async function subjectOf(subject: string, flags: Flags) {
  if (!isFile(subject)) return withStored(subject, flags, storedSubject);
  const { filing, assessment } = await openSubject(subject, flags);
  return { ...assessment, name: filing.company?.name ?? filing.company?.id ?? basename(subject), asOf: filing.asOf };
}

async function run(subject: string, flags: Flags): Promise<void> {
  const { output } = flags;
  const ending = output === undefined ? 'html' : extname(output).slice(1).toLowerCase();
  const format =
    flags.format ??
    FORMATS.find((name) => name === ending) ??
    refuse('INVALID_VALUE', `Give --format, or an --output that ends in one of: ${FORMATS.join(', ')}.`);
  if (format === 'xlsx' && !output && process.stdout.isTTY)
    refuse('MISSING_VALUE', 'A workbook needs a file: give --output.');
  if (output && resolve(output) === resolve(subject))
    refuse('INVALID_VALUE', 'The report would overwrite its own input.', { file: output });
  const content = await report(await subjectOf(subject, flags), format);
  if (!output) {
    process.stdout.write(content);
    return;
  }
  await writeFile(output, content).catch((error: unknown) =>
    refuse('UNWRITABLE_FILE', `The file cannot be written (${String((error as NodeJS.ErrnoException).code)}).`, {
      file: output,
    }),
  );
  tell(`Wrote ${output}`);
}

export const reportCommand = withReadFlags(
  subjectCommand('report', 'write a filing’s figures as HTML, CSV, or a workbook of live formulas')
    .option('-o, --output <file>', 'the file to write; standard output by default')
    .addOption(new Option('--format <format>', 'by default, the ending of the file, or html').choices(FORMATS)),
)
  .addHelpText('after', examples('report acme -o acme.html', 'report filing.yaml -o audit.xlsx'))
  .action(run);
