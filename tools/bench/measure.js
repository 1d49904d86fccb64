import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { promisify } from 'node:util';

const BALLAST = resolve('dist/ballast.js');
export const folder = mkdtempSync(join(tmpdir(), 'ballast-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const run = (program, ...args) => promisify(execFile)(program, args, { maxBuffer: 2 ** 28 });

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs a Node program, and adds its peak memory to its output. */
export async function node(...args) {
  const { stdout, stderr } = await run(process.execPath, '--import', PEAK, ...args);
  return { stdout, megabytes: Math.round(Number(/peak (\d+)\s*$/.exec(stderr)[1]) / 1024) };
}

export async function assess(file, ...flags) {
  const { stdout, megabytes } = await node(BALLAST, 'assess', file, '--format', 'json', ...flags);
  return { figures: new Map(JSON.parse(stdout).figures.map(({ key, value }) => [key, value])), megabytes };
}

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** Each work's median time and last result. They take turns, so that a slow spell on the machine falls on all alike. */
export async function inTurn(runs, ...works) {
  const found = works.map(() => ({ times: [] }));
  for (let run = 0; run < runs; run += 1) {
    for (const [at, work] of works.entries()) {
      const start = performance.now();
      found[at].result = await work(run);
      found[at].times.push(performance.now() - start);
    }
  }
  return found.map(({ times, result }) => ({ ms: percentile(times, 0.5), result }));
}

export const timed = async (runs, work) => (await inTurn(runs, work))[0];

export const duration = (ms) => (ms < 1000 ? `${ms.toPrecision(3)} ms` : `${(ms / 1000).toFixed(1)} s`);

export const report = (work, ms, peer, peerMs, note = '') =>
  console.log(`${work}: ${duration(ms)}; ${peer}: ${duration(peerMs)}; ratio ${(ms / peerMs).toPrecision(3)}. ${note}`);

/** Lends `work` a function that posts to a server, and its address. The server is a Node program that prints that. */
export async function withServer(args, env, work) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  try {
    const [address] = /http:\/\/[\d.]+:\d+/.exec(await Promise.race([once(child.stdout, 'data'), exited]));
    return await work(async (query, variables) => {
      const response = await fetch(`${address}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors = data?.importFiles?.errors } = await response.json();
      if (errors?.length) throw new Error(errors[0].message);
      return data;
    }, address);
  } finally {
    child.kill();
    await exited;
  }
}

export const withBallast = (url, work) =>
  withServer([BALLAST, 'serve', '--port', '0'], { BALLAST_DATABASE_URL: url }, work);

export const IMPORT = 'mutation ($input: ImportInput!) { importFiles(input: $input) { errors { message } } }';
