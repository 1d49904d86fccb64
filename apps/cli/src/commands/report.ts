import { refuse } from '@ballast/core';
import { MEDIA_TYPES, type ReportFormat } from '@ballast/reporting';
import type { Services } from '@ballast/services';
import { Option } from 'commander';
import { extname, resolve } from 'node:path';
import { examples } from '../options';
import { writeOutput } from '../output';
import { withReadFlags } from '../read-flags';
import { fileWording, storedWording } from '../remedies';
import { withServices } from '../services';
import { isFile, openFile, storedChoice, subjectCommand, type SubjectFlags } from '../subject';

interface Flags extends SubjectFlags {
  readonly output?: string;
  readonly format?: ReportFormat;
}

const FORMATS = Object.keys(MEDIA_TYPES) as ReportFormat[];

function formatOf({ format, output }: Flags): ReportFormat {
  if (format) return format;
  if (output === undefined) return 'html';
  const extension = extname(output).slice(1).toLowerCase();
  return (
    FORMATS.find((name) => name === extension) ??
    refuse('INVALID_VALUE', `Use --format, or an --output that ends in one of: ${FORMATS.join(', ')}.`)
  );
}

async function reportOf(services: Services, subject: string, flags: Flags, format: ReportFormat) {
  if (isFile(subject)) return services.reports.ofFile(await openFile(services, subject, flags), format, fileWording);
  return services.reports.ofStored(storedChoice(services, subject, flags), format, storedWording);
}

async function run(subject: string, flags: Flags): Promise<void> {
  const { output } = flags;
  const format = formatOf(flags);
  if (format === 'xlsx' && !output && process.stdout.isTTY)
    refuse('MISSING_VALUE', 'A workbook must be written to a file. Use --output.');
  if (output && resolve(output) === resolve(subject))
    refuse('INVALID_VALUE', 'The report would overwrite its own input.', { file: output });
  const { content } = await withServices((services) => reportOf(services, subject, flags, format));
  await writeOutput(content, output);
}

export const reportCommand = withReadFlags(
  subjectCommand('report', 'write a filing’s figures as HTML, CSV, or a workbook of live formulas')
    .option('-o, --output <file>', 'the file to write; standard output by default')
    .addOption(new Option('--format <format>', 'by default, the file’s extension, or html').choices(FORMATS)),
)
  .addHelpText('after', examples('report acme -o acme.html', 'report filing.yaml -o audit.xlsx'))
  .action(run);
