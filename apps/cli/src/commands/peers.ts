import type { Condition } from '@ballast/analysis';
import { headlineKeys } from '@ballast/capital';
import { comparisonCsv, comparisonTable, rankingCsv, rankingTable, trendCsv, trendTable } from '@ballast/reporting';
import type { Services } from '@ballast/services';
import { Command, InvalidArgumentError, Option } from 'commander';
import { date, examples, type Format, formatOption, keyList, plainNumber, rulesOption, timestamp } from '../options';
import { withServices } from '../services';
import { printAs } from '../terminal';

interface Flags {
  readonly keys?: string[];
  readonly key: string;
  readonly format: Format;
}

const DEFAULT_KEYS = headlineKeys('comparison');
const BOUNDS: Readonly<Record<string, string>> = { '<': 'below', '<=': 'atMost', '>': 'above', '>=': 'atLeast' };

function condition(text: string, earlier: Condition[] = []): Condition[] {
  const [, key, operator = '', value = ''] = /^\s*([^\s<>=]+)\s*([<>]=?)\s*(\S+)\s*$/.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('Write it as KEY<VALUE, with <, <=, > or >=, such as "naic.ratio<3.5".');
  return [...earlier, { key, [BOUNDS[operator] ?? '']: plainNumber(value) }];
}

const keysOption = (): Option =>
  new Option('--keys <keys>', `comma-separated figure keys (default: ${DEFAULT_KEYS.join(',')})`).argParser(keyList);
const asOfOption = (): Option =>
  new Option('--as-of <date>', 'use each company’s latest filing on or before this date').argParser(date);

function peersCommand<T>(
  name: string,
  figures: Option,
  ask: (comparisons: Services['comparisons'], question: Flags & { companies?: string[]; keys: string[] }) => Promise<T>,
  render: Record<'table' | 'csv', (answer: T) => string>,
): Command {
  return new Command(name)
    .argument('[companies...]', 'the companies’ ids; all by default')
    .addOption(figures)
    .option('--group <id>', 'a peer group')
    .option('--per <key>', 'divide by this figure')
    .option('--known-at <time>', 'leave out revisions imported after this date or time', timestamp)
    .addOption(rulesOption('the id of a rule set'))
    .addOption(formatOption())
    .action(async (ids: string[], flags: Flags) => {
      const answer = await withServices(({ comparisons }) =>
        ask(comparisons, { ...flags, companies: ids.length ? ids : undefined, keys: flags.keys ?? DEFAULT_KEYS }),
      );
      printAs(flags.format, answer, { table: () => render.table(answer), csv: () => render.csv(answer) });
    });
}

export const compareCommand = peersCommand(
  'compare',
  keysOption(),
  (comparisons, question) => comparisons.compare(question),
  {
    table: comparisonTable,
    csv: comparisonCsv,
  },
)
  .description('show stored companies side by side')
  .addOption(asOfOption())
  .addHelpText(
    'after',
    examples('compare acme zenith --keys naic.bonds.total --per naic.bonds.carryingValue --as-of 2024-12-31'),
  );

export const rankCommand = peersCommand(
  'rank',
  new Option('--key <key>', 'the figure to rank by').default(headlineKeys('summary')[0]),
  (comparisons, question) => comparisons.rank(question),
  { table: rankingTable, csv: rankingCsv },
)
  .description('rank and screen stored companies')
  .addOption(asOfOption())
  .option('--where <condition>', 'list only those that meet this; may be repeated', condition)
  .option('--ascending', 'list the smallest first')
  .addHelpText('after', examples('rank --group mutuals', 'rank --where "naic.ratio<3.5" --ascending'));

export const trendCommand = peersCommand(
  'trend',
  keysOption(),
  (comparisons, question) => comparisons.trend(question),
  { table: trendTable, csv: trendCsv },
)
  .description('show stored companies’ figures over time')
  .option('--from <date>', 'the first date to include', date)
  .option('--to <date>', 'the last date to include', date)
  .addHelpText('after', examples('trend acme --keys naic.bonds.total --rules naic-2021 --format csv'));
