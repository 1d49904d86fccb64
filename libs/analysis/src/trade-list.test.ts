import { readTrades, SentFiles } from '@ballast/filing';
import { expect, it } from 'vitest';
import { open } from './cases.test-kit';
import { whatIf } from './what-if';

const ALDER = {
  cusip: '99100AAA6',
  description: 'Alder Power Co 5% 2030',
  designation: '2.B',
  par: 1000,
  carryingValue: 900,
};
const BIRCH = { isin: 'XS1234567896', issuer: 'Birch Foods', designation: '3.A', carryingValue: 400 };

async function traded(...lines) {
  const files = new SentFiles([{ name: 'day.csv', content: Buffer.from(lines.join('\n')) }]);
  const trades = await readTrades('day.csv', files, '2024-12-31');
  const { filing, assessment } = await whatIf(await open({ holdings: [ALDER, BIRCH] }), { trades });
  const holdings = filing.holdings.holdings.map(({ designation, carryingValue }) => `${designation} ${carryingValue}`);
  return {
    holdings,
    codes: assessment.warnings
      .filter(({ file }) => file)
      .map(({ code }) => code)
      .slice(1),
  };
}

it.each([
  [
    'a sale of par, at the book’s own price',
    ['CUSIP,B/S,Quantity,Price,Principal', '99100A-AA-6,S,250,110,275'],
    ['2.B 675', '3.A 400'],
  ],
  ['a sale by ISIN', ['ISIN,Side,Book Value', 'XS1234567896,Sell,(100)'], ['2.B 900', '3.A 300']],
  ['a sale by description', ['Security,Action,Percent', 'Alder Power Co 5% 2030,Sold,50'], ['2.B 450', '3.A 400']],
  ['a sale by traits', ['Side,NAIC,Percent', 'sell,3,25%'], ['2.B 900', '3.A 300']],
  ['a downgrade of a part', ['CUSIP,Side,Par,Notches', '99100AAA6,Downgrade,10,1'], ['2.B 891', '3.A 400', '2.C 9']],
  ['a downgrade', ['Side,Issuer,Notches', 'downgrade,Birch Foods,2'], ['2.B 900', '3.C 400']],
  [
    'a purchase of what is held, on its terms',
    ['ID,CUSIP,Side,Par,Price', 'T1,99100AAA6,Buy,200,98.5'],
    ['2.B 900', '3.A 400', '2.B 197'],
  ],
  ['a purchase with its own rating', ['CUSIP,Side,Cost,S&P', '99100AAA6,Buy,50,A'], ['2.B 900', '3.A 400', '1.F 50']],
  [
    'a swap into the same bond',
    ['CUSIP,Side,Par,Price', '99100AAA6,B,500,100', '99100AAA6,S,1000,100'],
    ['2.B 0', '3.A 400', '2.B 500'],
  ],
  ['a move to a designation', ['Side,CUSIP,New NAIC', 'Downgrade,99100AAA6,3.B'], ['3.B 900', '3.A 400']],
  [
    'shares at a price each',
    ['Side,Issuer,Asset Class,Quantity,Price', 'Buy,Elm,common,10,150'],
    ['2.B 900', '3.A 400', 'undefined 1500'],
  ],
  [
    'a pool factor',
    ['Side,CUSIP,Face,Factor,Price,Principal', 'Sell,99100AAA6,1000,0.5,98,490'],
    ['2.B 450', '3.A 400'],
  ],
  ['the trade, not the position', ['Side,CUSIP,Par,Trade Par', 'Sell,99100AAA6,1000,100'], ['2.B 810', '3.A 400']],
  [
    'an amount beside a price, as par',
    ['Side,CUSIP,Amount,Price,Book Value,NAIC', 'Buy,99100AAA6,1000,31,0,2'],
    ['2.B 900', '3.A 400', '2.B 310'],
  ],
  [
    'a purchase by description',
    ['Side,Description,Cost', 'Buy,Alder Power Co 5% 2030,(70)'],
    ['2.B 900', '3.A 400', '2.B 70'],
  ],
  [
    'a round trip',
    ['CUSIP,Side,Par,Price,NAIC', '99102CAA0,B,500,90,1.G', '99102CAA0,S,100,91,'],
    ['2.B 900', '3.A 400', '1.G 360'],
  ],
])('applies %s', async (_, lines, holdings) => expect(await traded(...lines)).toEqual({ holdings, codes: [] }));

it.each([
  [['CUSIP,Par,Price', '99100AAA6,-500,99'], ['2.B 450', '3.A 400'], 'SIDE_FROM_SIGN'],
  [['CUSIP,Side,Par', '99100AAA6,Buy,10'], ['2.B 900', '3.A 400', '2.B 10'], 'PRICE_ASSUMED'],
  [['CUSIP,Side,Par,Status', '99100AAA6,Sell,10,Canceled'], ['2.B 900', '3.A 400'], 'ROWS_SKIPPED'],
  [['CUSIP,Side,Par (000s)', '99100AAA6,Sell,0.5'], ['2.B 450', '3.A 400'], 'AMOUNTS_SCALED'],
])('says what it assumed of %j', async (lines, holdings, code) =>
  expect(await traded(...lines)).toEqual({ holdings, codes: [code] }),
);

it.each([
  [['CUSIP,Side,Qty,Price,Principal', '99100AAA6,Sell,0.5,100,500'], [[2, /does not fit par/]]],
  [['CUSIP,Side,Par,Cost', '99100AAA6,Buy,2000,97.5'], [[2, /does not fit par/]]],
  [['CUSIP,Side,Par,Notches', '99100AAA6,Downgrade,2000,1'], [[2, /between 0 and 1,000/]]],
  [['CUSIP,Side,NAIC', '99100AAA6,Downgrade,2.B'], [[2, /Give the notches/]]],
  [['CUSIP,Side,Par,Status', '99100AAA6,Sell,10,Working'], [[2, /whether the trade stands/]]],
  [['CUSIP,Side,Par,Entity', '99100AAA6,Sell,10,A', '99100AAA6,Sell,10,B'], [[undefined, /several companies/]]],
  [['CUSIP,Par', '99100AAA6,10'], [[undefined, /which trades are purchases/]]],
  [['CUSIP,Side,Par', '99100AAA6,Hold,10'], [[2, /not one of: buy, sell/]]],
  [['CUSIP,Side,Par', '99100AAA6,Buy,-10'], [[2, /cannot be negative/]]],
  [['CUSIP,Side,Par,Ccy', '99100AAA6,Buy,10,EUR'], [[2, /US dollars/]]],
  [['CUSIP,Side,Principal', '99100AAA6,Sell,10'], [[2, /proceeds/]]],
  [['ISIN,Side,Par', 'XS1234567896,Sell,10'], [[2, /does not give the par/]]],
  [['CUSIP,Side,Par', ',Sell,10'], [[2, /what is traded/]]],
  [
    ['CUSIP,Side,Par', '99100AAA6,Sell,600', '99100AAA6,Sell,600', '99103DAA7,Sell,1', '99102CAA0,Buy,5'],
    [
      [3, /between 0 and 400, the par held/],
      [4, /No holding/],
      [5, /neither a designation nor a rating/],
    ],
  ],
])('refuses %j, by row', async (lines, faults) =>
  expect(traded(...lines)).rejects.toMatchObject({
    faults: faults.map(([row, message]) => ({
      file: 'day.csv',
      ...(row && { row }),
      message: expect.stringMatching(message),
    })),
  }),
);

it('says what it bought and sold, and from which columns', async () => {
  const content = Buffer.from('B/S,CUSIP,Qty,Px\nS,99100AAA6,100,101\nB,99100AAA6,50,102');
  const trades = await readTrades('day.csv', new SentFiles([{ name: 'day.csv', content }]), '2024-12-31');
  const { assessment } = await whatIf(await open({ holdings: [ALDER] }), { trades });
  expect(assessment.warnings[0].message).toBe(
    'Applied 1 purchase carried at $51, 1 sale carried at $90, 0 rating changes. Columns read: B/S as side, CUSIP as cusip, Qty as par, Px as pricePercent.',
  );
});
