import { ASSET_CLASSES, holdingSchema } from '@ballast/book';
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { envFor, SHELL_COMMAND, workspace } from './ballast';
import { blocks, page } from './manual';

const { folder, run, url, write } = workspace();

it('the filing page’s example has a ratio, and the page names every field and asset class', async () => {
  const { stdout } = await run('assess', write('example.yaml', blocks('filing-format', 'yaml')[0]), '--format', 'csv');
  expect(stdout).toMatch(/^naic\.ratio,\d/m);
  expect(
    [...Object.keys(holdingSchema.shape), ...ASSET_CLASSES].filter(
      (name) => !page('filing-format').includes(`\`${name}\``),
    ),
  ).toEqual([]);
});

it.each([
  ['convexity', /^convexity\.bbb\.charge,\d/m],
  ['pricing', /^pricing\.holdings\.marketValue,\d{8}/m],
  // The greater of 9 and 90 − 2 × 36 million, less 20%.
  ['closed-blocks', /^closedBlock\.timingCharge,14400000,/m],
])('the %s page’s example is a whole filing', async (name, expected) => {
  const { stdout } = await run('assess', write(`${name}.yaml`, blocks(name, 'yaml')[0]), '--format', 'csv');
  expect(stdout).toMatch(expected);
});

it('the analysis page’s commands run on the examples', async () => {
  const examples = readdirSync('examples/filings').filter((name) => name.endsWith('.yaml'));
  await run('import', ...examples.map((name) => `examples/filings/${name}`));
  const script = `set -e\n${SHELL_COMMAND}\n${blocks('analysis', 'sh')[0]}`;
  const { stderr } = await promisify(execFile)('sh', ['-c', script], { cwd: folder, env: envFor(url) });
  expect(stderr).toContain('Wrote harbor.html');
});
