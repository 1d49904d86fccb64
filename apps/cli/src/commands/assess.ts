import { counted, worded } from '@ballast/core';
import { assessmentTable, figureRecord, figuresCsv } from '@ballast/reporting';
import { Command } from 'commander';
import { examples, type Format, formatOption, ratesOption, rulesOption, withReadFlags } from '../options';
import { fileWording } from '../remedies';
import { withServices } from '../services';
import { openFile, type SubjectFlags } from '../subject';
import { print, printJson } from '../terminal';

async function run(file: string, flags: SubjectFlags & { format: Format; all?: boolean }): Promise<void> {
  const { assessment, reading } = await withServices((services) => openFile(services, file, flags));
  const { graph, rules } = assessment;
  const { company, asOf, holdings = [] } = reading.filing;
  const columns = reading.holdingsOrigin?.headings ?? {};

  if (flags.format === 'json') {
    const figures = graph.lines.map((figure) => figureRecord(graph, figure));
    const warnings = assessment.warnings.map((warning) => worded(warning, fileWording));
    printJson({ company, asOf, rules, columns, figures, warnings });
    return;
  }
  if (flags.format === 'csv') {
    print(figuresCsv(graph));
    return;
  }
  const read = Object.entries(columns).map(([field, heading]) =>
    field === heading ? field : `${heading} as ${field}`,
  );
  print(
    `${company?.name ?? company?.id ?? file}, as of ${asOf}: ${counted(holdings.length, 'holding')}, rule set ${rules}, in dollars`,
  );
  if (read.length) print(`Columns read: ${read.join(', ')}`);
  print(`\n${assessmentTable(graph, flags.all ?? false)}`);
}

export const assessCommand = withReadFlags(
  new Command('assess')
    .description('compute a filing’s capital figures, without a database')
    .argument('<file>', 'a filing (YAML or JSON), or a holdings file (CSV or XLSX)')
    .addOption(rulesOption())
    .addOption(ratesOption())
    .addOption(formatOption())
    .option('--all', 'in the table, also show lines that are zero'),
)
  .addHelpText(
    'after',
    examples('assess schedule-d.csv --as-of 2025-12-31', 'assess filing.yaml --rules naic-2018 --format json'),
  )
  .action(run);
