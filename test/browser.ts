import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { onPath } from './ballast';

const executablePath = onPath('chromium');

/** CI always has Chromium. Elsewhere the tests need nothing but Node. */
export const hasNoBrowser = !executablePath && !process.env.CI;

/** Pages are tabs of one window, since a new window costs more than most tests. The dashboard keeps its state by tab. */
const launch = () =>
  chromium.launchPersistentContext('', {
    executablePath,
    locale: 'en-US',
    args: ['--disable-gpu', '--disable-software-rasterizer', '--js-flags=--max-optimized-bytecode-size=0'],
  });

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
    await page.route(
      (url) => url.origin !== server.address,
      (route) => (trouble.push(route.request().url()), route.abort()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(trouble.filter((text) => !expectedErrors.some((error) => text.includes(error)))).toEqual([]);
    });
    await page.goto(`${server.address}/${path}`);
    return page;
  };
}

export async function seriousFindings(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
