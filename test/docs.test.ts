import { ASSET_CLASSES, holdingSchema } from '@ballast/core';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { beforeAll, expect, it } from 'vitest';
import { onPath, workspace } from './ballast';

const { folder, run, serve, write } = workspace();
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
