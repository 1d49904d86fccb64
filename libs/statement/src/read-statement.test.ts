import { describe, expect, it } from 'vitest';
import { companyIdOf } from './company-id';
import { readStatement } from './read-statement';
import { LAYOUTS, line, M, printed, sample } from './statement.test-kit';

const read = async (statement, layout, options) => readStatement('s.pdf', await printed(statement, layout), options);
const plain = read(sample());
const refusal = (reading) =>
  reading.then(
    () => 'It was read.',
    ({ faults }) => faults[0].message,
  );

describe.each([
  ['leaders', 2024],
  ['sideways', 2025],
])('in the layout %s, for %d', (layout, year) => {
  const reading = read(sample({ year }), LAYOUTS[layout]);

  it('reads every part', async () => {
    const { content, warnings } = await reading;
    expect(warnings).toEqual([]);
    expect(content).toMatchObject({
      company: { id: 'sample-life', name: 'Sample Life Insurance Company' },
      asOf: `${year}-12-31`,
      naic: {
        headline: 'reported',
        reported: { totalAdjustedCapital: '101000000', authorizedControlLevel: '12500000' },
        capital: { dividendLiability: '2000000' },
        modco: { cededPercent: '20' },
        offBalanceSheet: { deferredTaxAssets: '10000000', pledgedAssets: '3000000', lentAssets: '7000000' },
        insuranceRisk: {
          // 1,000 million in force, less 100 of reserves, less the term
          netAmountAtRisk: { individualTerm: '390000000', individualOther: '510000000' },
          lifeContingentAnnuityReserves: '40000000',
        },
        // Three quarters of the annuities are retained. Low: 100 − 18 of life, 150 + 30 of annuities, 50 of deposits.
        interestRateRisk: { reserves: { low: '312000000', medium: '300000000', high: '120000000' } },
        businessRisk: { lifePremiums: '10000000', annuityConsiderations: '90000000' },
      },
      avr: { bonds: { priorReserve: '2000000', realizedGains: '-500000' } },
    });
    expect(content.naic.priorYears.at(-1)).toEqual({
      year: String(year - 4),
      totalAdjustedCapital: '80000000',
      authorizedControlLevel: '9000000',
    });
  });

  it('gives each line’s assets their class', async () => {
    const { holdings } = (await reading).content;
    const millions = {};
    for (const { assetClass, carryingValue } of holdings)
      millions[assetClass] = (millions[assetClass] ?? 0) + carryingValue / M;
    expect(millions).toEqual({
      ...(year < 2025 ? { bond: 680 } : { bond: 620, clo: 60 }),
      mbs: 140,
      commercialMortgage: 150,
      commonStock: 10,
      baAffiliatedStock: 5,
      baRealEstate: 6,
      residualTranche: 8,
      collateralLoan: 3,
      cash: 30,
      policyLoan: 18,
    });
    expect(holdings).toContainEqual(expect.objectContaining({ beta: '1.2' }));
    expect(holdings).toContainEqual(expect.objectContaining({ encumbrances: '4000000' }));
  });
});

it('cites the page and line of each input', async () => {
  const { sources } = (await plain).content;
  expect(sources).toContainEqual({
    input: 'naic.capital.dividendLiability',
    value: '2000000',
    source: 'PDF page 2, Liabilities line 6.1',
  });
});

it('takes modco from the caption of the reserves', async () => {
  const { naic } = (await read(sample({ modco: 105 * M }))).content;
  // 315 of 1,050 million, and 645 of the 750 million of reserves are retained.
  expect([naic.modco.cededPercent, naic.interestRateRisk.reserves.medium]).toEqual(['30', '258000000']);
});

it('names the life insurers that the company owns, and not its owner', async () => {
  const { naic } = (
    await read(sample({ subsidiaries: ['First Sub Life Company', 'Second Sub Life Company', 'Sub Casualty Company'] }))
  ).content;
  expect(naic.affiliates.map(({ company, carryingValue }) => [company, carryingValue])).toEqual([
    ['first-sub-life', '135000000'],
    ['second-sub-life', '135000000'],
  ]);
});

it('counts health modco in the share ceded, and not against life reserves', async () => {
  const statement = sample();
  statement.lineOn('liabilities', 2).caption += ' (including $ 157,500,000 Modco Reserve)';
  const assumed = ['1199999', '9999999'].map((number) => line(number, 'Totals', { 12: 52.5 * M }));
  statement.sheets.healthAssumed = { headings: ['Schedule S - Part 1 - Section 2'], columns: 13, rows: assumed };
  const { naic } = (await read(statement)).content;
  expect([naic.modco.cededPercent, naic.interestRateRisk.reserves.medium]).toEqual(['30', '300000000']);
});

it('reads the same through other habits of printing', async () => {
  const statement = sample();
  const { sheets } = statement;
  for (const row of sheets.questions.rows) row.text = row.text.replace(' $', '');
  for (const { cells = {} } of sheets.withdrawals.rows) for (const column in cells) cells[column] /= 1000;
  statement.lineOn('avrEquity', 1).cells[7] += '(a)';
  sheets.assets.header = `${LAYOUTS.leaders.header(2024, statement.name)} 2`;
  sheets.lifeInsurance.headings = [sheets.lifeInsurance.headings.join(' ')];
  sheets.groupAnnuities = {
    headings: [],
    rows: [{ text: 'Increase in Reserves - Group Annuities' }, { text: 'NONE' }],
  };
  expect(await read(statement)).toEqual(await plain);
});

it('leaves nothing at risk on insurance that the categories cover', async () => {
  const statement = sample();
  for (const row of statement.sheets.questions.rows)
    row.text = row.text.replace('400,000,000', '1,000,000,400').replace('390,000,000', '990,000,400');
  expect((await read(statement)).content.naic.insuranceRisk.netAmountAtRisk).toEqual({ individualTerm: '990000400' });
});

describe('a part is named, and gives nothing, if', () => {
  it.each([
    ['it is absent', (s) => delete s.sheets.premiums, /Schedule T\. It is absent\./, 'businessRisk'],
    [
      'it is scanned',
      (s) => (s.sheets.liabilities.isScanned = true),
      /Liabilities\..*no usable text \(PDF page 2\)/,
      'capital',
    ],
    [
      'it does not add down',
      (s) => (s.lineOn('liabilities', 3).cells[1] += 11),
      /Liabilities\. On PDF page 2, line 26 is [\d,]+ in column 1, and its lines add to/,
      'capital',
    ],
    [
      'it does not add across',
      (s) => [1, 59, 95, 97, 99].forEach((number) => (s.lineOn('premiums', number).cells[2] += 1000)),
      /line 59 is 100,000,000 in column 6, and the other columns add to 100,001,000/,
      'businessRisk',
    ],
    [
      'an amount is garbled',
      (s) => (s.lineOn('history', 31).cells[1] = '12,5O0,000'),
      /"12,5O0,000", which is not an amount/,
      'reported',
    ],
    [
      'an amount has lost a digit',
      (s) => (s.lineOn('history', 31).cells[1] = '12,50,000'),
      /not an amount/,
      'reported',
    ],
    [
      'a section of the note is lost',
      (s) => s.sheets.withdrawals.rows.splice(-12),
      /Note 32.*totals 600,000,000, and Exhibit 5 and the deposits total 650,000,000/,
      'interestRateRisk',
    ],
  ])('%s', async (_, damage, message, section) => {
    const statement = sample();
    damage(statement);
    const { content, warnings } = await read(statement);
    expect(warnings).toEqual([{ code: 'PAGE_NOT_READ', file: 's.pdf', message: expect.stringMatching(message) }]);
    expect(content.naic).not.toHaveProperty(section);
  });

  it('its lines are numbered as in another year', async () => {
    const statement = sample();
    statement.sheets.avrEquity = sample({ year: 2025 }).sheets.avrEquity;
    const { content, warnings } = await read(statement);
    expect(warnings[0].message).toMatch(/AVR equity component\..*line 75 reads "Yield guaranteed state"/);
    const residuals = content.holdings.filter(({ assetClass }) => assetClass === 'residualTranche');
    expect(new Set(residuals.map(({ carryingValue }) => carryingValue))).toEqual(new Set([undefined]));
  });
});

it('allows a few dollars of rounding, and says where pages disagree', async () => {
  const statement = sample();
  statement.lineOn('liabilities', 3).cells[1] += 10;
  statement.lineOn('history', 27).cells[1] += 500;
  expect((await read(statement)).warnings).toEqual([
    expect.objectContaining({ code: 'DOES_NOT_TIE', message: expect.stringMatching(/line 27.*Liabilities line 38/) }),
  ]);
});

it.each([
  [(s) => (s.lineOn('history', 30).cells[1] = 801 * M), /^Total adjusted capital: .*801,000,000 .* and 101,000,000/],
  [(s) => (s.sheets.ceded = sample({ modco: M }).sheets.ceded), /^Modco ceded: .*1,000,000 .* and 0/],
])('checks an amount that no total covers against another page: case %#', async (damage, message) => {
  const statement = sample();
  damage(statement);
  expect((await read(statement)).warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
});

describe('refuses', () => {
  const other = (header, heading, ...rows) => ({ sheets: { only: { header, headings: [heading], columns: 2, rows } } });
  const annual = 'Annual Statement for the Year 2024 of the Sample Company';
  const liabilities = 'Liabilities, Surplus and Other Funds';

  it.each([
    [
      other('Statement as of June 30, 2024 of the Sample Life', liabilities, line(1, 'Aggregate reserve for life')),
      /quarterly/,
    ],
    [other(annual, liabilities, line(1, 'Losses (Part 2A, Line 35)')), /property and casualty/],
    [other(annual, 'Liabilities, Capital and Surplus', line(1, 'Claims unpaid')), /health statement/],
    [other('The annual report', 'Assets', line(1, 'Goodwill')), /not a life insurer’s statutory annual statement/],
    [{ sheets: { only: { isScanned: true } } }, /no usable text/],
    [other(annual, 'Cash Flow', line(1, 'Premiums')), /Nothing was taken from: Assets; Liabilities/],
  ])('another kind of PDF: case %#', async (statement, message) => {
    expect(await refusal(read(statement))).toMatch(message);
  });

  it('two statements in one file', async () => {
    const statement = sample();
    statement.sheets.history.header = LAYOUTS.leaders.header(2023, statement.name);
    expect(await refusal(read(statement))).toMatch(/several statements: .* for 2024; .* for 2023/);
  });

  it('a password, damage, and too much', async () => {
    const bytes = await printed(sample());
    const locked = await printed(sample(), LAYOUTS.leaders, { userPassword: 'secret' });
    const messages = await Promise.all(
      [
        [locked],
        [bytes.subarray(0, 200)],
        [Buffer.from('a,b')],
        [bytes, { pages: 3 }],
        [bytes, { megabytes: 0.001 }],
      ].map(([content, limits]) => refusal(readStatement('s.pdf', content, { limits }))),
    );
    expect(messages).toEqual(
      [/password/, /damaged/, /not a PDF/, /may have 3/, /0.001 MB/].map((words) => expect.stringMatching(words)),
    );
  });
});

it.each([
  ['Commonwealth Annuity & Life Ins. Co.', 'commonwealth-annuity-life'],
  ['The Commonwealth Annuity and Life Insurance Company', 'commonwealth-annuity-life'],
  ['Forethought National Life Insurance Company', 'forethought-national-life'],
])('%s has the id %s', (name, id) => expect(companyIdOf(name)).toBe(id));
