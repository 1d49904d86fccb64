import { rateEstimates } from '@ballast/analysis';
import { counted } from '@ballast/core';
import { diskFiles, readAllRates } from '@ballast/filing';
import { numberTable, textTable, toCsv } from '@ballast/reporting';
import type { TableOptions } from '@ballast/tables';
import { Command, Option } from 'commander';
import { withStore } from '../database';
import { date, examples, type Format, formatOption, wholeNumber } from '../options';
import { print, printJson, tell, tellAll } from '../terminal';

export const ratesCommand = new Command('rates')
  .description('store and show Treasury rate history, and what is estimated from it')
  .addHelpText(
    'after',
    examples('rates import par-yields.csv', 'rates show --from 2024-12-01', 'rates estimate --as-of 2024-12-31'),
  );

ratesCommand
  .command('import')
  .description('store daily yields, as downloaded from the Treasury, the Federal Reserve’s H.15 or FRED')
  .argument('<files...>', 'the downloads')
  .addOption(new Option('--date-order <order>', 'month first or day first').choices(['mdy', 'dmy']))
  .option('--encoding <name>', 'the character encoding')
  .action(async (files: string[], options: TableOptions) => {
    const read = await readAllRates(files, diskFiles, options);
    tellAll('warning', read.warnings);
    const { days, from = '', to = '', added, changed } = await withStore((store) => store.rates.add(read.days));
    print(`${counted(days, 'day')}, ${from} to ${to}: ${counted(added, 'yield')} added, ${changed} changed`);
  });

ratesCommand
  .command('show')
  .description('print the stored yields, in percent by term in months')
  .option('--from <date>', 'the first day to include', date)
  .option('--to <date>', 'the last day to include', date)
  .addOption(formatOption())
  .action(async ({ from, to, format }: { from?: string; to?: string; format: Format }) => {
    const days = await withStore((store) => store.rates.days(from, to));
    const terms = [...new Set(days.flatMap(({ yields }) => Object.keys(yields)))].sort((a, b) => Number(a) - Number(b));
    const rows = [
      ['Date', ...terms.map((term) => `${term} Mo`)],
      ...days.map((day) => [day.date, ...terms.map((term) => day.yields[term] ?? '')]),
    ];
    if (!days.length) tell('No stored rates are in this period. "ballast rates import" stores them.');
    if (format === 'json') printJson(days);
    else print(format === 'csv' ? toCsv(rows) : numberTable(rows));
  });

ratesCommand
  .command('estimate')
  .description('print Ballast’s own estimates of volatilities, correlations and stress shifts')
  .requiredOption('--as-of <date>', 'the date; later rates play no part', date)
  .option('--horizon-months <months>', 'the period of a move in volatilities', wholeNumber(1, 12), 12)
  .addOption(formatOption(['table', 'json']))
  .action(async (flags: { asOf: string; horizonMonths: number; format: Format }) => {
    const estimates = rateEstimates(await withStore((store) => store.rates.history()), flags);
    const { volatilities, correlations = [], buckets, shifts } = estimates;
    const tables = [
      [
        ['Months', 'One deviation, bp', ''],
        ...volatilities.map(({ termMonths, deviationBp, method }) => [termMonths, deviationBp, method]),
      ],
      [
        ['Correlations', ...buckets.map(String)],
        ...correlations.map((row, at) => [String(buckets[at]), ...row.map((cell) => Number(cell).toFixed(2))]),
      ],
      [['Rating', 'Up, bp', 'Down, bp'], ...shifts.map(({ rating, upBp, downBp }) => [rating, upBp, downBp])],
    ];
    const note = `These are Ballast’s own estimates, not S&P’s. ${shifts[0] ? `Shifts: ${shifts[0].method}.` : 'Shifts need five years of the 10-year rate.'}`;
    if (flags.format === 'json') printJson(estimates);
    else
      print([...tables.map((rows, table) => textTable(rows, (column) => table > 0 || column < 2)), note].join('\n\n'));
  });
