import { Decimal, isIsoDate, isTimestamp } from '@ballast/core';
import { InvalidArgumentError, Option } from 'commander';

export function date(text: string): string {
  if (!isIsoDate(text)) throw new InvalidArgumentError('Write a valid date as YYYY-MM-DD.');
  return text;
}

export function timestamp(text: string): string {
  if (!isTimestamp(text))
    throw new InvalidArgumentError('Write a date as YYYY-MM-DD, or a timestamp such as 2025-03-01T09:30:00Z.');
  return text;
}

export function plainNumber(text: string): string {
  if (!/^[+-]?(\d+|\d{1,3}(,\d{3})+|(?=\.))(\.\d+)?$/.test(text))
    throw new InvalidArgumentError(`"${text}" is not a plain number, such as 1500000 or 3.5.`);
  return new Decimal(text.replaceAll(',', '')).toFixed();
}

export const keyList = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((key) => key.trim()),
];

/** Collects a flag that may be given several times. */
export const repeated =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];

export const wholeNumber =
  (min: number, max = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    const number = Number(text);
    if (/^\d+$/.test(text) && number >= min && number <= max) return number;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };

export type Format = 'table' | 'json' | 'csv';

export const formatOption = (formats: readonly Format[] = ['table', 'json', 'csv']): Option =>
  new Option('--format <format>', 'how to print the result').choices(formats).default('table');

export const topOption = (): Option =>
  new Option('--top <count>', 'in the table, how many rows to show').argParser(wholeNumber(1)).default(25);

export const rulesOption = (
  what = 'the id of a rule set or, for a filing in a file, the path of a custom one',
): Option => new Option('--rules <id>', `${what}, to apply instead of the one in force on the date`);

export const ratesOption = (): Option =>
  new Option(
    '--rates <file>',
    'Treasury rate history, to price the book on and for what the filing leaves out; may be repeated',
  ).argParser(repeated(String));

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ballast ${line}`).join('\n')}`;
