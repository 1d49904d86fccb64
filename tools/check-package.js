// Installs the package in an empty folder and uses it: the tarball by default, or with --git, this repository's last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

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
  if (process.argv.includes('--git')) return `git+${pathToFileURL('.').href}`;
  run('npm', ['pack', '--silent', '--pack-destination', folder], '.');
  return `./${readdirSync(folder)[0]}`;
}

try {
  const from = source();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', from]);
  const bin = join(folder, 'node_modules/.bin/ballast');
  assert.match(
    run(bin, ['assess', 'node_modules/ballast/examples/filings/summit-2024.yaml', '--format', 'csv']),
    /^naic\.ratio,\d/m,
  );

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(resolve('node_modules/.bin/tsc'), ['program.ts', '--strict', '--module', 'nodenext', '--target', 'es2022']);
  // 100 × 0.30 × 2.40
  assert.equal(run(process.execPath, ['program.js']).trim(), '72');

  const server = spawn(bin, ['serve', '--demo', '--port', '0'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [address] = /http:\/\/[\d.]+:\d+/.exec(
      String(await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])),
    );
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
  console.log('The package installs, assesses, serves and has its types.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
