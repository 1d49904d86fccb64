import { describe, expect, it } from 'vitest';
import {
  amounts,
  BONDS,
  classes,
  classified,
  codes,
  faults,
  HEADER,
  holdings,
  lines,
  withColumn,
  workbook,
} from './holdings.test-kit';

const AMOUNTS = ['1234567', '500000'];

describe('a holding that equals the one above it', () => {
  it.each([
    ',,,500000,commonStock',
    ',Cedar Total Return Fund,,500000,commonStock',
    ',Birch Foods Inc,,500000,commonStock',
    ',Total Wine Plaza LLC,1.F,500000,bond',
    ',Accrued interest,,500000,writeIn',
  ])('is kept: %s', async (row) => {
    expect(await amounts(`${withColumn('assetClass', 'bond', 'bond')}\n${row}`)).toEqual([...AMOUNTS, '500000']);
  });

  it('is kept if it is a lot without a number', async () => {
    expect(await amounts(lines(`${HEADER},Lot`, `${BONDS[1]},`, `${BONDS[1]},2`))).toEqual(['500000', '500000']);
  });
});

describe('the total of a list without designations', () => {
  const stocks = (last) => lines('Common Stock ($000)', 'Description,Book Value', 'Alder,12351', 'Birch,23461', last);

  it.each(['Total Common Stock,35811', 'Total Common Stock,35900', 'All shares,35812'])(
    'is left out: %s',
    async (row) => {
      expect(await amounts(stocks(row))).toEqual(['12351000', '23461000']);
    },
  );

  it('is asked about if it is far off', async () => {
    expect((await faults(stocks('Total 2023,31000'))).map(({ remedy }) => remedy.option)).toEqual([
      'skipRows',
      'keepRows',
    ]);
  });
});

it.each([
  ['Portfolio', 'Surplus', 'Equity'],
  ['Tier', 'Preferred', 'Standard'],
  ['Payment Type', 'Cash', 'Cash'],
  ['Block', 'Open', 'Closed'],
  ['Insurer', 'AGM', 'BAM'],
  ['Maturity Band', '30 days', '90 days'],
  ['Mandate', 'Total', 'Core'],
  ['Multiplier', '1000', '1000'],
  ['Sector', 'Energy', 'Real Estate'],
  ['Disposal Date', '', ''],
  ['Amortization', '-1234.5', '456'],
  ['Seniority', 'Senior Preferred', 'Senior Non-Preferred'],
])('reads bonds as bonds beside a %s column', async (...column) => {
  expect(await classified(withColumn(...column))).toMatchObject(
    AMOUNTS.map((carryingValue) => ({ carryingValue, assetClass: 'bond', term: 'long' })),
  );
  expect(await codes(withColumn(...column))).toEqual([]);
});

it.each([
  '401(k) Stable Value',
  'Acct 000',
  'Domiciled in MN',
  'Par in thousands; book value in dollars',
  'Preferred stock reported separately',
  'Surplus Note Proceeds',
  'Account Type: Cash',
  'Portfolio: Equity',
])('reads bonds as bonds under the title %s', async (title) => {
  expect(await classified(lines(title, HEADER, ...BONDS))).toMatchObject(
    AMOUNTS.map((carryingValue) => ({ carryingValue, assetClass: 'bond', term: 'long' })),
  );
});

it('takes (K) for thousands only where it is about the amounts', async () => {
  for (const title of ['(K)', 'Amounts (K)'])
    expect(await amounts(lines(title, HEADER, ...BONDS))).toEqual(['1234567000', '500000000']);
  expect(await amounts(lines(`${HEADER} (K)`, ...BONDS))).toEqual(['1234567000', '500000000']);
  expect(await faults(lines('Portfolio (K)', HEADER, ...BONDS))).toMatchObject([{ code: 'AMBIGUOUS_UNIT' }]);
});

it.each([
  "Book Value (000's)",
  'Book Value (USD k)',
  'Book Value (x1000)',
  'Book Value ($ thous.)',
  'Book Value\n,,,(K)',
])('reads %j in thousands', async (heading) => {
  expect(await amounts(lines(`CUSIP,Description,NAIC,${heading}`, ...BONDS))).toEqual(['1234567000', '500000000']);
});

it('asks whether the unit of par is also that of a book value of the same size', async () => {
  expect(await amounts(withColumn('Par ($000)', '1200', '500'))).toEqual(AMOUNTS);
  expect(await faults(withColumn('Par ($000)', '1200000', '500000'))).toMatchObject([
    { code: 'AMBIGUOUS_UNIT', column: 'Book Value' },
  ]);
});

it('keeps a unit that is given for par to that column', async () => {
  const [header, ...rows] = withColumn('Par', '1200', '500').split('\n');
  expect(await amounts(lines('Bonds (par in thousands)', header, ...rows))).toEqual(AMOUNTS);
  expect(await amounts(lines(header, ',,,,(000)', ...rows))).toEqual(AMOUNTS);
  expect(await codes(withColumn('Original Face ($000)', '1200', '500'))).toEqual(['UNIT_ASSUMED']);
});

it('leaves out a pivot table’s total of one row, which has no designation', async () => {
  const bonds = ['Bonds,1.B,101', ',2.C,230', 'Bonds Total,,331'];
  const file = lines('Asset Class,NAIC,Sum of BACV', ...bonds, 'Cash,(blank),87', 'Cash Total,,87', 'Grand Total,,418');
  expect((await holdings(file)).slice(2)).toEqual([{ assetClass: 'cash', carryingValue: '87' }]);
});

it('reads the current designation beside the prior one', async () => {
  expect(await holdings('Book Value,Prior NAIC,Current NAIC\n5,1.A,2.B')).toMatchObject([{ designation: '2.B' }]);
});

it('does not take bonds below a stock for more stock', async () => {
  const rows = [`${BONDS[0]},Bond`, '99103D100,Cedar Inc,,77,Common Stock', `${BONDS[1]},`];
  expect(await classes(lines(`${HEADER},Asset Class`, ...rows))).toEqual(['bond', 'commonStock', 'bond']);
});

it('warns of a sheet in dollars beside one in thousands', async () => {
  const rows = [HEADER, ...BONDS].map((row) => row.split(','));
  const file = workbook({ Public: [['$000'], rows[0], rows[1]], Private: [rows[0], rows[2]] });
  expect(await amounts(file)).toEqual(['1234567000', '500000']);
  expect(await codes(file)).toContain('UNIT_ASSUMED');
});

describe('Schedule B', () => {
  const LOANS = 'Loan Number,CM Category,Book Value';

  it('keeps a status over the headings within it', async () => {
    const file = lines(
      'Schedule B - Part 1',
      LOANS,
      ...['Mortgages in Good Standing', 'Commercial Mortgages - All Other', '1,CM1,5'],
      ...['Mortgages in the Process of Foreclosure', 'Farm Mortgages', '2,CM1,7', 'Commercial Mortgages', '3,CM1,9'],
    );
    expect((await holdings(file)).map(({ assetClass, mortgageStatus }) => [assetClass, mortgageStatus])).toEqual([
      ['commercialMortgage', undefined],
      ['farmMortgage', 'foreclosure'],
      ['commercialMortgage', 'foreclosure'],
    ]);
  });

  it('takes nothing from the insurer’s name, or from a word that is denied', async () => {
    const file = lines('Prairie Farm Life Insurance Company', `${LOANS},Category`, '1,CM2,5,Commercial - Non-Insured');
    expect(await holdings(file)).toEqual([
      { id: '1', mortgageCategory: 'CM2', carryingValue: '5', assetClass: 'commercialMortgage' },
    ]);
  });
});

it('takes scattered years for vintages, and says so', async () => {
  expect(await amounts(withColumn('Year', '2019', '2021'))).toEqual(AMOUNTS);
  expect(await codes(withColumn('Year', '2019', '2021'))).toEqual(['SEVERAL_DATES']);
  expect(await faults(withColumn('Year', '2023', '2024'))).not.toEqual([]);
});
