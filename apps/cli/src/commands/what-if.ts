import type { Changes } from '@ballast/analysis';
import { refuse, worded } from '@ballast/core';
import { whatIfRendering } from '@ballast/reporting';
import type { Services } from '@ballast/services';
import { InvalidArgumentError } from 'commander';
import { fields } from '../fields';
import { examples, type Format, formatOption, keyList, plainNumber, repeated } from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { choiceOf, isFile, openSubject, subjectCommand, type SubjectFlags, wordingFor } from '../subject';
import { printAs, tell, tellAll } from '../terminal';
import { readTrades, splitFlags } from '../trade-list';

interface Flags extends SubjectFlags, Pick<Changes, 'buy' | 'sell' | 'downgrade'> {
  readonly trades?: string;
  readonly shiftRates?: string;
  readonly set?: Changes['inputs'];
  readonly factor?: Changes['factors'];
  readonly keys?: string[];
  readonly saveAs?: string;
  readonly format: Format;
}

const FILTERS = ['id', 'issuer', 'assetClass', 'designation', 'segment'];

const SIZES = ['amount', 'percent'];

function sized({ amount, percent, ...filter }: ReturnType<typeof fields>) {
  return { ...filter, amount: amount && plainNumber(amount), percent: percent && plainNumber(percent) };
}

const sale = (text: string) => sized(fields(text, [...FILTERS, ...SIZES]));

function downgrade(text: string) {
  const { notches = '1', ...filter } = fields(text, [...FILTERS, ...SIZES, 'notches']);
  return { ...sized(filter), notches: Number(notches) };
}

function assignment(text: string): { path: string; value?: string; add?: string } {
  const [, path, sign, value] = /^([\w.-]+?)([+-]?)=(.+)$/.exec(text) ?? [];
  if (!path || !value) throw new InvalidArgumentError('Write it as PATH=VALUE, PATH+=AMOUNT or PATH-=AMOUNT.');
  return sign ? { path, add: plainNumber(sign + value) } : { path, value };
}

function factor(text: string) {
  const { path, value } = assignment(text);
  if (!value) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  return { key: path, value: plainNumber(value) };
}

function onlyOne(file: string, earlier?: string): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give one trade list.');
  return file;
}

async function run(services: Services, subject: string, flags: Flags): Promise<void> {
  const { buy, sell, set: inputs, factor: factors, saveAs } = flags;
  const stated = { buy, sell, downgrade: flags.downgrade, rateShiftBp: flags.shiftRates, inputs, factors };
  if (!flags.trades && !Object.values(stated).some(Boolean))
    refuse(
      'MISSING_VALUE',
      'Specify a change: --trades, --buy, --sell, --downgrade, --shift-rates, --set or --factor.',
    );
  if (saveAs && isFile(subject)) refuse('INVALID_VALUE', '--save-as requires a stored company. Import the file first.');
  const { ofTrades, others } = splitFlags(flags, isFile(subject));
  const opened = await openSubject(services, subject, others);
  const trades = flags.trades ? await readTrades(services, flags.trades, opened.asOf, ofTrades) : undefined;
  const changes = { ...stated, trades };
  const outcome = await services.whatIfs.run(opened.subject, changes);
  const warnings = outcome.newWarnings.map((warning) => worded(warning, wordingFor(subject)));
  tellAll('warning', warnings);

  const figures = await outcome.figures(flags.keys);
  if (saveAs) {
    const { companyId, asOf, number } = await services.whatIfs.save(choiceOf(subject, flags), changes, saveAs);
    tell(`${companyId}, as of ${asOf}: stored as revision ${number}`);
  }
  printAs(flags.format, { figures, warnings }, whatIfRendering(figures));
}

export const whatIfCommand = withReadFlags(
  subjectCommand('what-if', 'show figures before and after trades, downgrades, or changes to inputs and factors')
    .option('--trades <file>', 'a list of purchases and sales, in a CSV file or a workbook', onlyOne)
    .option(
      '--sell <fields>',
      `sell the holdings with this ${FILTERS.join(', ')}: all, or an amount or percent`,
      repeated(sale),
    )
    .option(
      '--downgrade <fields>',
      'downgrade holdings, selected and sized as for --sell, by a number of notches (default: 1; negative for up)',
      repeated(downgrade),
    )
    .option(
      '--buy <fields>',
      'add a holding, in dollars',
      repeated((text) => fields(text)),
    )
    .option('--shift-rates <bp>', 'move the whole curve by this many basis points, holding spreads', plainNumber)
    .option('--set <path=value>', 'change an input, in dollars; += and -= adjust it', repeated(assignment))
    .option('--factor <key=value>', 'change a factor', repeated(factor))
    .option('--keys <keys>', 'comma-separated figure keys; the main results by default', keyList)
    .option('--save-as <company>', 'store the changed filing under this company')
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples(
      'what-if acme --trades blotter.xlsx',
      'what-if acme --sell designation=3,percent=50 --buy "issuer=Sample Rail,rating=A,carryingValue=20000000"',
      'what-if acme --downgrade designation=2.C,notches=2 --set naic.capital.capitalAndSurplus-=5000000',
    ),
  )
  .action((subject: string, flags: Flags) => withServices((services) => run(services, subject, flags)));
