import { textTable, toCsv } from '@ballast/reporting';
import type { AuditEntry, AuditQuestion, Services } from '@ballast/services';
import { Command } from 'commander';
import { examples, type Format, formatOption, timestamp, wholeNumber } from '../options';
import { withServices } from '../services';
import { printAs } from '../terminal';

interface Flags extends AuditQuestion {
  readonly last?: number;
  readonly format: Format;
}

const PAGE_SIZE = 5000;
const COLUMNS = ['at', 'by', 'kind', 'companyId', 'asOf', 'target'] as const;

async function entriesOf({ audit }: Services, { last = Infinity, ...question }: Flags): Promise<AuditEntry[]> {
  const entries: AuditEntry[] = [];
  while (entries.length < last) {
    const page = await audit.page(question, Math.min(PAGE_SIZE, last - entries.length), entries.at(-1)?.id);
    if (!page.length) break;
    entries.push(...page);
  }
  return entries;
}

export const auditCommand = new Command('audit')
  .description('list who changed what, newest first')
  .option('--company <id>', 'only this company’s changes; it may have been deleted')
  .option('--from <time>', 'the earliest day in UTC, or moment', timestamp)
  .option('--to <time>', 'the latest day in UTC, or moment', timestamp)
  .option('--last <count>', 'only this many of the latest entries', wholeNumber(1))
  .addOption(formatOption())
  .addHelpText('after', examples('audit --company acme', 'audit --from 2025-01-01 --format csv'))
  .action(async (flags: Flags) => {
    const entries = await withServices((services) => entriesOf(services, flags));
    const rows = [[...COLUMNS], ...entries.map((entry) => COLUMNS.map((column) => entry[column] ?? ''))];
    printAs(
      flags.format,
      { entries },
      {
        table: () => (entries.length ? textTable(rows) : 'There are no entries.'),
        csv: () => toCsv(rows),
      },
    );
  });
