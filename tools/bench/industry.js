import { statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { filing, times } from './data.js';
import { assess, duration, folder, IMPORT, report, timed, withBallast, withServer, write } from './measure.js';

const POSTGRESQL = process.env.BALLAST_TEST_POSTGRESQL;
const COMPANIES = 750;
const DATES = times(20, (at) => `${2020 + Math.floor(at / 4)}-${['03-31', '06-30', '09-30', '12-31'][at % 4]}`);
const KEYS = [
  'ratio',
  'totalAdjustedCapital',
  'bonds.total',
  'authorizedControlLevel',
  'bonds.carryingValue',
  'bonds.sizeFactor',
  'c1o.afterTax',
  'c2.afterTax',
  'c3a.afterTax',
  'c4a.afterTax',
].map((key) => `naic.${key}`);

const companies = (count) => JSON.stringify(times(count, (at) => `c${at}`));
const QUERIES = {
  'Compare 20 companies on 10 figures': (keys) =>
    `{ compare(companies: ${companies(20)}, keys: ${JSON.stringify(keys.slice(0, 10))}) { rows { key cells { company { name } asOf value } } } }`,
  'A trend of 3 figures for 100 companies': (keys) =>
    `{ trend(companies: ${companies(100)}, keys: ${JSON.stringify(keys.slice(0, 3))}) { key company { name } points { asOf value } } }`,
};
const FIRST_TIMES = 7;

async function repeated(ask) {
  const found = [];
  for (const query of Object.values(QUERIES)) {
    await timed(20, () => ask(query(KEYS)));
    found.push(await timed(41, () => ask(query(KEYS))));
  }
  return found;
}

/** The server remembers the values that it has read, so each of these runs asks for other figures. */
async function firstTimes(ask) {
  const { figures } = await assess(write('sample.json', JSON.stringify(filing('sample', DATES.at(-1)))));
  const unasked = [...figures.keys()].filter(
    (key) => key.split('.').length <= 3 && figures.get(key) && !KEYS.includes(key),
  );
  const found = [];
  for (const query of Object.values(QUERIES))
    found.push(await timed(FIRST_TIMES, () => ask(query(unasked.splice(0, 10)))));
  return found;
}

/** Two clients import a company's filings at a time. */
async function load(ask, from, to) {
  let next = from;
  async function client() {
    while (next < to) {
      const id = `c${next++}`;
      await ask(IMPORT, {
        input: { files: DATES.map((asOf) => ({ name: `${asOf}.json`, text: JSON.stringify(filing(id, asOf)) })) },
      });
    }
  }
  return (await timed(1, () => Promise.all([client(), client()]))).ms;
}

async function bytesOf(file) {
  if (!POSTGRESQL) return statSync(file).size + (statSync(`${file}-wal`, { throwIfNoEntry: false })?.size ?? 0);
  const client = new pg.Client(POSTGRESQL);
  await client.connect();
  const { rows } = await client
    .query('SELECT pg_database_size(current_database()) AS bytes')
    .finally(() => client.end());
  return rows[0].bytes;
}

export async function industry() {
  const file = join(folder, 'industry.db');
  const grownTo = (from, to) =>
    withBallast(POSTGRESQL ?? `file:${file}`, async (ask) => ({
      loading: await load(ask, from, to),
      repeated: await repeated(ask),
      first: await firstTimes(ask),
    }));
  // The trend needs 100 companies, which is a little over a tenth.
  const small = await grownTo(0, 100);
  const large = await grownTo(100, COMPANIES);
  const data = write('answers.json', JSON.stringify(Object.assign({}, ...large.repeated.map(({ result }) => result))));
  const bare = await withServer(['tools/bench/bare-apollo.js', data], {}, async (ask) => ({
    repeated: await repeated(ask),
    first: await firstTimes(ask),
  }));

  const size = `${Math.round((await bytesOf(file)) / 2 ** 20)} MB`;
  console.log(
    `${POSTGRESQL ? 'PostgreSQL' : 'SQLite'}: ${COMPANIES * DATES.length} filings, ${size}, loaded in ${duration(small.loading + large.loading)}.`,
  );
  Object.keys(QUERIES).forEach((work, at) => {
    for (const [kind, when] of [
      ['repeated', 'asked before'],
      ['first', 'first asked'],
    ]) {
      report(`${work}, ${when}`, large[kind][at].ms, 'bare Apollo', bare[kind][at].ms);
      report(`${work}, ${when}`, large[kind][at].ms, 'with 100 companies stored', small[kind][at].ms);
    }
  });
}
