import { diskFiles } from '@ballast/filing';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assess } from './assess';
import { readFiling } from './read-filing';

const cases = readdirSync('test/cases').filter((name) => name.endsWith('.expected.json'));

it.each(cases)('reproduces %s', async (name) => {
  const { input, figures } = JSON.parse(readFileSync(`test/cases/${name}`, 'utf8'));
  const { graph } = assess((await readFiling(`test/cases/${input}`, diskFiles)).filing);
  for (const { key, value, tolerance } of figures) {
    expect(Math.abs(Number(graph.figure(key)?.value ?? NaN) - value), key).toBeLessThanOrEqual(tolerance);
  }
});
