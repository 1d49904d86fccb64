import { distance } from 'fastest-levenshtein';
import type { Decimal } from './decimal';

export const nearest = (word: string, known: Iterable<string>): string | undefined =>
  nearestFew(word, [...known], (name) => name, 1)[0];

/** The items whose texts take the fewest edits to become the word. */
export function nearestFew<T>(word: string, items: readonly T[], textOf: (item: T) => string, count: number): T[] {
  const wanted = word.slice(0, 200).toLowerCase();
  return items
    .map((item) => ({ item, edits: distance(wanted, textOf(item).toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, count)
    .map(({ item }) => item);
}

/** A sentence to follow an "unknown name" message. */
export function suggestion(word: string, known: Iterable<string>): string {
  const name = nearest(word, known);
  return name === undefined ? '' : ` The nearest known one is "${name}".`;
}

/** Users' text, short enough for a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);

export function firstFew(items: readonly (string | number)[], limit = 5, separator = ', '): string {
  const rest = items.length > limit ? ` and ${items.length - limit} more` : '';
  return items.slice(0, limit).join(separator) + rest;
}

/** A number in plain notation, with thousands separators. */
export const grouped = (number: string | number): string =>
  String(number)
    .replace(/^-0$/, '0')
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const dollars = (amount: Decimal): string => `$${grouped(amount.toFixed(0))}`;

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Whether the text has every word of the search, in any case. */
export const hasWords = (text: string, search: string): boolean =>
  search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));

/** A name in camel case as words. */
export const words = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
