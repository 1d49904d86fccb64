import { createClient } from '@libsql/client';
import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';

export const BIN = resolve('dist/ballast.js');

/** A server on which the tests may create databases. Without one they use SQLite. */
export const POSTGRESQL = process.env.BALLAST_TEST_POSTGRESQL;

export const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** Runs statements on either kind of database, and returns the rows of each. */
export async function sql(url, ...statements) {
  const isFile = url.startsWith('file:');
  const client = isFile ? createClient({ url }) : new pg.Client(url);
  await client.connect?.();
  const results = [];
  for (const statement of statements)
    results.push((await (isFile ? client.execute(statement) : client.query(statement))).rows);
  await (isFile ? client.close() : client.end());
  return results;
}

/** The built command, with a folder and a database of its own. */
export function workspace(kind = POSTGRESQL ? 'postgresql' : 'sqlite') {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-test-'));
  const prefix = randomUUID().slice(0, 8);
  const urlOf = (name) =>
    kind === 'sqlite' ? `file:${join(folder, `${name}.db`)}` : new URL(`t${prefix}_${name}`, POSTGRESQL).href;

  async function newDatabase(name) {
    if (kind !== 'sqlite') await sql(POSTGRESQL, `CREATE DATABASE t${prefix}_${name}`);
    return urlOf(name);
  }

  const url = urlOf('test');
  const env = { ...process.env, BALLAST_DATABASE_URL: url };
  const servers = [];
  beforeAll(() => newDatabase('test').then(() => undefined));
  afterAll(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    rmSync(folder, { recursive: true, force: true });
  });

  /** Starts the command. A first argument that is an object adds to its environment. */
  function start(...given) {
    const [more, ...args] = typeof given[0] === 'object' ? given : [{}, ...given];
    let child;
    const done = new Promise((settle) => {
      child = execFile(
        process.execPath,
        [BIN, ...args],
        { env: { ...env, ...more }, maxBuffer: 2 ** 28 },
        (error, stdout, stderr) => settle({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
    return { child, done };
  }
  const run = (...args) => start(...args).done;

  function write(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  async function serve(...args) {
    const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...args], { env });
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
    const server = {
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
