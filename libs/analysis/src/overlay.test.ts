import { Book, Portfolio } from '@ballast/book';
import { assess } from '@ballast/capital';
import { InputError } from '@ballast/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { caseOf } from './case';
import { company, millions, open } from './cases.test-kit';
import { whatIf } from './what-if';

/** The oracle: the changed holdings classified from scratch, and added up one by one. */
function afresh({ filing, rules }) {
  const book = Book.of(filing.holdings.toJSON());
  const holdings = Object.assign(Object.create(book), { portfolio: () => new Portfolio(book.holdings) });
  return assess({ ...filing, holdings }, rules);
}

const figuresOf = ({ graph }) => graph.lines.map(({ key, label, value, missing }) => [key, label, value, missing]);

const picks = fc.array(fc.tuple(fc.nat(), fc.constantFrom('id', 'id', 'issuer', 'assetClass', 'designation')), {
  maxLength: 3,
});
const trades = fc.record({
  sold: picks,
  percent: fc.constantFrom('100', '35'),
  downgraded: picks,
  notches: fc.constantFrom(-2, 1, 7),
  bought: fc.array(fc.tuple(fc.nat(), fc.nat(), millions(300)), { maxLength: 3 }),
});

const OF_PRICED = {
  sold: [
    [0, 'id'],
    [1, 'id'],
  ],
  percent: '35',
  downgraded: [[2, 'id']],
  notches: 1,
  bought: [[3, 5, 7e6]],
};

/** Whether the trades were accepted. */
async function agrees(base, { sold, percent, downgraded, notches, bought }) {
  const book = base.filing.holdings;
  const filterOf = ([pick, field]) => {
    const holding = book.holdingAt(pick % book.length);
    return holding[field] ? { [field]: holding[field] } : { assetClass: holding.assetClass };
  };
  const changes = {
    sell: sold.map((pick) => ({ ...filterOf(pick), percent })),
    downgrade: downgraded.map((pick) => ({ ...filterOf(pick), notches })),
    // The terms of one holding, under the issuer of another.
    buy: bought.map(([pick, other, amount]) => ({
      ...book.statedAt(pick % book.length),
      id: undefined,
      issuer: book.statedAt(other % book.length).issuer,
      carryingValue: String(amount),
    })),
  };
  const after = await whatIf(base, changes).catch((error) =>
    error instanceof InputError ? undefined : Promise.reject(error),
  );
  if (!after) return false;
  const expected = afresh(after);
  expect(figuresOf(after.assessment)).toEqual(figuresOf(expected));
  expect(after.assessment.warnings).toEqual(expect.arrayContaining(expected.warnings));
  return true;
}

it('gives every figure that assessing the changed book afresh gives, in made-up companies', async () => {
  let accepted = 0;
  const property = fc.asyncProperty(company, trades, async (filing, some) => {
    accepted += Number(await agrees(await open(filing), some));
  });
  await fc.assert(property, { seed: 11, numRuns: 14 });
  expect(accepted).toBeGreaterThan(9);
});

it('does so in a company with every model, again and again on one book', async () => {
  const { filing, rules } = await open('examples/filings/meridian-2024.yaml');
  const terms = { rating: 'A', carryingValue: '9000000', par: '9000000', couponPercent: '5', maturity: '2031-06-15' };
  const priced = [{}, { callDate: '2028-06-15' }, { assetClass: 'mbs' }, { marketValue: '8800000' }];
  const holdings = Book.of([
    ...priced.map((own, at) => ({ id: `p${at}`, ...terms, ...own })),
    ...filing.holdings.toJSON(),
  ]);
  const base = caseOf({ ...filing, holdings, pricing: {}, curve: [{ termMonths: '12', yieldPercent: '4' }] }, rules);
  const models = new Set(base.assessment.graph.lines.map(({ key }) => key.split('.')[0]));
  expect([...models].sort()).toEqual(['avr', 'book', 'closedBlock', 'convexity', 'fpc', 'naic', 'pricing', 'spLife']);
  let accepted = 0;
  const property = fc.asyncProperty(trades, async (some) => void (accepted += Number(await agrees(base, some))));
  await fc.assert(property, { seed: 13, numRuns: 10, examples: [[OF_PRICED]] });
  expect(accepted).toBeGreaterThan(5);
});
