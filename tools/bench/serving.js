import { join } from 'node:path';
import { AS_OF, scheduleD } from './data.js';
import { folder, IMPORT, percentile, report, timed, withBallast } from './measure.js';

const SMALL = '{ compare(companies: ["trader"], keys: ["naic.bonds.total"]) { rows { cells { value } } } }';

export const serving = () =>
  withBallast(`file:${join(folder, 'serving.db')}`, async (ask) => {
    const send = (company, text) =>
      ask(IMPORT, { input: { company, asOf: AS_OF, files: [{ name: 'book.csv', text }] } });
    await send('trader', scheduleD(10_000));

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
