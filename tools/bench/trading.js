import { join } from 'node:path';
import { AS_OF, scheduleD, times } from './data.js';
import { assess, folder, IMPORT, inTurn, report, timed, withBallast, write } from './measure.js';

const WHAT_IF = `query ($company: ID!, $changes: Changes!) {
  whatIf(filing: { company: $company }, changes: $changes) { figures(keys: ["naic.bonds.total"]) { change } }
}`;
const list = (key, field) => `{ company(id: "large") { filing { capital { figure(key: "${key}") { ${field} } } } } }`;
const LISTS = {
  'A page of marginals': 'holdingMarginals(first: 100) { nodes { marginal holding { cusip } } }',
  'An allocation by designation': 'allocation(by: DESIGNATION) { nodes { label amount } }',
  'A page of an allocation by issuer': 'allocation(by: ISSUER, first: 100) { nodes { label amount } }',
};
/** The server keeps its last eight lists, so going round these makes each one again. */
const KEYS = ['bonds.total', 'bonds.beforeSizeFactor', 'c1o.afterTax', 'c1o.beforeTax'].map((key) => `naic.${key}`);

/** Half of them sales and half purchases, of other securities in each run. */
function tradesOn(book, count, run) {
  const rows = book.split('\n', 1000).slice(1);
  const cusips = times(count, (at) => rows[(run * count + at) % rows.length].split(',')[2]);
  const isSale = (_, at) => (run + at) % 2;
  return {
    sell: cusips.filter(isSale).map((id) => ({ id, percent: '50' })),
    buy: cusips
      .filter((cusip, at) => !isSale(cusip, at))
      .map((cusip) => ({ cusip, designation: '2.B', carryingValue: '5000000' })),
  };
}

export const trading = () =>
  withBallast(`file:${join(folder, 'trading.db')}`, async (ask) => {
    const books = { small: scheduleD(1000), large: scheduleD(100_000) };
    for (const [company, text] of Object.entries(books))
      await ask(IMPORT, { input: { company, asOf: AS_OF, files: [{ name: 'book.csv', text }] } });

    const trade = (company, count) => (run) => ask(WHAT_IF, { company, changes: tradesOn(books[company], count, run) });
    const first = await timed(1, trade('large', 2));
    const works = [trade('small', 1), trade('large', 1), trade('large', 100)];
    await inTurn(10, ...works);
    const [small, one, hundred] = await inTurn(21, ...works);
    report('One trade on 100,000 holdings', one.ms, 'on 1,000', small.ms);
    report('100 trades on 100,000 holdings', hundred.ms, 'one', one.ms);

    const file = write('large.csv', books.large);
    const pages = Object.values(LISTS).map((field) => (run) => ask(list(KEYS[run % KEYS.length], field)));
    await inTurn(4, ...pages);
    const [afresh, ...found] = await inTurn(9, () => assess(file, '--as-of', AS_OF), ...pages);
    Object.keys(LISTS).forEach((work, at) =>
      report(`${work} on 100,000`, found[at].ms, 'assessing the file', afresh.ms),
    );
    report('The first what-if, which loads the book', first.ms, 'assessing the file', afresh.ms);
  });
