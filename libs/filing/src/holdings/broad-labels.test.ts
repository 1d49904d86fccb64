import { describe, expect, it } from 'vitest';
import {
  BONDS,
  classes,
  classified,
  codes,
  HEADER,
  holdings,
  lines,
  readAll,
  withColumn,
  workbook,
} from './holdings.test-kit';

const terms = async (file) => (await classified(file)).map(({ assetClass, term }) => [assetClass, term]);

describe('a label that a row puts in doubt', () => {
  const DUE = ['2025-06-30', '2031-06-30'];

  it.each(['Cash', 'Short Term'])('%s does not cover a bond that is due years later', async (title) => {
    const file = lines(title, withColumn('Maturity', ...DUE));
    expect(await terms(file)).toEqual([
      ['bond', 'short'],
      ['bond', 'long'],
    ]);
    expect(await codes(file)).toContain('LABEL_NOT_USED');
  });

  it('does not make a long bond cash', async () => {
    const file = withColumn('Security Type,Maturity', 'Cash,2031-06-30', 'Bond,2031-06-30');
    expect(await terms(file)).toEqual(Array(2).fill(['bond', 'long']));
    expect(await codes(file)).toEqual(['LABEL_NOT_USED']);
  });

  it('leaves Schedule DA as filed, and cash with a placeholder for its maturity', async () => {
    const filed = lines('Schedule DA - Part 1', withColumn('Maturity', ...DUE));
    expect(await terms(filed)).toEqual(Array(2).fill(['bond', 'short']));
    const cash = lines(`${HEADER},Security Type,Maturity`, ',Operating account,,70,Cash,2099-12-31');
    expect(await classes(cash)).toEqual(['cash']);
  });

  it.each([
    ['Type', 'Cash', 'Bond'],
    ['Product Type', 'Preferred', 'Standard'],
  ])('is warned of: %s %s', async (...column) => {
    expect(await codes(withColumn(...column))).toContain('LABEL_IN_DOUBT');
  });
});

describe('"Equity" and "Fixed Income"', () => {
  const STOCK = '060505229,Bank of America Corp';

  it.each([
    ['Equity,Preferred Stock', 'preferredStock'],
    ['Equity,Common Stock', 'commonStock'],
    ['Fixed Income,Preferred Stock', 'preferredStock'],
    ['Fixed Income,CLO', 'clo'],
    ['Cash Equivalents,Money Market Fund', 'moneyMarketFund'],
    ['Equity,Limited Partnership', 'baOther'],
    ['Equity,Private Equity', 'privateCommonStock'],
    ['Real Estate,Common Stock', 'commonStock'],
    ['Mortgage,CMBS', 'cmbs'],
    ['Other,Surplus Note', 'surplusNote'],
  ])('give way to a second column: %s', async (labels, assetClass) => {
    for (const headings of [
      'Asset Class,Security Type',
      'Asset Category,Investment Type',
      'Major Asset Class,Minor Asset Class',
    ])
      expect(await classes(lines(`${HEADER},${headings}`, `${STOCK},2.B,7,${labels}`))).toEqual([assetClass]);
  });

  it('give way to a name, unless it is the company’s', async () => {
    const rows = [`${STOCK} Pfd Ser GG,2.B,7,Equity`, '740367404,Preferred Bank,,9,Equity'];
    expect(await classes(lines(`${HEADER},Asset Class`, ...rows))).toEqual(['preferredStock', 'commonStock']);
    expect(await classes(lines(HEADER, `${STOCK} Pfd Ser GG,2.B,7`))).toEqual(['preferredStock']);
  });

  it.each([
    [lines('Stocks', HEADER, `${STOCK},2.B,7`), 'LABEL_IN_DOUBT'],
    [lines(`${HEADER},Asset Class,Security Type`, `${STOCK},2.B,7,Bond,Preferred Stock`), 'LABEL_IN_DOUBT'],
    [lines(HEADER, `${STOCK},2.B,7`), 'MAY_BE_STOCK'],
  ])('warn of what may be preferred stock: %j', async (file, code) => expect(await codes(file)).toContain(code));

  it('take trust preferred securities for bonds', async () => {
    expect(await classes(lines(HEADER, 'Trust Preferred', ...BONDS))).toEqual(['bond', 'bond']);
  });
});

describe('cash equivalents', () => {
  const ROWS = [
    '345397C27,Ford Motor Credit Co,3.A,401',
    ',Exxon Mobil Corp CP,1.D,998',
    '912797RA7,US Treasury Bill,,149',
    ',Operating account,,751',
    '31846V567,FIRST AMER:GVT OBLG Z,1.A,655',
  ];
  const PAPER = [
    ['bond', 'short'],
    ['bond', 'short'],
    ['treasury', 'short'],
  ];

  it('are short-term bonds, apart from deposits and funds', async () => {
    const file = lines(`${HEADER},Asset Class`, ...ROWS.map((row) => `${row},Cash Equivalents`));
    expect(await terms(file)).toEqual([...PAPER, ['cash', 'long'], ['cash', 'long']]);
  });

  it('stay short-term where a second column says what kind of bond they are', async () => {
    const file = lines(`${HEADER},Asset Class,Security Type`, `${ROWS[0]},Cash Equivalents,Corporate Bond`);
    expect(await terms(file)).toEqual([['bond', 'short']]);
  });

  it('stay cash in Ballast’s own column', async () => {
    expect(await classes(lines(`${HEADER},assetClass`, `${ROWS[0]},cash`))).toEqual(['cash']);
  });

  it.each(['Cash & Cash Equivalents', 'Cash Equiv', 'Cash and Short Term', 'ST', 'ST Investments', 'E2'])(
    'are known by the sheet %s',
    async (name) => {
      const rows = [HEADER, ...ROWS.slice(0, 3)].map((row) => row.split(','));
      expect(await terms(workbook({ [name]: rows }))).toEqual(PAPER);
    },
  );

  it('include a row named Cash, and a money fund’s rating is not a bond’s', async () => {
    expect(await classes(lines(HEADER, BONDS[0], ',Cash,,75'))).toEqual(['bond', 'cash']);
    expect(await holdings('S&P,Book Value,Asset Class\nAAAm,5,Money Market')).toEqual([
      { assetClass: 'moneyMarketFund', carryingValue: '5' },
    ]);
  });
});

it('reads a term from LT/ST, and warns of other signs of it', async () => {
  expect((await holdings(withColumn('LT/ST', 'LT', 'ST'))).map(({ term }) => term)).toEqual(['long', 'short']);
  expect(await codes(withColumn('Short Term?', 'N', 'Y'))).toEqual(['COLUMN_NOT_READ']);
  const { warnings } = await readAll({ 'short_term.csv': lines(HEADER, ...BONDS) });
  expect(warnings).toMatchObject([{ code: 'TERM_ASSUMED' }]);
});
