import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = resolve('dist/ballast.js');

export const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** The built command, with a folder and a database file of its own. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-test-'));
  const url = `file:${join(folder, 'test.db')}`;
  const env = { ...process.env, BALLAST_DATABASE_URL: url };
  const servers = [];
  afterAll(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    rmSync(folder, { recursive: true, force: true });
  });

  const run = (...args) =>
    new Promise((done) => {
      execFile(process.execPath, [BIN, ...args], { env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
        done({ status: error?.code ?? 0, stdout, stderr }),
      );
    });

  function write(name, content) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  async function serve(...args) {
    const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...args], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(child, 'exit');
    const [greeting] = await Promise.race([once(child.stdout, 'data'), exited]);
    const address = /http:\/\/[\d.]+:\d+/.exec(String(greeting))[0];
    const ask = async (query, variables) => {
      const response = await fetch(`${address}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      return response.json();
    };
    const data = async (query, variables) => {
      const answer = await ask(query, variables);
      if (answer.errors) throw new Error(JSON.stringify(answer.errors));
      return answer.data;
    };
    const server = { address, greeting: String(greeting), ask, data, stop: () => (child.kill(), exited) };
    servers.push(server);
    return server;
  }

  return { folder, url, run, write, serve };
}
