import { counted, worded } from '@ballast/core';
import { assessmentTable, figureRecord, figuresCsv } from '@ballast/reporting';
import { Command } from 'commander';
import { examples, type Format, formatOption, ratesOption, rulesOption } from '../options';
import { withReadFlags } from '../read-flags';
import { fileWording } from '../remedies';
import { withServices } from '../services';
import { openFile, type SubjectFlags } from '../subject';
import { columnsRead, rowsRead } from '../tables-read';
import { print, printJson } from '../terminal';

async function run(files: string[], flags: SubjectFlags & { format: Format; all?: boolean }): Promise<void> {
  const { assessment, reading } = await withServices((services) => openFile(services, files, flags));
  const { graph, rules } = assessment;
  const { company, asOf, holdings } = reading.filing;
  const { headings: columns = {}, tables = [] } = reading.holdingsOrigin ?? {};

  if (flags.format === 'json') {
    const figures = graph.lines.map((figure) => figureRecord(graph, figure));
    const warnings = assessment.warnings.map((warning) => worded(warning, fileWording));
    printJson({ company, asOf, rules, columns, tables, figures, warnings });
    return;
  }
  if (flags.format === 'csv') {
    print(figuresCsv(graph));
    return;
  }
  print(
    `${company?.name ?? company?.id ?? files.join(', ')}, as of ${asOf}: ${counted(holdings?.length ?? 0, 'holding')}, rule set ${rules}, in dollars`,
  );
  for (const table of tables) print([rowsRead(table), columnsRead(table)].filter(Boolean).join('\n'));
  print(`\n${assessmentTable(graph, flags.all ?? false)}`);
}

export const assessCommand = withReadFlags(
  new Command('assess')
    .description('compute a filing’s capital figures, without a database')
    .argument(
      '<files...>',
      'a filing (YAML, JSON or an annual statement’s PDF), holdings files (CSV or workbooks) that make one book, or both',
    )
    .addOption(rulesOption())
    .addOption(ratesOption())
    .addOption(formatOption())
    .option('--all', 'in the table, also show lines that are zero'),
)
  .addHelpText(
    'after',
    examples(
      'assess statement.pdf',
      'assess statement.pdf schedule-d.csv',
      'assess section-1.csv section-2.csv --as-of 2025-12-31',
      'assess bonds.csv loans.csv --as-of 2025-12-31 --for loans.csv --default assetClass=residentialMortgage',
      'assess filing.yaml --rules naic-2018 --format json',
    ),
  )
  .action(run);
