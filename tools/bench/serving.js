import { join } from 'node:path';
import { AS_OF, scheduleD } from './data.js';
import { assess, folder, IMPORT, percentile, report, timed, withBallast, write } from './measure.js';

const WHAT_IF = `{
  whatIf(filing: { company: "trader" }, changes: { buy: [{ issuer: "Sample Rail", designation: "2.B", carryingValue: "5000000" }] }) {
    figures(keys: ["naic.bonds.total"]) { change }
  }
}`;
const SMALL = '{ compare(companies: ["trader"], keys: ["naic.bonds.total"]) { rows { cells { value } } } }';

export const serving = () =>
  withBallast(`file:${join(folder, 'serving.db')}`, async (ask) => {
    const send = (company, text) =>
      ask(IMPORT, { input: { company, asOf: AS_OF, files: [{ name: 'book.csv', text }] } });
    const book = scheduleD(10_000);
    await send('trader', book);
    const file = write('trader.csv', book);
    await timed(10, () => ask(WHAT_IF));
    const [trade, afresh] = [await timed(21, () => ask(WHAT_IF)), await timed(5, () => assess(file, '--as-of', AS_OF))];
    report('A what-if trade on 10,000 bonds', trade.ms, 'assessing the file', afresh.ms);

    async function slowest(goesOn) {
      const times = [];
      while (goesOn(times.length)) times.push((await timed(1, () => ask(SMALL))).ms);
      return percentile(times, 0.99);
    }
    await slowest((count) => count < 300);
    const idle = await slowest((count) => count < 1000);
    let isImporting = true;
    const importing = send('large', scheduleD(100_000)).finally(() => (isImporting = false));
    const [busy] = await Promise.all([slowest(() => isImporting), importing]);
    report('A small query during a 100,000-row import, 99th percentile', busy, 'idle', idle);
  });
