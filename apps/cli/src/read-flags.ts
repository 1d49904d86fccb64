import type { ReadOptions } from '@ballast/filing';
import type { TableOptions } from '@ballast/tables';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { date, wholeNumber } from './options';

type Pairs = Record<string, string>;

export interface TableFlags extends Omit<TableOptions, 'columns' | 'defaults'> {
  readonly column?: Pairs;
  readonly default?: Pairs;
}

export interface ReadFlags extends TableFlags {
  readonly asOf?: string;
  readonly issuers?: number;
  /** The flags that follow each --for, by its file. */
  readonly for?: Record<string, TableFlags>;
}

const pair =
  (usage: string) =>
  (text: string, earlier: Pairs = {}): Pairs => {
    const at = text.indexOf('=');
    if (at < 1) throw new InvalidArgumentError(`Write it as ${usage}.`);
    return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1).trim() };
  };

const listed = (text: string, earlier?: string): string => (earlier === undefined ? text : `${earlier},${text}`);

const tableFlags = (): Option[] => [
  new Option(
    '--column <field=heading>',
    'the column that holds a field, by heading or as #3; may be repeated',
  ).argParser(pair('FIELD=HEADING, such as carryingValue="Book Value"')),
  new Option('--default <field=value>', 'the value of a field in rows that lack it; may be repeated').argParser(
    pair('FIELD=VALUE, such as mortgageCategory=CM2'),
  ),
  new Option(
    '--where <field=text>',
    'read only the rows with this text under a field or heading; may be repeated',
  ).argParser(pair('FIELD=TEXT, such as asOf=2024-12-31')),
  new Option('--sheet <name>', 'the sheet of a workbook, or several, comma-separated'),
  new Option('--skip-rows <rows>', 'rows to leave out, such as 2,40-45').argParser(listed),
  new Option('--keep-rows <rows>', 'rows to read as holdings though they look like totals').argParser(listed),
  new Option('--hidden-rows <action>', 'what to do with a workbook’s hidden rows').choices(['read', 'skip']),
  new Option('--blank-labels <meaning>', 'whether a blank asset class repeats the one above').choices([
    'repeat',
    'none',
  ]),
  new Option('--amounts-in <unit>', 'the unit of the amounts').choices(['dollars', 'thousands', 'millions']),
  new Option('--decimal-mark <mark>', 'the decimal mark of the amounts').choices(['point', 'comma']),
  new Option('--date-order <order>', 'month first or day first').choices(['mdy', 'dmy']),
  new Option('--separator <name>', 'the field separator').choices(['comma', 'semicolon', 'tab', 'pipe']),
  new Option('--encoding <name>', 'the character encoding, such as windows-1250'),
];

const NAMES = tableFlags().map((option) => option.attributeName() as keyof TableFlags);

/** Those of the flags that say how to read a table, and are given. */
export const tableFlagsIn = (flags: TableFlags): TableFlags =>
  Object.fromEntries(NAMES.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]])));

/** Commander keeps one value for each flag, so those before each --for are set aside. */
function scopeByFile(command: Command): void {
  const scopes = new Map<string | undefined, TableFlags>();
  let file: string | undefined;
  function switchTo(next: string | undefined): void {
    scopes.set(file, tableFlagsIn(command.opts()));
    for (const name of NAMES) command.setOptionValue(name, scopes.get(next)?.[name]);
    file = next;
  }
  command.on('option:for', switchTo).hook('preAction', () => {
    switchTo(undefined);
    scopes.delete(undefined);
    command.setOptionValue('for', scopes.size ? Object.fromEntries(scopes) : undefined);
    scopes.clear();
  });
}

/** Adds the flags of every command that reads a file. Call it last: it opens a group in the help. */
export function withReadFlags(command: Command): Command {
  command
    .option('--as-of <date>', 'the balance sheet date; required for a holdings file', date)
    .option('--issuers <count>', 'the number of bond issuers, if the holdings do not show it', wholeNumber(1))
    .optionsGroup('If a holdings file is ambiguous or incomplete:');
  for (const option of tableFlags()) command.addOption(option);
  scopeByFile(command.option('--for <file>', 'apply the flags of this group that follow to this file alone'));
  return command;
}

export function tableOptions(flags: TableFlags): TableOptions {
  const { column: columns, default: defaults, ...others } = tableFlagsIn(flags);
  return { ...others, columns, defaults };
}

export function readOptions({ asOf, issuers, for: byFile = {}, ...flags }: ReadFlags): ReadOptions {
  const tables = Object.fromEntries(Object.entries(byFile).map(([file, own]) => [file, tableOptions(own)]));
  return { asOf, issuers, table: tableOptions(flags), tables };
}
