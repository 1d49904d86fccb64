import { type Grouping, GROUPING_NAMES } from '@ballast/analysis';
import { allocationRendering, holdingMarginalRendering, inputMarginalRendering } from '@ballast/reporting';
import { type Services, WHOLE_LIST } from '@ballast/services';
import { type Command, Option } from 'commander';
import { examples, type Format, formatOption, topOption } from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { chosenKey, keyOption, openSubject, subjectCommand, type SubjectFlags } from '../subject';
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
      .addOption(topOption())
      .addOption(formatOption()),
  );

async function open(services: Services, name: string, flags: Flags) {
  const { subject, asOf, assessment } = await openSubject(services, name, flags);
  const { graph } = assessment;
  const key = chosenKey(flags.key, [graph], true);
  const { label = key, unit = 'dollars', isReported } = graph.figure(key) ?? {};
  if (isReported) tell(`warning: ${key} is based on results that the company reported, so no holding affects it.`);
  return { key, unit, title: `${label} (${key}), as of ${asOf}`, question: { subject, key, range: WHOLE_LIST } };
}

async function printAllocation(services: Services, subject: string, flags: Flags & { by: Grouping }): Promise<void> {
  const { key, title, question } = await open(services, subject, flags);
  const { items: rows } = await services.analysis.allocation(question, flags.by);
  printAs(flags.format, { key, rows }, allocationRendering(rows, flags.top), title);
}

type MarginalFlags = Flags & { readonly of: 'holdings' | 'inputs' | 'factors' };

async function printMarginals(services: Services, subject: string, flags: MarginalFlags): Promise<void> {
  const { key, unit, title, question } = await open(services, subject, flags);
  if (flags.of === 'holdings') {
    const { items } = await services.analysis.holdingMarginals(question);
    const rows = items.map(({ origin, ...row }) => row);
    printAs(flags.format, { key, rows }, holdingMarginalRendering(rows, unit, flags.top), title);
  } else {
    const { items: rows } = await services.analysis.inputMarginals(question, flags.of);
    printAs(flags.format, { key, rows }, inputMarginalRendering(rows, unit, flags.top), title);
  }
}

export const allocateCommand = command(
  'allocate',
  'split an amount of capital over holdings and other inputs, by marginal contribution',
  new Option('--by <trait>', 'how to group the holdings').choices(GROUPING_NAMES).default('assetClass'),
)
  .addHelpText(
    'after',
    examples('allocate acme --by issuer', 'allocate schedule-d.csv --as-of 2025-12-31 --by designation'),
  )
  .action((subject: string, flags: Flags & { by: Grouping }) =>
    withServices((services) => printAllocation(services, subject, flags)),
  );

export const marginalCommand = command(
  'marginal',
  'show what one more dollar of each holding or input does to a figure',
  new Option('--of <kind>', 'what to list').choices(['holdings', 'inputs', 'factors']).default('holdings'),
)
  .addHelpText('after', examples('marginal acme', 'marginal acme --of inputs --key naic.ratio'))
  .action((subject: string, flags: MarginalFlags) =>
    withServices((services) => printMarginals(services, subject, flags)),
  );
