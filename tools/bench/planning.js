import { join } from 'node:path';
import { AS_OF, DESIGNATIONS, scheduleD, times } from './data.js';
import { assess, folder, IMPORT, inTurn, report, withBallast, write } from './measure.js';

const STRESS = `query ($scenarios: [ScenarioChoice!]) {
  stressPeers(companies: ["book"], scenarios: $scenarios) { missing stress { figures { before after } } }
}`;
const OPTIMIZE = `query ($plan: [FileInput!]!) {
  optimize(filing: { company: "book" }, plan: $plan) { addedReturn limits { binds value } }
}`;
const asFile = (content) => [{ name: 'file.json', text: JSON.stringify(content) }];

/** The six of the library, and four that differ in each run. */
const scenariosOf = (run) => [
  ...['average-year', 'bad-year', 'two-bad-years', 'bma-one-notch', 'uk-list-2022', 'bma-financial-crisis'].map(
    (id) => ({ id }),
  ),
  ...times(4, (at) => ({
    files: asFile({
      id: `own-${at}`,
      default: [{ designation: '4', percent: 5 + at + run }],
      downgrade: [{ designation: '2', percent: 10 + at + run, notches: 3 }],
    }),
  })),
];

/** Any bond may be sold, at its own yield. */
const planOf = (ratio) => ({
  keep: [{ key: 'naic.ratio', atLeast: ratio }],
  sell: [{ group: 'bonds' }],
  buy: times(200, (at) => ({
    issuer: `Candidate ${at}`,
    designation: DESIGNATIONS[at % 13],
    returnPercent: (4.5 + (at % 13) ** 2 / 40 + (at % 7) / 10).toFixed(3),
    atMost: 100e6,
  })),
  turnover: { atMostPercent: 5 },
});

export const planning = () =>
  withBallast(`file:${join(folder, 'planning.db')}`, async (ask) => {
    const book = scheduleD(10_000);
    const company = { format: 1, company: { id: 'book' }, asOf: AS_OF };
    const capital = { capitalAndSurplus: 30e9 };
    const text = JSON.stringify({
      ...company,
      holdings: 'book.csv',
      naic: {
        capital,
        businessRisk: { lifePremiums: 5e9 },
        interestRateRisk: { reserves: { low: 80e9 } },
        insuranceRisk: { netAmountAtRisk: { individualTerm: 200e9 } },
      },
    });
    write('book.csv', book);
    const file = write('book.json', text);
    await ask(IMPORT, {
      input: {
        files: [
          { name: 'book.json', text },
          { name: 'book.csv', text: book },
        ],
      },
    });

    const stress = (run) => ask(STRESS, { scenarios: scenariosOf(run) });
    const { stressPeers } = await stress(0);
    if (stressPeers.some((one) => one.missing)) throw new Error('A scenario has no result.');
    const free = await ask(OPTIMIZE, { plan: asFile(planOf(0)) });
    const ratio = Number(free.optimize.limits[0].value);
    async function optimize(run) {
      const found = await ask(OPTIMIZE, { plan: asFile(planOf((ratio * (1.01 + run / 1000)).toFixed(4))) });
      if (!found.optimize.limits[0].binds) throw new Error('The ratio does not bind, which would be too easy.');
    }
    await optimize(0);
    const [afresh, scenarios, plan] = await inTurn(7, () => assess(file), stress, optimize);
    report('Ten scenarios on 10,000 bonds', scenarios.ms, 'assessing the file', afresh.ms);
    report('A plan with 200 candidates, which may sell any bond', plan.ms, 'assessing the file', afresh.ms);
  });
