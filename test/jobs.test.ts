import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { workspace } from './ballast';

const ballast = workspace();
const ON_TIME = { timeout: 50_000, interval: 100 };
let server;
let other;

beforeAll(async () => {
  await ballast.run('import', 'examples/filings/harbor-2024.yaml');
  [server, other] = await Promise.all([ballast.serve(), ballast.serve()]);
});

const start = async (mutation, variables) => Object.values(await server.data(mutation, variables))[0].job.id;
const job = async (id, fields = '', asked = server) =>
  (await asked.data(`{ job(id: "${id}") { state percent errors { code } ${fields} } }`)).job;

async function ended(id, fields) {
  await expect.poll(async () => (await job(id)).state, ON_TIME).not.toBe('RUNNING');
  return job(id, fields);
}

it('a simulation shows progress while the server answers, and another process can cancel it', async () => {
  const id = await start('mutation { startBondFactors(assumptions: { trials: 200000 }) { job { id } } }');
  await expect.poll(async () => (await job(id, '', other)).percent, ON_TIME).toBeGreaterThan(0);
  expect(await job(id)).toMatchObject({ state: 'RUNNING' });
  await other.data(`mutation { cancelJob(id: "${id}") { job { id } } }`);
  expect(await ended(id, 'bondFactors { baseFactors { value } }')).toMatchObject({
    state: 'CANCELLED',
    bondFactors: null,
  });
});

it('simulated factors serve as a rule set, the same from the command and the API', async () => {
  const id = await start('mutation { startBondFactors(assumptions: { trials: 1000, seed: 4 }) { job { id } } }');
  const { bondFactors } = await ended(
    id,
    'bondFactors { ruleSet(id: "mine") baseFactors { designation value published } adjustmentFactors { issuers value } }',
  );
  const { stdout } = await ballast.run('bond-factors', '--trials', '1000', '--seed', '4', '--rule-set', 'mine');
  expect(JSON.parse(stdout)).toEqual(JSON.parse(bondFactors.ruleSet));

  const bonds = ballast.write('bonds.csv', 'designation,bacv\n2.B,1000000');
  const assessed = await ballast.run(
    'assess',
    bonds,
    '--as-of',
    '2024-12-31',
    '--issuers',
    '200',
    '--rules',
    ballast.write('mine.json', stdout),
    '--format',
    'csv',
  );
  const [base, size] = [
    bondFactors.baseFactors[8],
    bondFactors.adjustmentFactors.find(({ issuers }) => issuers === 200),
  ];
  expect(base).toMatchObject({ designation: '2.B', published: 0.01523 });
  expect(/^naic.bonds.total,([\d.]+)/m.exec(assessed.stdout)[1] / (1e6 * base.value * size.value)).toBeCloseTo(1, 2);
});

it('a company’s own bonds are simulated beside the formula', async () => {
  const id = await start('mutation { startBookSimulation(filing: { company: "harbor" }) { job { id } } }');
  const { simulatedBook } = await ended(id, 'simulatedBook { issuers carryingValue simulated formula }');
  const byFactors =
    300 * 0.00816 +
    280 * 0.01016 +
    20 * 0.00419 +
    120 * 0.01261 +
    100 * 0.01523 +
    80 * 0.02168 +
    40 * 0.04537 +
    25 * 0.09535;
  expect(simulatedBook).toMatchObject({ issuers: 7, carryingValue: '965000000' });
  expect(Number(simulatedBook.formula)).toBeCloseTo(byFactors * 2.4e6, 2);
  // Seven issuers are far riskier than the formula's capped size factor allows.
  expect(Number(simulatedBook.simulated)).toBeGreaterThan(Number(simulatedBook.formula));
});

it('an import is priced as a job, and a refusal is its errors', async () => {
  const mutation =
    'mutation ($text: String) { startImport(input: { files: [{ name: "f.yaml", text: $text }] }) { job { id } } }';
  const done = await ended(
    await start(mutation, { text: readFileSync('test/cases/pricing-par-bonds.yaml', 'utf8') }),
    'imported { filing { capital { pricing { marketValue { value } } } } }',
  );
  expect(done).toMatchObject({
    state: 'DONE',
    imported: [{ filing: { capital: { pricing: { marketValue: { value: '6000000' } } } } }],
  });
  expect(await ended(await start(mutation, { text: 'format: 9' }))).toMatchObject({
    state: 'FAILED',
    errors: [{ code: 'NEWER_FORMAT' }],
  });
  // The advice survives the worker and the job's row.
  const undated = await ended(await start(mutation, { text: 'format: 1' }), 'errors { message }');
  expect(undated.errors[0].message).toContain('set the argument "asOf"');
});
