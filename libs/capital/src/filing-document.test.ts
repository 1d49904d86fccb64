import { expect, it } from 'vitest';
import { SentFiles } from '@ballast/filing';
import { listed } from './filing';
import { readFiling } from './read-filing';

const HEAD = 'format: 1\nasOf: 2024-12-31\n';

function read(text, others = {}, name = 'filing.yaml') {
  const files = Object.entries({ [name]: text, ...others }).map(([file, content]) => ({
    name: file,
    content: Buffer.from(content),
  }));
  return readFiling(name, new SentFiles(files)).then((reading) => ({ ...reading, filing: listed(reading.filing) }));
}
const faults = (...args) =>
  read(...args).then(
    () => [],
    (error) => error.faults ?? Promise.reject(error),
  );

it('keeps every digit of a number, in YAML and in JSON', async () => {
  const json =
    '{ "format": 1, "asOf": "2024-12-31", "holdings": [{ "designation": 6, "carryingValue": 123456789012345.678901 }] }';
  for (const name of ['a.json', 'a.yaml']) {
    expect((await read(json, {}, name)).filing.holdings).toEqual([
      { designation: '6', carryingValue: '123456789012345.678901' },
    ]);
  }
});

it('says that it takes dollars where the unit is left blank', async () => {
  const { filing, warnings } = await read(`${HEAD}amountsIn:\nholdings: [{ designation: 6, carryingValue: 5 }]`);
  expect(filing.holdings[0].carryingValue).toBe('5');
  expect(warnings).toMatchObject([{ code: 'UNIT_ASSUMED', row: 3, column: 'amountsIn' }]);
});

it('names an empty table beside the filing’s other faults', async () => {
  const found = await faults(`${HEAD}curve: curve.csv\ntargetRating: Z`, { 'curve.csv': 'termMonths,yieldPercent' });
  expect(found.map(({ code, file }) => `${file} ${code}`)).toEqual([
    'filing.yaml UNKNOWN_VALUE',
    'curve.csv EMPTY_FILE',
  ]);
});

it.each(['6,500', '6,000,000', '6,500.25'])('explains why %s cannot stand within braces', async (amount) => {
  const found = await faults(`${HEAD}naic: { capital: { capitalAndSurplus: ${amount} } }`);
  expect(found).toMatchObject([{ row: 3, message: expect.stringContaining('write numbers without one') }]);
});

it('scales amounts, inline and in a table’s file, and nothing else', async () => {
  const text = `${HEAD}amountsIn: thousands\nholdings: data/bonds.csv\nnaic: { bondIssuers: 40, modco: { bonds: { rbcCeded: 1.5 } } }`;
  const { filing } = await read(text, { 'data/bonds.csv': 'designation,bacv,coupon\n1.A,2.5,4.5' });
  expect(filing.holdings).toEqual([{ designation: '1.A', carryingValue: '2500', couponPercent: '4.5' }]);
  expect(filing.naic).toEqual({ bondIssuers: '40', modco: { bonds: { rbcCeded: '1500' } } });
});

it('takes a table’s options from the filing', async () => {
  const { filing } = await read(
    `${HEAD}holdings: { file: b.csv, amountsIn: millions, columns: { carryingValue: Held } }`,
    { 'b.csv': 'rating,Held\nAA,2' },
  );
  expect(filing.holdings).toEqual([{ rating: 'AA', carryingValue: '2000000' }]);
});

it.each(['individualAmountAtRisk,,direct', 'individualAmountAtRisk,,'])(
  'refuses a table’s row that lacks its amount, and takes it for no note: %s',
  async (row) => {
    const table = `kind,amount,basis\n${row}\ngroupAmountAtRisk,5,direct\nUnaudited,,`;
    expect(await faults(`${HEAD}spLife: { liabilities: l.csv }`, { 'l.csv': table })).toMatchObject([
      { code: 'MISSING_VALUE', file: 'l.csv', row: 2, column: 'amount' },
    ]);
  },
);

it.each(['', '# To do\n'])('says that a filing is empty: %j', async (text) => {
  expect(await faults(text)).toMatchObject([{ code: 'EMPTY_FILE', file: 'filing.yaml' }]);
});

it('reads what was pasted from a web page', async () => {
  const { filing } = await read('```yaml\nformat:\u00a01\nasOf: 2024-12-31\nnaic:\n\u00a0\u00a0bondIssuers: 7\n```\n');
  expect(filing.naic).toEqual({ bondIssuers: '7' });
});

it('reports all faults with their lines, and suggests the nearest key', async () => {
  const text = `${HEAD}holdings:\n  - { designation: 1.A, carryingVal: 5 }\n  - { designation: 1.A, carryingValue: lots }\nnaic:\n  bondIssuers: 2.5\n  modco: { bonds: { rbcCeded: -1, rbcAssumed: } }`;
  expect(await faults(text)).toMatchObject([
    { code: 'UNKNOWN_KEY', row: 4, message: expect.stringContaining('"carryingValue"') },
    { code: 'NOT_A_NUMBER', row: 5, column: 'holdings.1.carryingValue' },
    { code: 'MISSING_VALUE', row: 8, column: 'naic.modco.bonds.rbcAssumed' },
    { code: 'INVALID_VALUE', row: 7, message: 'This must be a whole number.' },
    { code: 'INVALID_VALUE', row: 8, column: 'naic.modco.bonds.rbcCeded' },
  ]);
});

it.each([
  ['format: 2', 'NEWER_FORMAT'],
  ['asOf: 2024-12-31', 'MISSING_VALUE'],
  ['format: 1', 'MISSING_VALUE'],
  ['format: 1\nasOf: 01/02/2024', 'AMBIGUOUS_DATE'],
  [`${HEAD}asOf: 2023-12-31`, 'MALFORMED_FILE'],
  [`${HEAD}naic:\n\tbondIssuers: 1`, 'MALFORMED_FILE'],
  [`${HEAD}holdings: absent.csv`, 'UNREADABLE_FILE'],
  [`${HEAD}holdings: [{ carryingValue: 1e999, designation: 6 }]`, 'OUT_OF_RANGE'],
  ['- 1', 'NOT_A_FILING'],
])('refuses %j', async (text, code) => expect(await faults(text)).toMatchObject([{ code }]));

const BOND = '{ id: a, designation: 2.B, carryingValue: 1, maturity: 2030-01-01 }';

it.each([
  [
    `holdings: [${BOND}]\nnaic: { bondHedges: [{ holding: b, notional: 1, maturity: 2030-01-01 }] }`,
    'naic.bondHedges.0.holding',
  ],
  [`holdings: [${BOND}]\nnaic: { stockHedges: [{ holding: a, notional: 1 }] }`, 'naic.stockHedges.0.holding'],
  [
    `holdings: [${BOND}]\nnaic: { subsidiaryConcentration: [{ issuer: Nobody, rbc: 1 }] }`,
    'naic.subsidiaryConcentration.0.issuer',
  ],
  ['holdings: [{ assetClass: commercialMortgage, carryingValue: 1 }]', 'holdings.0.mortgageCategory'],
  ['holdings: [{ assetClass: preferredStock, carryingValue: 1 }]', 'holdings.0.designation'],
  ['naic: { interestRateRisk: { scenarios: [{ result: 1 }] } }', 'naic.interestRateRisk.scenarios'],
  ['naic: { affiliates: [{ name: Sub, kind: usLife, carryingValue: 1 }] }', 'naic.affiliates.0.rbc'],
  ['naic: { capital: { assetValuationReserve: 1 } }', 'naic.capital.capitalAndSurplus'],
])('refuses %j at %s', async (text, column) => expect(await faults(HEAD + text)).toMatchObject([{ column }]));

it('reads any table from a file, and places its faults there', async () => {
  const text = `${HEAD}holdings: [${BOND}]\nnaic: { bondHedges: hedges.csv }`;
  const table = (holding) => ({ 'hedges.csv': `Holding,Notional,Maturity\n${holding},"$1,500.00",12/20/2029` });
  expect((await read(text, table('a'))).filing.naic.bondHedges).toEqual([
    { holding: 'a', notional: '1500', maturity: '2029-12-20' },
  ]);
  expect(await faults(text, table('b'))).toMatchObject([{ file: 'hedges.csv', row: 2, column: 'Holding' }]);
});
