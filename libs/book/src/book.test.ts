import { totalOf } from '@ballast/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Book } from './book';
import { filledIn } from './classify';
import { Trading } from './overlay/trades';
import { Portfolio } from './portfolio';

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const amount = fc.oneof(
  fc.constantFrom('0', '100', '250.5', '-40', '0.000000000001', '123456789012345678.123456789'),
  fc.integer({ min: 1, max: 1e12 }).map((cents) => String(cents / 100)),
);

/** Few enough names and numbers that holdings are often linked, in every way that joins two issuers. */
const stated = fc
  .record({
    cusip: maybe(
      '99100AAA6',
      '99100AAB4',
      '99102CAA0',
      '99103DAA7',
      '912828ZQ6',
      '3140XAAA0',
      'BL1234567',
      'G1234#AA1',
    ),
    id: maybe(undefined, 'a', 'b', '037833AK6'),
    issuer: maybe(undefined, undefined, 'Alder Power Co', 'Birch Foods', 'Cedar Inc', 'various'),
    description: maybe(
      'Alder Power Co 5% 2030',
      'ALDER POWER CO',
      'Cedar Inc Notes',
      'US Treasury',
      'Elm CLO 2021-1 A',
    ),
    assetClass: maybe(undefined, undefined, 'commonStock', 'commercialMortgage', 'treasury'),
    bondType: maybe(undefined, 'assetBacked'),
    designation: maybe('1.A', '1', '2.B', '4.C'),
    spRating: maybe(undefined, 'A', 'BB'),
    callDate: maybe(undefined, '2030-01-01'),
    segment: maybe('x'),
    carryingValue: amount,
    par: fc.option(amount, { nil: undefined }),
  })
  .map((holding) => JSON.parse(JSON.stringify(holding)));
const list = fc.array(stated, { minLength: 1, maxLength: 14 });

const QUESTIONS = [
  {},
  { backing: ['none', 'agency'], designation: ['4.C', '1.A', null] },
  { assetClass: ['clo', 'bond'], segment: [null] },
  { issuerKey: [null] },
  { issuerKey: ['name:cedarinc', 'cusip:99100A'], callable: [null] },
  { par: [null, '100'] },
  { position: [3, 0, 15] },
];

const answersOf = (portfolio) =>
  QUESTIONS.map((criteria) => {
    const held = portfolio.where(criteria);
    const exposures = Portfolio.exposures([held]);
    const ranked = [...exposures.largestFirst()];
    return {
      holdings: held.holdings,
      size: held.size,
      totals: ['carryingValue', 'par'].map((measure) => held.total('', measure).value?.toFixed()),
      hasValue: held.hasValue,
      designations: held.distinct('designation').sort(),
      issuers: exposures.count,
      sizes: ranked.map(({ size }) => size.toFixed()),
      exposures: Object.fromEntries(ranked.map(({ issuerKey, size }) => [issuerKey, size.toFixed()])),
      named: held.named('99100AAA6'),
      ofIssuer: held.ofIssuer('Alder Power Co'),
    };
  });

it('gives back what was stated, and classifies each holding as it would alone', () => {
  const property = fc.property(list, (holdings) => {
    const book = Book.of(holdings);
    expect(book.toJSON()).toEqual(holdings);
    expect(book.holdings).toMatchObject(holdings.map((given) => ({ ...given, ...filledIn(given) })));
    expect(book.carryingValue).toEqual(totalOf(holdings.map(({ carryingValue }) => carryingValue)));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it('answers from its totals, under any trades, as a list of the changed holdings does', () => {
  const trade = fc.record({
    at: fc.nat(),
    percent: fc.constantFrom('100', '37'),
    notches: fc.constantFrom(0, 0, 9, -9),
  });
  const round = fc.record({ trades: fc.array(trade, { maxLength: 4 }), bought: fc.array(stated, { maxLength: 3 }) });
  const property = fc.property(list, fc.array(round, { maxLength: 2 }), (holdings, rounds) => {
    let book = Book.of(holdings);
    for (const { trades, bought } of rounds) {
      const trading = new Trading(book);
      for (const { at, percent, notches } of trades) {
        const { position, designation, backing } = trading.book.holdingAt(at % book.length);
        const exactly = { position: [position] };
        if (notches && designation && backing !== 'government') trading.downgrade({ exactly, notches }, '');
        else trading.sell({ exactly, percent }, '');
      }
      book = trading.book.withPurchases(bought);
    }
    const afresh = Book.of(book.toJSON());
    expect(book.holdings).toEqual(afresh.holdings);
    expect(book.warnings).toEqual(afresh.warnings);
    expect(answersOf(book.portfolio())).toEqual(answersOf(new Portfolio(afresh.holdings)));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

it('ranks past its first few hundred issuers, when trades take those away', () => {
  const book = Book.of(Array.from({ length: 600 }, (_, at) => ({ issuer: `I${at}`, carryingValue: String(at + 1) })));
  const trading = new Trading(book);
  for (let at = 300; at < 600; at += 1) trading.sell({ issuer: `I${at}` }, '');
  const exposures = Portfolio.exposures([trading.book.portfolio()]);
  expect(exposures.count).toBe(300);
  expect([...exposures.largestFirst()].map(({ size }) => Number(size))).toEqual(
    Array.from({ length: 300 }, (_, at) => 300 - at),
  );
});
