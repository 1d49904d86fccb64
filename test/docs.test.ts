import { ASSET_CLASSES, holdingSchema } from '@ballast/book';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { beforeAll, expect, it } from 'vitest';
import { COMMAND, onPath, workspace } from './ballast';

const { folder, run, serve, url, write } = workspace();
const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map((match) => match[1]);

let server;

beforeAll(async () => {
  server = await serve('--demo');
});

it.each(['api', 'recipes'])('the %s page’s operations run against the demo', async (name) => {
  const operations = blocks(name, 'graphql');
  expect(operations.length).toBeGreaterThan(2);
  for (const operation of operations)
    expect(JSON.stringify(await server.data(operation))).not.toMatch(/"errors":\[\{|"value":null|"nodes":\[\]/);
});

it.for([
  ['sh', 'curl', 'sh', /harbor,naic.ratio,2024-12-31,\d/],
  ['js', 'node', process.execPath, /harbor-2024-12-31.xlsx/],
  // The statement's 2,273,585,087 over 246,592,188.
  ['python', 'python3', 'python3', /2019-12-31 922%/],
])('the %s recipe runs', async ([language, needs, program, expected], { skip }) => {
  if (!onPath(needs) && !process.env.CI) skip();
  const script = write(
    `recipe.${language === 'js' ? 'mjs' : language}`,
    blocks('recipes', language)[0].replace('http://127.0.0.1:4000', server.address),
  );
  const env = { ...process.env, no_proxy: '127.0.0.1' };
  expect((await promisify(execFile)(program, [script], { cwd: folder, env })).stdout).toMatch(expected);
});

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
  const script = `set -e\nballast() { "${process.execPath}" "${COMMAND.join('" "')}" "$@"; }\n${blocks('analysis', 'sh')[0]}`;
  const env = { ...process.env, BALLAST_DATABASE_URL: url };
  const { stderr } = await promisify(execFile)('sh', ['-c', script], { cwd: folder, env });
  expect(stderr).toContain('Wrote harbor.html');
});
