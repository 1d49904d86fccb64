import Libsql from 'libsql';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import { AS_OF, scheduleD } from './data.js';
import { duration, folder, IMPORT, percentile, report, withBallast } from './measure.js';

const ROWS = 100_000;
/** Enough for over 1,000 samples of each kind. */
const PHASE_MS = 10_000;
const MAX_REPEATS = 200;
const EARLIER = '2023-12-31';
const SMALL = '{ compare(companies: ["small"], keys: ["naic.bonds.total"]) { rows { cells { value } } } }';

/** The server keeps sorted lists, so each repeat asks for another: there are more of these than it keeps. */
const KEYS = ['bonds.total', 'bonds.carryingValue', 'c1o.afterTax'].map((key) => `naic.${key}`);
const RULES = ['naic-2018', 'naic-2021', 'naic-2024'];
const onFigure = (field) => (count) => {
  const key = KEYS[count % KEYS.length];
  const rules = RULES[Math.floor(count / KEYS.length) % RULES.length];
  return `{ company(id: "large") { filing { capital(rules: "${rules}") { figure(key: "${key}") { ${field} } } } } }`;
};

const HEAVY = {
  'holdings pages': onFigure('holdings { totalCount nodes { cusip description designation carryingValue } }'),
  'holding marginals': onFigure('holdingMarginals { nodes { holding { cusip } marginal contribution } }'),
  allocations: onFigure('allocation(by: ISSUER) { nodes { label amount share } }'),
  attributions: () =>
    `{ attribution(key: "naic.bonds.total", from: { company: "large", asOf: "${EARLIER}" }, to: { company: "large" }) {
      parts { label amount details { label amount } } } }`,
  'what-ifs': (count) =>
    `{ whatIf(filing: { company: "large" }, changes: { sell: [{ designation: "2", percent: "${1 + (count % 99)}" }] }) {
      figures { key change } } }`,
};

async function repeatedly(work) {
  const end = performance.now() + PHASE_MS;
  let count = 0;
  while (performance.now() < end && count < MAX_REPEATS) await work(count++);
  return count;
}

async function whileLocked(file, work) {
  const other = new Libsql(file);
  other.exec('BEGIN IMMEDIATE');
  const release = async () => {
    await pause(PHASE_MS);
    other.exec('ROLLBACK');
    other.close();
  };
  await Promise.all([work(), release()]);
}

async function measure(ask, probe, file) {
  const send = (company, asOf, text) => ask(IMPORT, { input: { company, asOf, files: [{ name: 'book.csv', text }] } });
  await send('small', AS_OF, scheduleD(100));
  for (const asOf of [EARLIER, AS_OF]) await send('large', asOf, scheduleD(ROWS));

  async function during(work) {
    probe.send('start');
    const [[times], count] = await Promise.all([once(probe, 'message'), work().finally(() => probe.send('stop'))]);
    return { ...times, count };
  }
  const rest = () => during(() => pause(PHASE_MS));
  await rest();
  const idle = await rest();

  function show(name, busy) {
    const repeats = busy.count ? `, ${busy.count} heavy requests` : '';
    for (const [kind, label] of Object.entries({ health: '/health', small: 'A small query' })) {
      const times = busy[kind];
      const note = `${times.length} samples, the slowest ${duration(Math.max(...times))}${repeats}.`;
      const title = `${label} during ${name}, 99th percentile`;
      report(title, percentile(times, 0.99), 'idle', percentile(idle[kind], 0.99), note);
    }
  }
  for (const [name, query] of Object.entries(HEAVY))
    show(`${name} on 100,000 holdings`, await during(() => repeatedly((count) => ask(query(count)))));
  const waitingImport = () => send('waiting', AS_OF, scheduleD(100));
  show('an import that waits for another process’s write lock', await during(() => whileLocked(file, waitingImport)));
}

export function stalls() {
  const file = join(folder, 'stalls.db');
  return withBallast(`file:${file}`, async (ask, address) => {
    const probe = fork('tools/bench/probe.js', [address, SMALL]);
    const failed = once(probe, 'exit').then(() => Promise.reject(new Error('The probe failed.')));
    await Promise.race([measure(ask, probe, file), failed]).finally(() => probe.kill());
  });
}
