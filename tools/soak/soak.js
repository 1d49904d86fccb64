// Sends a fixed number of mixed requests to a server on loopback that may open 1,024 files, and fails if any answer is
// wrong or if its descriptors or memory grow. Linux only. It uses BALLAST_TEST_POSTGRESQL if that is set, or else SQLite.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { Client, READS, WRITES } from './operations.js';

const { values: flags } = parseArgs({ options: { operations: { type: 'string', default: '20000' } } });
const OPERATIONS = Number(flags.operations);
const CLIENTS = 4;
const SAMPLE_EVERY = 25;
const MAX_MINUTES = 30;
/** The first quarter is the warm-up. The last may exceed the second by this much. */
const ALLOWED = { descriptors: 8, memoryShare: 0.1 };

const MIX = Object.entries({ ...WRITES, ...READS }).flatMap(([kind, share]) => Array(share).fill(kind));

async function startServer(url) {
  const command = [
    '-c',
    'ulimit -n 1024 && exec "$@"',
    'sh',
    process.execPath,
    'dist/ballast.js',
    'serve',
    '--port',
    '0',
  ];
  const child = spawn('sh', [...command, '--log-level', 'error'], {
    env: { ...process.env, BALLAST_DATABASE_URL: url },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(await Promise.race([once(child.stdout, 'data'), exited]));
  const deadline = AbortSignal.timeout(MAX_MINUTES * 60_000);
  async function ask(query, variables) {
    deadline.throwIfAborted();
    const body = JSON.stringify({ query, variables });
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(`${errors[0].message} in ${query}`);
    return data;
  }
  return { ask, pid: child.pid, stop: () => (child.kill(), exited) };
}

const sampleOf = (pid) => ({
  descriptors: readdirSync(`/proc/${pid}/fd`).length,
  megabytes: Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024,
});

async function soak({ ask, pid }) {
  const samples = [];
  let started = 0;
  let writes = 0;
  async function runClient(seed) {
    const generator = xoroshiro128plus(seed);
    const client = new Client(`client${seed}`, ask, (bound) => uniformInt(generator, 0, bound - 1));
    while (started < OPERATIONS) {
      started += 1;
      if (started % SAMPLE_EVERY === 0) samples.push(sampleOf(pid));
      const kind = client.stored.size ? client.pick(MIX) : 'import';
      if (kind in WRITES) writes += 1;
      await client[kind]();
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, (_, at) => runClient(at + 1)));
  return { samples, writes };
}

function quartersOf(samples) {
  const size = Math.floor(samples.length / 4);
  return [0, 1, 2, 3].map((quarter) => {
    const own = samples.slice(quarter * size, (quarter + 1) * size);
    const megabytes = own.map((sample) => sample.megabytes).sort((a, b) => a - b);
    return {
      mostDescriptors: Math.max(...own.map(({ descriptors }) => descriptors)),
      medianMegabytes: Math.round(megabytes[Math.floor(size / 2)]),
      peakMegabytes: Math.round(megabytes.at(-1)),
    };
  });
}

const folder = mkdtempSync(join(tmpdir(), 'ballast-soak-'));
const postgresql = process.env.BALLAST_TEST_POSTGRESQL;
const server = await startServer(
  postgresql ? `${postgresql}?schema=soak${process.pid}` : `file:${join(folder, 'soak.db')}`,
);
try {
  const start = Date.now();
  const { samples, writes } = await soak(server);
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(
    `${postgresql ? 'PostgreSQL' : 'SQLite'}: ${OPERATIONS} operations, ${writes} of them writes, in ${seconds} s. By quarter:`,
  );
  const quarters = quartersOf(samples);
  console.table(quarters);
  const [, second, , last] = quarters;
  const isFlat =
    last.mostDescriptors <= second.mostDescriptors + ALLOWED.descriptors &&
    last.medianMegabytes <= second.medianMegabytes * (1 + ALLOWED.memoryShare);
  console.log(
    isFlat ? 'Descriptors and memory are flat after the warm-up.' : 'Descriptors or memory grew after the warm-up.',
  );
  process.exitCode = isFlat ? 0 : 1;
} finally {
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
}
