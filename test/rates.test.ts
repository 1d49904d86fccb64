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

it('prices a book that has only rates beside it, in the command and the API', async () => {
  const book = write(
    'book.csv',
    `CUSIP,Description,NAIC,Par,Book Value,Fair Value,Coupon,Maturity
99101AAA5,Alder Rail Co,2.B,1000000,1000000,950000,5,12/31/2034
99100AAA6,Sample Auto Receivables Trust 2024-1 A,1.A,500000,500000,500000,5,12/31/2054`,
  );
  const calm = write('calm.csv', rates(5));
  const given = [book, '--as-of', '2024-12-31', '--format', 'json'];
  const { figures } = JSON.parse((await run('assess', ...given, '--rates', calm)).stdout);
  const keys = ['pricing.marketValue', 'convexity.aa.charge', 'spLife.optionRisk.total', 'spLife.bonds.total'];
  expect(keys.map((key) => figures.find((figure) => figure.key === key).value)).toEqual([
    '950000',
    '7000',
    '5000',
    '34700',
  ]);
  const early = await run('assess', book, '--as-of', '2010-12-31', '--rates', calm);
  expect(early.stderr).toContain('the rates have no curve');

  await run('import', book, '--as-of', '2024-12-31', '--company', 'bonds');
  const filing = '(filing: { company: "bonds" })';
  const { prices, pricesFile } = await server.data(
    `{ prices${filing} { nodes { method price holding { row } } } pricesFile${filing} { text } }`,
  );
  expect(prices.nodes).toEqual([
    { method: 'FIXED', price: '95', holding: { row: 2 } },
    { method: 'NOT_PRICED', price: null, holding: { row: 3 } },
  ]);
  expect((await run('prices', 'bonds', '--format', 'csv')).stdout.trim()).toBe(pricesFile.text);

  const { whatIf } = await server.data(`{
    whatIf(filing: { company: "bonds" }, changes: { downgrade: { issuer: "alder rail", percent: "50", notches: 3 } }) {
      attribution(key: "spLife.bonds.total") { parts { details { id holdings { nodes { amount designationAfter } } } } }
    }
  }`);
  // Half of the bond moves from 3.26% to 7.52%.
  expect(whatIf.attribution.parts[0].details).toEqual([
    { id: 'downgrades', holdings: { nodes: [{ amount: '21300', designationAfter: '2.B, 3.B' }] } },
  ]);
});
