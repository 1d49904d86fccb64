import { expect, it } from 'vitest';
import { Book } from './book';
import { Trading } from './overlay/trades';

const book = Book.of(
  [
    ['99101AAA5', 'Alder Rail Co/The Senior Unsecured'],
    ['99101AAB3', 'Alder Rail Co/The SR NT 5.1% 2040'],
    ['99105AAA7', 'ALDER RAIL COMPANY 144A'],
    ['99102AAA4', 'Birch Power & Light Inc First Mortgage'],
    ['99103AAA2', 'Cedar Motor Co'],
    ['99104AAA0', 'Cedar Motor Credit LLC'],
    ['99106AAA5', 'DOGWOODINTERNATIONALBANK SENIOR'],
    ['99107AAA3', 'Élan Intl Hldgs SA'],
  ].map(([cusip, description]) => ({ cusip, description, designation: '2.B', carryingValue: '100' })),
);

function sell(issuer) {
  const trading = new Trading(book);
  trading.sell({ issuer }, 'sell');
  return {
    sold: 800 - trading.book.carryingValue.toNumber(),
    said: trading.notices.map(({ message }) => message).join(),
  };
}

it.each([
  ['Alder Rail', 300],
  ['the alder rail company', 300],
  ['alder', 300],
  ['Birch Power and Light', 100],
  ['BIRCH PWR & LIGHT, INC.', 100],
  ['Dogwood International', 100],
  ['Elan International Holdings', 100],
  ['99101A', 200],
])('finds %s', (name, amount) => {
  expect(sell(name).sold).toBe(amount);
});

it.each([
  ['Fir', 1],
  ['Fannie Mae', 110],
  ['Federal National Mortgage Association', 110],
  ['Ginnie Mae', 1000],
])('finds %s by a web name or under any of an agency’s names', (issuer, amount) => {
  const names = ['Fir.com Inc', 'FNMA Pool AB1234', 'Fannie Mae Pool CD5678', 'Government National Mortgage Assn'];
  const trading = new Trading(
    Book.of(names.map((description, at) => ({ description, designation: '1.A', carryingValue: String(10 ** at) }))),
  );
  trading.sell({ issuer }, 'sell');
  expect(1111 - trading.book.carryingValue.toNumber()).toBe(amount);
});

it('says which issuer a part of a name was taken for, and which a whole name leaves out', () => {
  expect(sell('Birch').said).toContain('taken to mean "Birch Power & Light Inc" ($100)');
  expect(sell('Cedar Motor')).toEqual({
    sold: 100,
    said: expect.stringContaining('not include these issuers: "Cedar Motor Credit LLC"'),
  });
});

it('refuses a name that fits several issuers, or none, with suggestions', () => {
  expect(() => sell('Cedar')).toThrow(/several issuers: "Cedar Motor Co".*"Cedar Motor Credit LLC"/);
  expect(() => sell('Adler Rail')).toThrow(/nearest are "Alder Rail Co"/);
  expect(() => sell('Ald')).toThrow('No issuer');
});

it('downgrades a share of a selection, which stays the issuer’s and can be selected again', () => {
  const trading = new Trading(book);
  trading.downgrade({ issuer: 'Birch', percent: '30', notches: 3 }, 'downgrade');
  trading.sell({ issuer: 'Birch', designation: '3', percent: '50' }, 'sell');
  const lots = trading.book.holdings.filter(({ cusip }) => cusip === '99102AAA4');
  expect(lots.map(({ designation, carryingValue, issuerKey }) => [designation, carryingValue, issuerKey])).toEqual([
    ['2.B', '70', 'cusip:99102A'],
    ['3.B', '15', 'cusip:99102A'],
  ]);
});
