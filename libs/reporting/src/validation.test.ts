import { assessed, caseFiling } from '@ballast/capital/test-kit';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { display } from './display';

const ROW = /^\| ([a-z-]+) \| `(.+?)` \| (.+?) \| (.+?) \|(.*)\|$/gm;
const rows = [...readFileSync('docs/validation.md', 'utf8').matchAll(ROW)].map(
  ([, name, key, printed, ours, reason]) => ({ name, key, printed, ours, reason: reason.trim() }),
);
const names = [...new Set(rows.map(({ name }) => name))];

it('the validation page has rows for each of S&P’s cases', () => {
  expect(names).toEqual(['convexity-full-shift', 'convexity-partial-shift', 'fpc-gic-book']);
});

it.each(names)('the validation page is true of %s, and explains each difference', async (name) => {
  const { figure } = await assessed(caseFiling(name));
  const own = rows.filter((row) => row.name === name);
  expect(own.map(({ key }) => [key, display(figure(key))])).toEqual(own.map(({ key, ours }) => [key, ours]));
  expect(own.filter(({ printed, ours, reason }) => (printed === ours) === Boolean(reason))).toEqual([]);
});
