import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { onPath } from './ballast';

/** The headless shell is the same engine without the browser around it, so it is quicker. */
const executablePath = onPath('chromium-headless-shell') ?? onPath('chromium');

/** CI always has Chromium. Elsewhere the tests need nothing but Node. */
export const hasNoBrowser = !executablePath && !process.env.CI;

/** Pages are tabs of one window, since a new window costs more than most tests. The dashboard keeps its state by tab. */
const launch = () =>
  chromium.launchPersistentContext('', {
    executablePath,
    locale: 'en-US',
    args: [
      '--disable-gpu',
      '--disable-software-rasterizer',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--process-per-site',
      '--js-flags=--max-optimized-bytecode-size=0',
    ],
  });

const isElsewhere = (url, { address }) => /^(http|ws)/.test(url) && new URL(url).origin !== address;

/** Gives a function that opens a page. The test then fails on a console error, an alert or a request to another host. */
export function browser() {
  let launched;
  afterAll(async () => (await launched)?.close());

  return async function open(server, path = '', { expectedErrors = [] } = {}) {
    launched ??= launch();
    const page = await (await launched).newPage();
    const trouble = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    page.on('dialog', (dialog) => (trouble.push(dialog.message()), dialog.dismiss()));
    page.on('request', (request) => isElsewhere(request.url(), server) && trouble.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(trouble.filter((text) => !expectedErrors.some((error) => text.includes(error)))).toEqual([]);
    });
    await page.goto(`${server.address}/${path}`);
    return page;
  };
}

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

export async function seriousFindings(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(AXE);
  const violations = await page.evaluate(
    "axe.run({ resultTypes: ['violations'] }).then((result) => result.violations)",
  );
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
