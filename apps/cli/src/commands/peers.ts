import { compare, comparisonCsv, comparisonTable, trend, trendCsv, trendTable } from '@ballast/reporting';
import type { Store } from '@ballast/store';
import { Command } from 'commander';
import { withStore } from '../database';
import { date, examples, type Format, formatOption, rulesOption } from '../options';
import { print, printJson } from '../terminal';

interface Flags {
  readonly keys?: string[];
  readonly rules?: string;
  readonly format: Format;
  readonly asOf?: string;
  readonly from?: string;
  readonly to?: string;
}

const USUAL_KEYS = ['naic.bonds.total', 'naic.totalAdjustedCapital', 'naic.authorizedControlLevel', 'naic.ratio'];

const keyList = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((key) => key.trim()),
];

function peersCommand<T>(
  name: string,
  ask: (store: Store, question: Flags & { companies: string[]; keys: string[] }) => Promise<T>,
  render: Record<'table' | 'csv', (answer: T) => string>,
): Command {
  return new Command(name)
    .argument('[companies...]', 'the companies’ ids; all by default')
    .option('--keys <keys>', `figure keys, parted by commas (default: ${USUAL_KEYS.join(',')})`, keyList)
    .addOption(rulesOption('the id of a rule set'))
    .addOption(formatOption())
    .action(async (ids: string[], flags: Flags) => {
      const answer = await withStore(async (store) => {
        const companies = ids.length ? ids : (await store.companies.search()).map(({ id }) => id);
        return ask(store, { ...flags, companies, keys: flags.keys ?? USUAL_KEYS });
      });
      if (flags.format === 'json') printJson(answer);
      else print(render[flags.format](answer));
    });
}

export const compareCommand = peersCommand('compare', compare, { table: comparisonTable, csv: comparisonCsv })
  .description('show stored companies side by side')
  .option('--as-of <date>', 'use each company’s latest filing on or before this date', date)
  .addHelpText(
    'after',
    examples('compare acme zenith --keys naic.bonds.total,naic.bonds.sizeFactor --as-of 2024-12-31'),
  );

export const trendCommand = peersCommand('trend', trend, { table: trendTable, csv: trendCsv })
  .description('show stored companies’ figures over time')
  .option('--from <date>', 'the first date to include', date)
  .option('--to <date>', 'the last date to include', date)
  .addHelpText('after', examples('trend acme --keys naic.bonds.total --rules naic-2021 --format csv'));
