import { gradeOf } from '@ballast/core';
import { SentFiles } from '@ballast/filing';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { assess } from './assess';
import { readFiling } from './read-filing';

export const caseFiling = (name) => parse(readFileSync(`test/cases/${name}.yaml`, 'utf8'));

export const read = (filing) =>
  readFiling(
    'f.json',
    new SentFiles([
      { name: 'f.json', content: Buffer.from(JSON.stringify({ format: 1, asOf: '2024-12-31', ...filing })) },
    ]),
  );

/** Reads and assesses a filing that is given as an object. */
export async function assessed(filing) {
  const { graph, warnings } = assess((await read(filing)).filing);
  const figure = (key) => graph.figure(key) ?? { value: undefined };
  const value = (key) => (figure(key).value === null ? null : Number(figure(key).value));
  return {
    graph,
    figure,
    value,
    text: (key) => gradeOf(figure(key)),
    warnings,
    codes: warnings.map(({ code }) => code),
  };
}

export const faultsOf = (filing) =>
  read(filing).then(
    () => [],
    (error) => error.faults ?? Promise.reject(error),
  );
