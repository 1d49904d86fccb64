import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { onPath, workspace } from './ballast';
import { browser, hasNoBrowser, seriousFindings } from './browser';
import { blocks } from './manual';

const ballast = workspace();
const open = browser();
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
  const script = ballast.write(
    `recipe.${language === 'js' ? 'mjs' : language}`,
    blocks('recipes', language)[0].replace('http://127.0.0.1:4000', server.address),
  );
  const env = { ...process.env, no_proxy: '127.0.0.1' };
  expect((await promisify(execFile)(program, [script], { cwd: ballast.folder, env })).stdout).toMatch(expected);
});

/** Each with a text that only it shows. */
const VIEWS = [
  ['', 'RBC ratio trend'],
  ['company?id=meridian', 'From risks before tax to required capital'],
  ['company?id=meridian&tab=spLife', 'Capital against what each level requires'],
  ['company?id=meridian&tab=convexity', 'Market value against its DV01 line'],
  ['company?id=meridian&tab=fpc', 'FPC beside traditional'],
  ['company?id=meridian&tab=closedBlock', 'The glide path'],
  ['compare', 'Median'],
  ['trend', 'Why?'],
  ['bridge?id=summit', 'Of which'],
  ['what-if?id=meridian', 'Total FPC charge'],
];

describe.skipIf(hasNoBrowser)('in a browser', () => {
  it('runs a query in GraphiQL', async () => {
    const page = await open(server, 'graphiql/');
    await page.getByText('companies').first().waitFor();
    await page
      .getByRole('button', { name: /execute|run/i })
      .first()
      .click();
    expect(await page.getByText(/Athene.Annuity/).innerText()).toContain('Life');
  });

  it('opens a view’s query in GraphiQL, with its variables', async () => {
    const page = await open(server, '#/compare?company=summit&key=naic.totalAdjustedCapital');
    await page.getByRole('link', { name: 'Show the query' }).click();
    await page
      .getByText(/query.Compare/)
      .first()
      .waitFor();
    await page
      .getByRole('button', { name: /execute|run/i })
      .first()
      .click();
    expect(await page.getByText(/Summit.Example/).innerText()).toContain('Annuity');
  });

  // In one page, as loading the dashboard and axe takes longer than checking a view.
  it('shows each view accessibly, light and wide or dark and narrow', async () => {
    const page = await open(server);
    for (const [view, text] of VIEWS) {
      await page.emulateMedia({ colorScheme: 'light' });
      await page.setViewportSize({ width: 1280, height: 720 });
      await page.goto(`${server.address}/#/${view}`);
      await page.getByText(text).first().waitFor();
      expect.soft(await seriousFindings(page), `#/${view}`).toEqual([]);
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.setViewportSize({ width: 380, height: 700 });
      expect.soft(await seriousFindings(page), `#/${view}, dark`).toEqual([]);
      await expect.poll(() => page.evaluate('document.documentElement.scrollWidth'), { message: view }).toBe(380);
    }
  });

  it('says that what is imported will be lost', async () => {
    const page = await open(server, '#/import');
    expect(await page.getByRole('note').innerText()).toContain('lost when the server stops');
  });

  it('searches and sorts the companies', async () => {
    const page = await open(server, '#/?search=example');
    const names = () => page.getByRole('rowheader').allInnerTexts();
    await page.getByRole('link', { name: 'Adjusted capital' }).click();
    // Their filings give capital of 183, 228 and 420 million.
    await expect.poll(names).toEqual(['Summit Example Annuity', 'Harbor Example Life', 'Meridian Example Life']);
    await page.getByLabel('Search').clear();
    await page.getByLabel('Search').pressSequentially('harb');
    await expect.poll(names).toEqual(['Harbor Example Life']);
  });
});
