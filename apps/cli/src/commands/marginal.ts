import { allocate, type Grouping, GROUPING_NAMES, holdingMarginals, inputMarginals } from '@ballast/analysis';
import { classifyHoldings } from '@ballast/book';
import { allocationRendering, holdingMarginalRendering, inputMarginalRendering } from '@ballast/reporting';
import { type Command, Option } from 'commander';
import { examples, type Format, formatOption, wholeNumber, withReadFlags } from '../options';
import { keyOption, openSubject, subjectCommand, type SubjectFlags, usualKey } from '../subject';
import { printAs, tell } from '../terminal';

interface Flags extends SubjectFlags {
  readonly key?: string;
  readonly top: number;
  readonly format: Format;
}

const command = (name: string, description: string, choice: Option): Command =>
  withReadFlags(
    subjectCommand(name, description)
      .addOption(keyOption())
      .addOption(choice)
      .option('--top <count>', 'in the table, how many rows to show', wholeNumber(1), 25)
      .addOption(formatOption()),
  );

async function open(subject: string, flags: Flags) {
  const {
    filing,
    assessment: { graph },
  } = await openSubject(subject, flags);
  const key = flags.key ?? usualKey([graph], true);
  const { label = key, unit = 'dollars', isReported } = graph.figure(key) ?? {};
  if (isReported) tell(`warning: ${key} rests on results that the company reported, so no holding moves it.`);
  return {
    graph,
    key,
    unit,
    title: `${label} (${key}), as of ${filing.asOf}`,
    holdings: classifyHoldings(filing.holdings ?? []).holdings,
  };
}

export const allocateCommand = command(
  'allocate',
  'split an amount of capital over holdings and other inputs, by marginal contribution',
  new Option('--by <trait>', 'what holdings are added up by').choices(GROUPING_NAMES).default('assetClass'),
)
  .addHelpText(
    'after',
    examples('allocate acme --by issuer', 'allocate schedule-d.csv --as-of 2025-12-31 --by designation'),
  )
  .action(async (subject: string, flags: Flags & { by: Grouping }) => {
    const { graph, key, title, holdings } = await open(subject, flags);
    const rows = allocate(graph, key, holdings, flags.by);
    printAs(flags.format, { key, rows }, allocationRendering(rows, flags.top), title);
  });

export const marginalCommand = command(
  'marginal',
  'show what one more dollar of each holding or input does to a figure',
  new Option('--of <kind>', 'what to list').choices(['holdings', 'inputs', 'factors']).default('holdings'),
)
  .addHelpText('after', examples('marginal acme', 'marginal acme --of inputs --key naic.ratio'))
  .action(async (subject: string, flags: Flags & { of: 'holdings' | 'inputs' | 'factors' }) => {
    const { graph, key, unit, title, holdings } = await open(subject, flags);
    if (flags.of === 'holdings') {
      const rows = holdingMarginals(graph, key, holdings);
      printAs(flags.format, { key, rows }, holdingMarginalRendering(rows, unit, flags.top), title);
    } else {
      const rows = inputMarginals(graph, key, flags.of);
      printAs(flags.format, { key, rows }, inputMarginalRendering(rows, unit, flags.top), title);
    }
  });
