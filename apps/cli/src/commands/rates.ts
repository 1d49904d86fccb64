import { counted, InputError, worded } from '@ballast/core';
import { numberTable, textTable, toCsv } from '@ballast/reporting';
import type { TableOptions } from '@ballast/tables';
import { Command, Option } from 'commander';
import { date, examples, type Format, formatOption, wholeNumber } from '../options';
import { flagWording } from '../remedies';
import { withServices } from '../services';
import { print, printJson, tell, tellAll } from '../terminal';

async function importRates(paths: string[], options: TableOptions & { replace?: boolean }): Promise<void> {
  try {
    const imported = await withServices(({ rates }) => rates.import({ paths }, options));
    const { days, from = '', to = '', added, changed } = imported;
    tellAll('warning', imported.warnings, flagWording);
    print(`${counted(days, 'day')}, ${from} to ${to}: ${counted(added, 'yield')} added, ${changed} changed`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => worded(fault, flagWording)));
  }
}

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
  .option('--sheet <name>', 'the sheet of a workbook; all by default')
  .option('--replace', 'store yields even if they differ widely from those stored')
  .action(importRates);

ratesCommand
  .command('show')
  .description('print the stored yields, in percent by term in months')
  .option('--from <date>', 'the first day to include', date)
  .option('--to <date>', 'the last day to include', date)
  .addOption(formatOption())
  .action(async ({ from, to, format }: { from?: string; to?: string; format: Format }) => {
    const days = await withServices(({ rates }) => rates.days(from, to));
    const terms = [...new Set(days.flatMap(({ yields }) => Object.keys(yields)))].sort((a, b) => Number(a) - Number(b));
    const rows = [
      ['Date', ...terms.map((term) => `${term} Mo`)],
      ...days.map((day) => [day.date, ...terms.map((term) => day.yields[term] ?? '')]),
    ];
    if (!days.length) tell('There are no stored rates in this period. "ballast rates import" stores them.');
    if (format === 'json') printJson(days);
    else print(format === 'csv' ? toCsv(rows) : numberTable(rows));
  });

ratesCommand
  .command('estimate')
  .description('print Ballast’s own estimates of volatilities, correlations and stress shifts')
  .requiredOption('--as-of <date>', 'the date; later rates are ignored', date)
  .option('--horizon-months <months>', 'the horizon of the volatilities', wholeNumber(1, 12), 12)
  .addOption(formatOption(['table', 'json']))
  .action(async (flags: { asOf: string; horizonMonths: number; format: Format }) => {
    const estimates = await withServices(({ rates }) => rates.estimates(flags));
    const { volatilities, correlations = [], buckets, shifts } = estimates;
    if (flags.format === 'json') {
      printJson(estimates);
      return;
    }
    const volatilityTable = textTable(
      [
        ['Months', 'Standard deviation, bp', ''],
        ...volatilities.map(({ termMonths, deviationBp, method }) => [termMonths, deviationBp, method]),
      ],
      (column) => column < 2,
    );
    const correlationTable = numberTable([
      ['Correlations', ...buckets.map(String)],
      ...correlations.map((row, at) => [String(buckets[at]), ...row.map((cell) => Number(cell).toFixed(2))]),
    ]);
    const shiftTable = numberTable([
      ['Rating', 'Up, bp', 'Down, bp'],
      ...shifts.map(({ rating, upBp, downBp }) => [rating, upBp, downBp]),
    ]);
    const shiftNote = shifts[0] ? `Shifts: ${shifts[0].method}.` : 'Shifts need five years of the 10-year rate.';
    const note = `These are Ballast’s own estimates, not S&P’s. ${shiftNote}`;
    print([volatilityTable, correlationTable, shiftTable, note].join('\n\n'));
  });
