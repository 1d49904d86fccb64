import { Book } from '@ballast/book';
import { describe, expect, it } from 'vitest';
import { amounts, classes, classified, codes, faults, holdings, lines, read, readAll } from './holdings.test-kit';

const HEADER = 'CUSIP,Description,NAIC Designation,Book/Adjusted Carrying Value';
const facts = async (content) =>
  (await classified(content)).map(
    ({ assetClass, backing, affiliated }) => `${assetClass} ${backing}${affiliated ? ' affiliated' : ''}`,
  );

/** One holding above each subtotal. */
const under = (...subtotals) =>
  lines(
    HEADER,
    ...subtotals.flatMap(([line, name = 'Sample'], at) => [
      `9910${at}AAA1,${name},1.A,${100 + at}`,
      `${line},XXX,${100 + at}`,
    ]),
  );

describe('Schedule D’s subtotals', () => {
  it('class its holdings from 2025, by number where a caption is cut short', async () => {
    const file = under(
      ['0019999999,Subtotal - issuer credit obligations - U.S. gov', 'SBA Pool'],
      ['0029999999,Subtotal - issuer credit obligations - other U.S. government obligations (not exempt from RBC)'],
      ['0099999999,Subtotal - issuer credit obligations', 'Acme CLO Managers'],
      ['0209999999,'],
      ['1029999999,Subtotal - asset-backed securities - agency commercial mortgage- backed secu'],
      ['1039999999,Subtotal', 'GNMA Pool'],
      ['1039999999,Subtotal', 'Freddie Mac STACR'],
      ['1109999999,Subtotal - asset-backed securities - financial asset-backed securities - self-liquidating'],
      ['1539999999,Subtotal', 'Acme Mortgage Loan Trust 2024-1'],
    );
    expect(await facts(file)).toEqual([
      'bond government',
      'bond agency',
      'bond none affiliated',
      'bankLoan none',
      'cmbs government',
      'mbs agency',
      'mbs none',
      'clo none affiliated',
      'abs none',
    ]);
  });

  it('class them before 2025, when only a name shows a CLO', async () => {
    const file = under(
      ['29999999,Subtotal - Bonds - U.S. Governments - Residential Mortgage-Backed Securities'],
      ['0819999999,Subtotal', 'Sample Turnpike'],
      ['0829999999,Subtotal', 'GNMA Pool'],
      ['1019999999,Subtotal', 'US Treasury Note'],
      ['1049999999,Subtotal', 'Alder CLO 3 Ltd'],
      ['1049999999,Subtotal', 'Alder Mortgage Loan Trust 2024-1'],
      ['1469999999,Subtotal'],
    );
    expect(await facts(file)).toEqual([
      'mbs government',
      'municipal none',
      'mbs agency',
      'bond none',
      'clo none',
      'abs none',
      'bankLoan none affiliated',
    ]);
  });

  it('are read by the form of the filing’s year if nothing else shows which', async () => {
    const backing = async (asOf) =>
      (await readAll({ book: under(['1019999999,']) }, { asOf })).filing.holdings[0].backing;
    expect([await backing('2024-12-31'), await backing('2025-12-31')]).toEqual(['none', 'government']);
  });

  it('class nothing that they do not add up', async () => {
    const file = lines(
      HEADER,
      '99101AAA5,Alder,1.A,100',
      '99102AAA4,Birch,1.A,900',
      '0019999999,Subtotal - U.S. Governments,XXX,60',
    );
    expect(await facts(file)).toEqual(['bond none', 'bond none']);
    expect(await codes(file)).toContain('TOTAL_DIFFERS');
  });

  it('may take in another file’s rows', async () => {
    const second = lines(
      HEADER,
      '99102AAA4,Birch,1.A,900',
      '1909999999,Total,XXX,900',
      '2009999999,Total long-term bonds,XXX,1000',
    );
    const differing = async (files) => (await readAll(files)).warnings.filter(({ code }) => code === 'TOTAL_DIFFERS');
    expect(await differing({ second })).toMatchObject([{ row: 4 }]);
    expect(await differing({ first: lines(HEADER, '99101AAA5,Alder,1.A,100'), second })).toEqual([]);
  });

  it('are not confused with its row of column numbers, or its footnote', async () => {
    expect(
      await amounts(lines(HEADER, '1,2,3,4', '99101AAA5,Alder,1.A,100', '1A,1A ..$ 100,1B ..$ 0,1C ..$ 0')),
    ).toEqual(['100']);
  });
});

describe('a title', () => {
  it.each([
    ['SCHEDULE D - PART 1 - SECTION 2', { bondType: 'assetBacked' }],
    ['Schedule D Part 2 Section 1', { assetClass: 'preferredStock' }],
    ['Sch D-2-2', { assetClass: 'commonStock' }],
    ['SCHEDULE DA - PART 1', { term: 'short' }],
    ['Schedule BA Part 1', { assetClass: 'baOther' }],
    ['Acme Life preferred stock holdings', { assetClass: 'preferredStock' }],
    ['Bonds and preferred stock', {}],
    ['Schedule A', {}],
    ['Real Estate', {}],
  ])('%s gives %j to a rated security', async (title, traits) => {
    expect(await holdings(lines(title, HEADER, '99101AAA5,Alder,1.A,1'))).toEqual([
      { cusip: '99101AAA5', description: 'Alder', designation: '1.A', carryingValue: '1', ...traits },
    ]);
  });

  it('of a part that lists sales is refused', async () => {
    expect(await faults(lines('SCHEDULE D - PART 4', HEADER, '99101AAA5,Alder,1.A,1'))).toMatchObject([
      { code: 'NOT_HOLDINGS' },
    ]);
  });
});

it('reads Schedules B, BA and A, one below another, by their captions', async () => {
  const file = lines(
    'SCHEDULE B - PART 1',
    'Loan Number,City,Book Value/Recorded Investment Excluding Accrued Interest',
    '100,Ames,10',
    '0199999. Mortgages in good standing - Farm mortgages,,10',
    '101,Ames,10',
    '0299999. Mortgages in good standing - Residential mortgages - insured or guaranteed,,10',
    '102,Ames,30',
    '2199999. Mortgages with overdue interest over 90 days not in the process of foreclosure - Commercial mortgages - all other,,30',
    '',
    'SCHEDULE BA - PART 1',
    'CUSIP Identification,Name or Description,NAIC Designation,Book/Adjusted Carrying Value Less Encumbrances',
    ',Alder Fund,,40',
    '1999999. Joint Venture Interests - Common Stocks - Unaffiliated,,,40',
    ',Birch Fund,,50',
    '2299999. Joint Venture Interests - Real Estate - Affiliated,,,50',
    '99106AAA0,Fir Mutual,1.G,60',
    '2799999. Surplus Debentures - Unaffiliated,,,60',
    '',
    'Description of Property,Amount of Encumbrances,Book/Adjusted Carrying Value Less Encumbrances',
    'Head office,,70',
    '0299999. Properties occupied by the reporting entity - Administrative,,70',
    'Elm Plaza,5,80',
  );
  const { filing, holdingsOrigin } = await read(file, { defaults: { mortgageCategory: 'CM2' } });
  expect(filing.holdings).toMatchObject([
    { id: '100', assetClass: 'farmMortgage', mortgageCategory: 'CM2' },
    { assetClass: 'residentialMortgage', insured: true },
    { assetClass: 'commercialMortgage', mortgageStatus: 'overdue' },
    { assetClass: 'baCommonStock' },
    { assetClass: 'baRealEstate', affiliated: true },
    { assetClass: 'surplusNote' },
    { assetClass: 'homeOffice' },
    { assetClass: 'realEstate', encumbrances: '5' },
  ]);
  expect(
    holdingsOrigin.tables.map(({ headerRow, read, totals, leftOut }) => [headerRow, read, totals, leftOut]),
  ).toEqual([
    [2, 3, 3, 1],
    [11, 3, 3, 1],
    [19, 2, 1, 0],
  ]);
});

describe('a class that is given once', () => {
  const rows = (...labels) =>
    lines('Description,Asset Class,NAIC,BACV', ...labels.map((label, at) => `Name ${at},${label},1.A,${7 ** at}`));

  it('is repeated down a pivot table, and asked about where it might not be one', async () => {
    expect(await classes(rows('Bonds', '', 'Preferred Stock', ''))).toEqual([
      'bond',
      'bond',
      'preferredStock',
      'preferredStock',
    ]);
    expect(await classes(rows('', 'Preferred Stock', ''))).toEqual(['bond', 'preferredStock', 'bond']);
    const unclear = rows('Preferred Stock', '');
    expect(await faults(unclear)).toMatchObject([{ row: 3, remedy: { option: 'blankLabels' } }]);
    expect(await classes(unclear, { blankLabels: 'none' })).toEqual(['preferredStock', 'bond']);
    expect(await classes(unclear, { blankLabels: 'repeat' })).toEqual(['preferredStock', 'preferredStock']);
  });

  it('holds through the headings within its own, and is not assumed past one that may end it', async () => {
    const [alder, birch] = ['99101AAA5,Alder,1.A,1', '99102AAA4,Birch,1.A,5'];
    expect(await classes(lines(HEADER, 'Preferred Stock', 'Banks', alder, 'Utilities', birch))).toEqual([
      'preferredStock',
      'preferredStock',
    ]);
    expect(await faults(lines(HEADER, 'Preferred Stock', alder, 'Other', birch))).toMatchObject([
      { code: 'MISSING_CLASS', row: 5 },
    ]);
  });

  it('comes from a section column, within which names choose', async () => {
    const file = lines(
      `Section,${HEADER}`,
      'ICO,99101AAA5,Alder CLO Managers,1.A,1',
      'ABS,99102AAA4,Birch CLO 2,1.A,5',
      'ABS,99103AAA3,Cedar,1.A,9',
    );
    expect((await classified(file)).map(({ assetClass, classedBy }) => `${assetClass} by ${classedBy}`)).toEqual([
      'bond by file',
      'clo by name',
      'abs by default',
    ]);
  });
});

describe('defaults', () => {
  const loans = lines('loan_number,book_value', '100059241,10', '100059258,10', '100059241,25');

  it('give a list of loans its class and category, and say what they cover', async () => {
    expect(await faults(loans)).toMatchObject([
      { code: 'MISSING_CLASS', remedy: { option: 'defaults', field: 'assetClass' } },
    ]);
    const { filing, warnings } = await read(loans, {
      defaults: { assetClass: 'Commercial mortgage', mortgageCategory: 'cm1' },
    });
    expect(
      Book.of(filing.holdings).holdings.map(({ issuerKey, mortgageCategory }) => [issuerKey, mortgageCategory]),
    ).toEqual([
      ['loan:100059241', 'CM1'],
      ['loan:100059258', 'CM1'],
      ['loan:100059241', 'CM1'],
    ]);
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('3 holdings carried at $45: assetClass') },
      { code: 'DEFAULT_APPLIED' },
      { code: 'REPEATED_LOANS', row: 4 },
    ]);
  });

  it('designate only what is unrated, and is neither exempt nor an agency’s', async () => {
    const file = lines('Name,S&P,BACV', 'Alder,A,1', 'Birch,NR,5', 'US Treasury Note,TSY,9', 'Fannie Mae,AGY,20');
    expect(await faults(file)).toMatchObject([{ row: 3, remedy: { option: 'defaults', field: 'designation' } }]);
    const designations = (await classified(file, { defaults: { designation: '5.B' } })).map(
      ({ designation }) => designation,
    );
    expect(designations).toEqual(['1.F', '5.B', undefined, '1.A']);
  });

  it('do not turn another file’s bonds into mortgages', async () => {
    const { filing } = await readAll(
      { bonds: lines(HEADER, '99101AAA5,Alder,1.A,1'), loans },
      { table: { defaults: { assetClass: 'residentialMortgage' } } },
    );
    expect(filing.holdings.map(({ assetClass, bondType }) => assetClass ?? bondType)).toEqual([
      undefined,
      ...Array(3).fill('residentialMortgage'),
    ]);
  });

  it.each([{ colour: 'red' }, { designation: '9' }, { assetClass: '' }])('such as %j are checked', async (defaults) => {
    expect(await faults(lines(HEADER, '99101AAA5,Alder,1.A,1'), { defaults })).toMatchObject([
      { column: `defaults.${Object.keys(defaults)[0]}` },
    ]);
  });
});
