import { from, line, M, range, total, withTotal } from './sheet.test-kit';

const QUALITY = ['Highest', 'High', 'Medium', 'Low', 'Lower']
  .map((word) => `${word} Quality`)
  .concat('In or Near Default');
const CATEGORIES = range(1, 5).map((number) => `CM${number}`);
const HOMES = [
  'Residential Mortgages - Insured',
  'Residential Mortgages - All Other',
  'Commercial Mortgages - Insured',
];
const TROUBLED = ['Farm Mortgages', ...HOMES, 'Commercial Mortgages - All Other'];
const PROPERTY = ['Home Office Property', 'Investment Properties', 'Properties Acquired in Satisfaction of Debt'];

/** A balance, its three factors and any debt on it, as the ten columns. */
function cellsOf([balance, factors, debt = 0] = [0, [0, 0, 0]]) {
  const amounts = factors.flatMap((factor) => [factor.toFixed(4), Math.round((balance + debt) * factor)]);
  return { 1: balance, 2: 'XXX', 3: debt, ...from(4, balance + debt, ...amounts) };
}

const numbered = (held) => (first, captions) =>
  captions.map((caption, at) => line(first + at, caption, cellsOf(held[first + at])));

export function defaultRows(year) {
  const held = {
    1: [100 * M, [0, 0, 0]],
    2.1: [400 * M, [0.0002, 0.0007, 0.0013]],
    3.2: [300 * M, [0.0025, 0.0076, 0.0127]],
    19.4: [20 * M, [0.0007, 0.0022, 0.0044]],
    44: [150 * M, [0.004, 0.0114, 0.0149]],
  };
  const rows = numbered(held);
  function bonds(first, last, more) {
    const classes = range(1, 5).map((naic) => {
      const letters = [...(naic > 1 ? 'ABC' : 'ABCDEFG')];
      const lines = letters.map((letter, at) => {
        const number = `${first + naic}.${at + 1}`;
        return line(number, `NAIC Designation Category ${naic}.${letter}`, cellsOf(held[number]));
      });
      return withTotal(lines, `${first + naic}.${letters.length + 1}`, `Subtotal NAIC ${naic}`);
    });
    const [exempt, worst] = [rows(first, ['Exempt Obligations']), rows(first + 6, ['NAIC 6', ...more])];
    return [
      ...exempt,
      ...classes.flat(),
      ...worst,
      total(last, 'Total Bonds', [...exempt, ...classes.map((one) => one.at(-1))]),
    ];
  }
  const groups = [
    bonds(1, 9, [year < 2025 ? 'Unrated Multi-class Securities' : 'Intentionally left blank']),
    withTotal(rows(10, [...QUALITY, 'Affiliated Life with AVR']), 17),
    bonds(18, 25, []),
    withTotal(rows(26, ['Exchange Traded', ...QUALITY]), 33),
  ];
  const categories = (kind) => CATEGORIES.map((category) => `${kind} - ${category}`);
  const captions = [
    ...categories('Farm Mortgages'),
    ...HOMES,
    ...categories('Commercial Mortgages - All Other'),
    ...TROUBLED,
    ...TROUBLED,
  ];
  const mortgages = withTotal(rows(35, captions), 58, 'Total Schedule B Mortgages (Sum of Lines 35 through 57)');
  return [
    ...groups.flat(),
    total(
      34,
      'Total (Lines 9 + 17 + 25 + 33)',
      groups.map((group) => group.at(-1)),
    ),
    ...mortgages,
    ...(year < 2025 ? [...rows(59, ['Schedule DA Mortgages']), total(60, 'Total', mortgages.slice(-1))] : []),
  ];
}

export function equityRows(year, lifeAffiliates) {
  const isOld = year < 2025;
  const equity = (factor) => [0, factor, factor];
  const rows = numbered({
    1: [10 * M, equity(0.1896)],
    4: [lifeAffiliates, equity(0)],
    15: [0, equity(0.158)],
    68: [5 * M, equity(0.158)],
    69: [0, equity(0.1945)],
    72: [6 * M, equity(0.0912), 4 * M],
    [isOld ? 92 : 91]: [8 * M, equity(0.158)],
  });
  const group = (first, captions) => withTotal(rows(first, captions), first + captions.length);
  const [stock, life] = [['Unaffiliated Public', 'Unaffiliated Private'], 'Affiliated Life with AVR'];
  const others = ['Affiliated Certain Other', 'Affiliated - All Other'];
  const loans = [
    group(38, [...CATEGORIES.map((category) => `Mortgages - ${category}`), ...HOMES, ...TROUBLED, ...TROUBLED]),
    group(57, ['With Covenants', 'Defeased', 'Primarily Senior', 'All Other', 'Overdue', 'In Process of Foreclosure']),
  ];
  const housing = ['Federal', 'State'].flatMap((kind) => [`Guaranteed ${kind} LIHTC`, `Non-guaranteed ${kind} LIHTC`]);
  const credits = isOld
    ? [...housing, 'All Other Low Income Housing']
    : ['Yield guaranteed state', 'Qualifying federal', 'Qualifying state', 'Other tax credit'];
  const residuals = [
    isOld ? 'Fixed Income' : 'Bonds',
    'Common Stock',
    'Preferred Stock',
    'Real Estate',
    'Mortgage Loans',
    'Other',
  ];
  const invested = [
    group(22, ['Exempt Obligations', ...QUALITY]),
    group(30, [...QUALITY, life]),
    [
      ...loans.flat(),
      total(
        64,
        'Total',
        loans.map((one) => one.at(-1)),
      ),
    ],
    group(65, [...stock, life, ...others]),
    group(71, PROPERTY),
    group(75, credits),
    group(
      isOld ? 81 : 80,
      residuals.flatMap((kind) => [`${kind} - Unaffiliated`, `${kind} - Affiliated`]),
    ),
    ...(isOld ? [] : [group(93, QUALITY)]),
    group(isOld ? 94 : 100, [
      'NAIC 1 Working Capital',
      'NAIC 2 Working Capital',
      'Other - Schedule BA',
      'Other - Schedule DA',
    ]),
  ];
  return [
    ...group(1, [
      ...stock,
      'Federal Home Loan Bank',
      life,
      'Exempt Obligations',
      ...QUALITY,
      ...stock,
      'Real Estate',
      ...others,
    ]),
    ...group(18, PROPERTY),
    ...invested.flat(),
    total(
      isOld ? 99 : 105,
      'Total Other Invested Assets',
      invested.map((one) => one.at(-1)),
    ),
  ];
}

/** From the four parts' total lines. */
export function rollForwardRows(parts) {
  const row = (number, caption, [a, b, c, d] = [0, 0, 0, 0]) =>
    line(number, caption, from(1, a, b, a + b, c, d, c + d, a + b + c + d));
  const target = (column) => parts.map(({ cells }) => cells[column]);
  const changes = [
    row(1, 'Reserve as of December 31, prior year', [2 * M, M, M, M]),
    row(2, 'Realized gains - General Account', [-500_000, 0, 0, 0]),
    row(3, 'Realized gains - Separate Accounts'),
    row(4, 'Unrealized gains - General Account', [0, 0, 250_000, 0]),
    row(5, 'Unrealized gains - Separate Accounts'),
    row(6, 'Gains credited to contracts'),
    row(7, 'Basic contribution', target(6)),
  ];
  const accumulated = total(8, 'Accumulated balances', changes);
  const fifth = row(
    11,
    '20% of (Line 10 - Line 8)',
    [1, 2, 4, 5].map((column, at) => (target(8)[at] - accumulated.cells[column]) / 5),
  );
  return [
    ...changes,
    accumulated,
    row(9, 'Maximum reserve', target(10)),
    row(10, 'Reserve objective', target(8)),
    fifth,
    total(12, 'Balance before transfers', [accumulated, fifth]),
    row(13, 'Transfers'),
    row(14, 'Voluntary contribution'),
    row(15, 'Adjustment down to maximum'),
    total(16, 'Reserve as of December 31, current year', [accumulated, fifth]),
  ];
}
