import { defaultRows, equityRows, rollForwardRows } from './avr.test-kit';
import { from, line, M, range, total, withTotal } from './sheet.test-kit';

const find = (rows, number) => rows.find((row) => row.number === String(number));

function assetRows(lifeAffiliates) {
  const asset = (number, caption, millions = 0) =>
    line(number, caption, from(1, millions * M, 0, millions * M, millions * 0.9 * M));
  const invested = withTotal(
    [
      asset(1, 'Bonds (Schedule D)', 800),
      asset(2.1, 'Preferred stocks'),
      asset(2.2, 'Common stocks', 10 + lifeAffiliates / M),
      asset(3.1, 'First liens', 150),
      asset(3.2, 'Other than first liens'),
      asset(4.1, 'Properties occupied by the company'),
      asset(4.2, 'Properties held for the production of income'),
      asset(4.3, 'Properties held for sale'),
      asset(5, 'Cash ($ 30,000,000 , Schedule E) and short-term investments ($ 20,000,000 , Schedule DA)', 50),
      asset(6, 'Contract loans', 18),
      asset(7, 'Derivatives'),
      asset(8, 'Other invested assets', 22),
      asset(9, 'Receivables for securities'),
      asset(10, 'Securities lending collateral'),
      asset(11, 'Aggregate write-ins'),
    ],
    12,
    'Subtotals, cash and invested assets (Lines 1 to 11)',
  );
  const others = [
    asset(16.1, 'Amounts recoverable'),
    asset(16.2, 'Funds held by reinsured companies'),
    asset(18.2, 'Net deferred tax asset', 10),
  ];
  const general = total(26, 'Total assets excluding Separate Accounts', [invested.at(-1), ...others]);
  return [...invested, ...others, general, asset(27, 'From Separate Accounts'), total(28, 'Total', [general])];
}

function liabilityRows(assets, reserve, modco) {
  const row = (number, caption, amount = 0) => line(number, caption, { 1: amount });
  const owed = withTotal(
    [
      row(
        1,
        `Aggregate reserve for life contracts $ 700,000,000 (including $ ${modco ? modco.toLocaleString('en') : ''} Modco Reserve)`,
        700 * M,
      ),
      row(2, 'Aggregate reserve for accident and health contracts'),
      row(3, 'Liability for deposit-type contracts', 50 * M),
      row(6.1, 'Dividends apportioned for payment', 2 * M),
      row(6.2, 'Dividends not yet apportioned'),
      row(13, 'Transfers to Separate Accounts due', -2 * M),
      row(15.2, 'Net deferred tax liability'),
      row('24.01', 'Asset valuation reserve', reserve),
      row('24.03', 'Funds held under reinsurance treaties', 200 * M),
      row('24.07', 'Funds held under coinsurance', 10 * M),
      row('24.11', 'Capital notes'),
    ],
    26,
    'Total liabilities excluding Separate Accounts',
  );
  const surplus = assets - owed.at(-1).cells[1];
  return [
    ...owed,
    row(27, 'From Separate Accounts Statement'),
    total(28, 'Total liabilities', owed.slice(-1)),
    row(29, 'Common capital stock', M),
    ...withTotal([row(32, 'Surplus notes'), row(35, 'Unassigned funds', surplus - M)], 37, 'Surplus'),
    row(38, 'Totals of Lines 29, 30 and 37', surplus),
    row(39, 'Totals of Lines 28 and 38', assets),
  ];
}

function historyRows(year, surplus, reserve) {
  const years = (number, caption, ...amounts) => line(number, caption, from(1, ...amounts));
  return [
    ...withTotal([years(1, 'Ordinary - whole life', 1_200_000), years(6, 'FEGLI/SGLI')], 7),
    years(13, 'Total'),
    years(20, 'Total'),
    years(26, 'Asset valuation reserve', reserve),
    years(27, 'Capital', M),
    years(28, 'Surplus', surplus - M),
    years(30, 'Total adjusted capital', surplus + reserve + M, 95 * M, 90 * M, 85 * M, 80 * M),
    years(31, 'Authorized control level risk-based capital', 12.5 * M, 12 * M, 11 * M, 10 * M, 9 * M),
    years(year < 2025 ? 50 : 49, 'Total of above'),
  ];
}

function reserveRows() {
  const kinds = [
    [120 * M, 20 * M],
    [800 * M, 200 * M],
    [0, 0],
  ].map(([gross, ceded], at) =>
    [
      ['7', 'Totals (Gross)', gross],
      ['8', 'Reinsurance ceded', ceded],
      ['9', 'Totals (Net)', gross - ceded],
    ].map(([digit, caption, amount]) => line(`0${at + 1}9999${digit}`, caption, { 2: amount, 4: amount })),
  );
  return [
    ...kinds.flat(),
    total(
      9999999,
      'Totals (Net)',
      kinds.map((rows) => rows[2]),
    ),
  ];
}

function withdrawalRows(title, [adjusted, charged, free, locked], ceded) {
  const row = (number, caption, amount) => line(number, caption, { 1: amount * M, 4: amount * M });
  const gross = adjusted + charged + free + locked;
  return [
    { text: title },
    { columnNames: ['General Account', 'With Guarantees', 'Nonguaranteed', 'Total'] },
    line('(1)', 'Subject to discretionary withdrawal'),
    row('a', 'With market value adjustment', adjusted),
    row('b', 'At book value less current surrender charge of 5% or more', charged),
    row('c', 'At fair value', 0),
    row('d', 'Total with market value adjustment or at fair value', adjusted + charged),
    row('e', 'At book value without adjustment', free),
    row('(2)', 'Not subject to discretionary withdrawal', locked),
    row('(3)', 'Total (gross)', gross),
    row('(4)', 'Reinsurance ceded', ceded),
    row('(5)', 'Total (net)', gross - ceded),
  ];
}

function questionRows() {
  const ask = (number, text, amount) => ({ text: `${number} ${text} $ ${amount ? amount.toLocaleString('en') : ''}` });
  const restricted = [
    'Subject to repurchase agreements',
    'Subject to reverse repurchase agreements',
    'Subject to dollar repurchase agreements',
    'Subject to reverse dollar repurchase agreements',
    'Placed under option agreements',
    'Letter stock',
    'FHLB Capital Stock',
    'On deposit with states',
    'On deposit with other regulatory bodies',
    'Pledged as collateral - excluding FHLB',
    'Pledged as collateral to FHLB',
    'Other',
  ];
  const captions = [
    'Net Amount in Force',
    'Exhibit 5 Life Reserves',
    'Separate Account Reserves',
    'Net Modco Reserves',
    'Life Reserves',
    'Life Net Amount at Risk',
  ];
  const amounts = (first) => (first === 9 ? [400 * M, 10 * M, 0, 0, 10 * M, 390 * M] : []);
  return [
    ask('25.04', 'Report amount of collateral for conforming programs', 7 * M),
    ask('25.05', 'Report amount of collateral for other programs'),
    ...restricted.map((text, at) => ask(`26.${21 + at}`, text, { 7: 3 * M, 10: 40 * M }[at])),
    ask('10.01', 'Modified Coinsurance Assumed Reserves'),
    ...[3, 9, 17, 23, 29].flatMap((first) =>
      captions.map((text, at) => ask(`10.${String(first + at).padStart(2, '0')}`, text, amounts(first)[at])),
    ),
  ];
}

/** A made-up insurer's statement, as sheets by name. It has $1,050 million invested, of which a fifth is withheld from reinsurers. */
export function sample({ year = 2024, name = 'Sample Life Insurance Company', subsidiaries = [], modco = 0 } = {}) {
  const lifeAffiliates = subsidiaries.length * 90 * M;
  const [assets, bonds, equity] = [assetRows(lifeAffiliates), defaultRows(year), equityRows(year, lifeAffiliates)];
  const rollForward = rollForwardRows([find(bonds, 34), find(bonds, 58), find(equity, 17), equity.at(-1)]);
  const reserve = rollForward.at(-1).cells[7];
  const liabilities = liabilityRows(assets.at(-1).cells[3], reserve, modco);
  const inForce = (number, caption, thousands) => line(number, caption, { 4: thousands, 10: thousands });
  const payout = (number, caption) => line(number, caption, { 1: 600 * M, 2: 560 * M, 6: 40 * M });
  const premiums = (number, caption, share) =>
    line(number, caption, { 1: 'L', 2: 10 * M * share, 3: 90 * M * share, 6: 100 * M * share });
  const type = (number, caption, millions) => line(number, caption, { 2: millions * M, 7: millions * M });
  const avr = ['Asset Valuation Reserve', 'Basic Contribution, Reserve Objective and Maximum Reserve Calculations'];
  const sheet = (headings, columns, rows, more) => ({ headings, columns, rows, ...more });

  const sheets = {
    assets: sheet(['Assets'], 4, assets),
    liabilities: sheet(['Liabilities, Surplus and Other Funds'], 2, liabilities),
    annuities: sheet(['Analysis of Increase in Reserves During the Year - Individual Annuities'], 7, [
      payout(1, 'Reserve, prior year'),
      payout(8, 'Totals'),
      payout(15, 'Reserve December 31 of current year'),
    ]),
    groupAnnuities: sheet(['Analysis of Increase in Reserves During the Year - Group Annuities'], 0, [
      { text: 'NONE' },
    ]),
    reserves: sheet(['Exhibit 5 - Aggregate Reserve for Life Contracts'], 6, reserveRows()),
    withdrawals: sheet(
      ['Notes to the Financial Statements'],
      0,
      [
        { text: '32. Analysis of Annuity Actuarial Reserves by Withdrawal Characteristics' },
        ...withdrawalRows('A. Individual Annuities', [200, 400, 160, 40], 200),
        { text: 'B. Group Annuities - None' },
        ...withdrawalRows('C. Deposit-Type Contracts', [0, 0, 0, 50], 0),
      ],
      { width: 4 },
    ),
    questions: sheet(['General Interrogatories'], 0, questionRows()),
    history: sheet(['Five-Year Historical Data'], 5, historyRows(year, find(liabilities, 38).cells[1], reserve)),
    lifeInsurance: sheet(['Exhibit of Life Insurance', '($000 Omitted for Amounts of Life Insurance)'], 10, [
      inForce(1, 'In force end of prior year', 1_200_000),
      inForce(9, 'Totals', 1_200_000),
      inForce(21, 'In force end of year', 1_200_000),
      inForce(22, 'Reinsurance ceded', 200_000),
      inForce(23, 'Line 21 minus Line 22', 1_000_000),
    ]),
    rollForward: sheet(['Asset Valuation Reserve', 'Default Component Equity Component'], 7, rollForward),
    avrDefault: sheet([...avr, 'Default Component'], 10, bonds),
    avrEquity: sheet([...avr, 'Equity and Other Invested Asset Component'], 10, equity),
    assumed: sheet(['Schedule S - Part 1 - Section 1'], 0, [{ text: 'N O N E' }]),
    healthAssumed: sheet(
      [],
      0,
      ['Schedule F', 'Schedule H', 'Schedule S - Part 2', 'Schedule S - Part 1 - Section 2'].flatMap((text) => [
        { text },
        { text: 'NONE' },
      ]),
    ),
    ceded: sheet(
      ['Schedule S - Part 3 - Section 1'],
      15,
      withTotal([line(4599999, 'Total General Account', { 14: modco, 15: 210 * M })], 9999999),
    ),
    premiums: sheet(['Schedule T - Premiums and Annuity Considerations'], 7, [
      premiums(1, 'Alabama', 0.25),
      premiums(16, 'Iowa', 0.75),
      premiums(59, 'Subtotal', 1),
      premiums(95, 'Totals (Direct Business)', 1),
      premiums(96, 'Plus reinsurance assumed', 0),
      premiums(97, 'Totals (All Business)', 1),
      premiums(98, 'Less reinsurance ceded', 0.25),
      premiums(99, 'Totals less Reinsurance Ceded', 0.75),
    ]),
    owners: sheet(
      ['Schedule Y', 'Part 3 - Ultimate Controlling Party'],
      4,
      [
        { texts: ['Insurers in Holding Company', 'Owners'] },
        ...subsidiaries.map((subsidiary) => ({ texts: [subsidiary, name.replace('Company', 'Co.'), '100.000', 'NO'] })),
        { texts: [name, 'Sample Holdings', '100.000', 'NO'] },
      ],
      { isText: true },
    ),
    bondTypes: sheet(
      ['Schedule D - Part 1A - Section 2'],
      12,
      withTotal(
        [
          type('12.01', 'Issuer Obligations', 680),
          type('12.02', 'Residential Mortgage-Backed', 140),
          type('12.03', 'Commercial Mortgage-Backed', 0),
          type('12.04', 'Other Loan-Backed', 0),
        ],
        '12.09',
      ),
    ),
  };
  if (year >= 2025) {
    const kinds = (number) =>
      number < 28
        ? 'Corporate Bonds'
        : ({ 28: 'Residential', 30: 'Residential', 32: 'Residential', 33: 'Residential' }[number] ??
          (number < 36 ? 'Commercial' : number < 38 ? 'CLOs' : 'Asset-Backed'));
    const classes = (number, [one, two]) =>
      withTotal([type(`${number}.1`, 'NAIC 1', one), type(`${number}.2`, 'NAIC 2', two)], `${number}.7`);
    const held = { 8: [380, 240], 32: [140, 0], 36: [0, 60] };
    const rows = range(1, 51).flatMap((number) => [
      line(number, `${kinds(number)} Mortgage`),
      ...(held[number] ? classes(number, held[number]) : []),
    ]);
    sheets.bondTypes = sheet(['Schedule D - Part 1A'], 12, [...rows, ...classes(52, [520, 300])]);
  }
  return { year, name, sheets, lineOn: (sheetName, number) => find(sheets[sheetName].rows, number) };
}
