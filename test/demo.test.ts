import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { onPath, workspace } from './ballast';

const ballast = workspace();
const browserPath = onPath('chromium');
let server;

beforeAll(async () => {
  server = await ballast.serve('--demo');
});

it('answers the query that it prints, on loopback, from a database of its own', async () => {
  const { query } = JSON.parse(/-d '(.*)'/.exec(server.greeting)[1]);
  const { companies } = await server.data(query);
  expect(companies.nodes.map(({ name }) => name)).toContain('Harbor Example Life');
  expect(server.address).toContain('127.0.0.1');
  expect(existsSync(join(ballast.folder, 'test.db'))).toBe(false);
});

// CI always has Chromium. Elsewhere the tests need nothing but Node.
it.skipIf(!browserPath && !process.env.CI)('runs a query in GraphiQL with nothing from another host', async () => {
  const browser = await chromium.launch({ executablePath: browserPath });
  try {
    const page = await browser.newPage();
    const trouble = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('response', (response) => response.status() >= 400 && trouble.push(response.url()));
    await page.route(
      (url) => url.origin !== server.address,
      (route) => (trouble.push(route.request().url()), route.abort()),
    );
    await page.goto(`${server.address}/graphiql/`);
    await page.getByText('companies').first().waitFor();
    await page
      .getByRole('button', { name: /execute|run/i })
      .first()
      .click();
    await page.getByText(/Commonwealth.Annuity/).waitFor();
    expect(trouble).toEqual([]);
  } finally {
    await browser.close();
  }
});
