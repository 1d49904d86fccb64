import { scratch } from '@ballast/store/test-kit';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

export const BIN = resolve('dist/ballast.js');

/** These processes end too soon to repay optimizing WebAssembly, or growing a small heap. */
const COMMAND = ['--liftoff-only', '--wasm-lazy-compilation', '--min-semi-space-size=32', BIN];

/** Defines `ballast` for a shell script. */
export const SHELL_COMMAND = `ballast() { "${[process.execPath, ...COMMAND].join('" "')}" "$@"; }`;

/** No test uses TLS, and Node reads any extra certificates at each start. */
export const envFor = (url) => ({ ...process.env, NODE_EXTRA_CA_CERTS: undefined, BALLAST_DATABASE_URL: url });

export { holdLock, POSTGRESQL, sql } from '@ballast/store/test-kit';

export const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** The built command, with a folder and a database of its own. */
export function workspace(kind) {
  const { folder, urlOf, newDatabase, write } = scratch(kind);
  const url = urlOf('test');
  const env = envFor(url);
  const servers = [];
  beforeAll(() => newDatabase('test').then(() => undefined));
  afterAll(() => Promise.all(servers.map((server) => server.stop())));

  /** Starts the command. A first argument that is an object adds to its environment. */
  function start(...given) {
    const [more, ...args] = typeof given[0] === 'object' ? given : [{}, ...given];
    let child;
    const done = new Promise((settle) => {
      child = execFile(
        process.execPath,
        [...COMMAND, ...args],
        { env: { ...env, ...more }, maxBuffer: 2 ** 28 },
        (error, stdout, stderr) => settle({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
    return { child, done };
  }
  const run = (...args) => start(...args).done;

  async function serve(...args) {
    const child = spawn(process.execPath, [...COMMAND, 'serve', '--port', '0', ...args], { env });
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk));
    const exited = once(child, 'exit');
    const [greeting] = await Promise.race([once(child.stdout, 'data'), exited]);
    const address = /http:\/\/[\d.]+:\d+/.exec(String(greeting))?.[0];
    if (!address) throw new Error(`The server did not start: ${log}`);
    const ask = async (query, variables, token) => {
      const response = await fetch(`${address}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
        body: JSON.stringify({ query, variables }),
      });
      return response.json();
    };
    const data = async (...request) => {
      const answer = await ask(...request);
      if (answer.errors) throw new Error(JSON.stringify(answer.errors) + log);
      return answer.data;
    };
    /** Quicker than the command, which is a new process each time. */
    const importFiles = async (texts, options) => {
      const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
      const mutation = 'mutation ($input: ImportInput!) { importFiles(input: $input) { errors { message } } }';
      const { errors } = (await data(mutation, { input: { files, ...options } })).importFiles;
      if (errors.length) throw new Error(JSON.stringify(errors));
    };
    const server = {
      importFiles,
      pid: child.pid,
      address,
      greeting: String(greeting),
      ask,
      data,
      log: () => log,
      stop: (signal) => (child.kill(signal), exited),
    };
    servers.push(server);
    return server;
  }

  return { folder, url, newDatabase, start, run, write, serve };
}
