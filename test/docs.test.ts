import { ASSET_CLASSES, holdingSchema } from '@ballast/core';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from './ballast';

const { run, serve, write } = workspace();
const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map((match) => match[1]);

it('the API page’s operations run against the demo', async () => {
  const server = await serve('--demo');
  const operations = blocks('api', 'graphql');
  expect(operations.length).toBeGreaterThan(2);
  for (const operation of operations)
    expect(JSON.stringify(await server.data(operation))).not.toMatch(/"errors":\[\{|"value":null/);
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
