import { statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { filing, times } from './data.js';
import { duration, folder, IMPORT, report, timed, withBallast, withServer, write } from './measure.js';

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
];

const question = (companies, keys) =>
  `companies: ${JSON.stringify(times(companies, (at) => `c${at}`))}, keys: ${JSON.stringify(KEYS.slice(0, keys).map((key) => `naic.${key}`))}`;
const QUERIES = {
  'Compare 20 companies on 10 figures': `{ compare(${question(20, 10)}) { rows { key cells { company { name } asOf value } } } }`,
  'A trend of 3 figures for 100 companies': `{ trend(${question(100, 3)}) { key company { name } points { asOf value } } }`,
};

async function answers(ask) {
  const found = [];
  for (const query of Object.values(QUERIES)) {
    await timed(10, () => ask(query));
    found.push(await timed(21, () => ask(query)));
  }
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
  await withBallast(POSTGRESQL ?? `file:${file}`, async (ask) => {
    // The trend needs 100 companies, which is a little over a tenth.
    const first = await load(ask, 0, 100);
    const small = await answers(ask);
    const rest = await load(ask, 100, COMPANIES);
    const large = await answers(ask);
    const data = write('answers.json', JSON.stringify(Object.assign({}, ...large.map(({ result }) => result))));
    const bare = await withServer(['tools/bench/bare-apollo.js', data], {}, answers);

    const size = `${Math.round((await bytesOf(file)) / 2 ** 20)} MB`;
    console.log(
      `${POSTGRESQL ? 'PostgreSQL' : 'SQLite'}: ${COMPANIES * DATES.length} filings, ${size}, loaded in ${duration(first + rest)}.`,
    );
    Object.keys(QUERIES).forEach((work, at) => {
      report(work, large[at].ms, 'bare Apollo', bare[at].ms);
      report(work, large[at].ms, 'with 100 companies stored', small[at].ms);
    });
  });
}
