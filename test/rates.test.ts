import { beforeAll, expect, it } from 'vitest';
import { workspace } from './ballast';

const { run, serve, write } = workspace();

/** Six years of weekdays on which every rate moves up and down by turns, by `stepBp`. */
function rates(stepBp) {
  const rows = ['Date,1 Mo,2 Yr,5 Yr,10 Yr'];
  for (const day = new Date('2019-01-01'); day <= new Date('2024-12-31'); day.setUTCDate(day.getUTCDate() + 1)) {
    const move = ((rows.length % 2) * stepBp) / 100;
    if (day.getUTCDay() % 6)
      rows.push([day.toISOString().slice(0, 10), ...[3, 3.5, 4, 4.5].map((level) => (level + move).toFixed(2))].join());
  }
  return rows.join('\n');
}

const FILING = `format: 1
company: { id: derived }
asOf: 2024-12-31
targetRating: AA
convexity:
  dv01: 1
  scenarios: [{ shiftBp: 0, assets: 1000 }, { shiftBp: 400, assets: 500 }, { shiftBp: -400, assets: 1400 }]
fpc:
  books:
    - id: b
      delta: { riskPoints: [{ termMonths: 24, valueChangeUp1Bp: 300 }, { termMonths: 48, valueChangeUp1Bp: -100 }] }`;

let server;
const capital = async (args = '') =>
  (
    await server.data(
      `{ company(id: "derived") { filing { revision capital${args} { fpc { mr1 { value mark } books { id riskPoints { volatility { value note } } } } convexity { aa { upShift { note } } } } } } }`,
    )
  ).company.filing;

beforeAll(async () => {
  expect((await run('rates', 'import', write('calm.csv', rates(5)))).stdout).toContain(
    '1,566 days, 2019-01-01 to 2024-12-31',
  );
  server = await serve();
  await server.importFiles({ 'filing.yaml': FILING });
});

it('supplies what a filing leaves out, labeled as Ballast’s own', async () => {
  const { fpc, convexity } = (await capital()).capital;
  const volatility = 2.57 * 5 * Math.sqrt(250);
  expect(Number(fpc.books[0].riskPoints[1].volatility.value) / volatility).toBeCloseTo(1, 2);
  // Perfectly correlated, so halfway from a gross of 400 to a net of 200.
  expect(Number(fpc.mr1.value) / (300 * volatility)).toBeCloseTo(1, 2);
  expect([fpc.mr1.mark, convexity.aa.upShift.note]).toEqual([
    'ASSUMPTION',
    expect.stringContaining('own estimate: Hull-White'),
  ]);
});

it('gives the same from a file, without a database, and no value without rates', async () => {
  const mr1 = async (...args) =>
    JSON.parse((await run('assess', write('filing.yaml', FILING), '--format', 'json', ...args)).stdout).figures.find(
      ({ key }) => key === 'fpc.mr1',
    ).value;
  expect([await mr1('--rates', write('calm.csv', rates(5))), await mr1()]).toEqual([
    (await capital()).capital.fpc.mr1.value,
    null,
  ]);
});

it('serves curves and estimates', async () => {
  const { curves, rateEstimates } = await server.data(`{
    curves(from: "2019-01-02", first: 1) { nodes { date points { termMonths yieldPercent } } }
    rateEstimates(asOf: "2024-12-31", buckets: [[1, 24], [120]]) { correlations shifts { rating } }
  }`);
  expect([curves.nodes[0].date, curves.nodes[0].points.at(-1)]).toEqual([
    '2019-01-02',
    { termMonths: '120', yieldPercent: '4.5' },
  ]);
  expect([rateEstimates.correlations[0][1], rateEstimates.shifts.length]).toEqual(['1.000000', 4]);
});

it('changes no stored result when other rates arrive, until the filing is imported again', async () => {
  const before = await capital();
  const { importRates } = await server.data(
    'mutation ($text: String) { importRates(files: [{ name: "wild.csv", text: $text }]) { added changed } }',
    { text: rates(10) },
  );
  expect(importRates).toEqual({ added: 0, changed: 783 * 4 });
  // Another rule set makes the server derive the assessment afresh.
  expect(await capital('(rules: "naic-2018")')).toEqual(before);
  await server.importFiles({ 'filing.yaml': FILING });
  const after = await capital();
  expect([after.revision, after.capital.fpc.mr1.value / before.capital.fpc.mr1.value]).toEqual([
    2,
    expect.closeTo(2, 3),
  ]);
});
