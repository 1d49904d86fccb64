// Installs the package in an empty folder and uses it: the tarball by default, or with --git, this repository's last commit.
// With --node PATH, it is then used again on the Node.js at that path.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

const { values: flags } = parseArgs({ options: { git: { type: 'boolean' }, node: { type: 'string' } } });

const folder = mkdtempSync(join(tmpdir(), 'ballast-package-'));
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const PROGRAM = `
import { assess, parseFiling } from 'ballast';
const reading = await parseFiling({ format: 1, asOf: '2024-12-31', holdings: [{ issuer: 'A', designation: 6, carryingValue: 100 }] });
const value: string | null | undefined = assess(reading).figure('naic.bonds.total')?.value;
// @ts-expect-error A filing's amounts are text, so its types are really there.
export const amount: number | undefined = reading.filing.holdings?.[0]?.carryingValue;
console.log(value);
`;

function source() {
  if (flags.git) return `git+${pathToFileURL('.').href}`;
  run('npm', ['pack', '--silent', '--pack-destination', folder], '.');
  return `./${readdirSync(folder)[0]}`;
}

const BIN = join(folder, 'node_modules/.bin/ballast');

async function checkServer(node) {
  const server = spawn(node, [BIN, 'serve', '--demo', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const greeting = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const [address] = /http:\/\/[\d.]+:\d+/.exec(String(greeting));
    const query =
      '{ whatIf(filing: { company: "harbor" }, changes: { downgrade: [{ notches: 1 }] }) { figures { change } } }';
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query }),
    });
    assert.match((await response.json()).data.whatIf.figures[0].change, /^-/);
    assert.match(await (await fetch(address)).text(), /<!doctype html>/i);
  } finally {
    server.kill();
  }
}

async function checkOn(node) {
  const example = 'node_modules/ballast/examples/filings/summit-2024.yaml';
  assert.match(run(node, [BIN, 'assess', example, '--format', 'csv']), /^naic\.ratio,\d/m);
  // 100 × 0.30 × 2.40
  assert.equal(run(node, ['program.js']).trim(), '72');
  await checkServer(node);
  console.log(`On Node.js ${run(node, ['--version']).trim()}, the package assesses, serves and works as a library.`);
}

try {
  const from = source();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', from]);
  assert.match(run(BIN, ['--version']), /^\d/);
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(resolve('node_modules/.bin/tsc'), ['program.ts', '--strict', '--module', 'nodenext', '--target', 'es2022']);
  await checkOn(process.execPath);
  if (flags.node) await checkOn(resolve(flags.node));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
