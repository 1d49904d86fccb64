import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { workspace } from './ballast';
import { blocks } from './manual';

const ballast = workspace();
const fileOf = (name) => ({ name, text: readFileSync(`examples/${name}`, 'utf8') });
const [RECESSION, PLAN] = [fileOf('recession.yaml'), fileOf('plan.yaml')];
const FILING = 'filing: { company: "meridian" }';
let server;

beforeAll(async () => {
  await ballast.run('import', 'examples/filings/harbor-2024.yaml', 'examples/filings/meridian-2024.yaml');
  server = await ballast.serve();
});

async function resultOf(mutation, variables, fields) {
  const { id } = Object.values(await server.data(mutation, variables))[0].job;
  const job = async () => (await server.data(`{ job(id: "${id}") { state ${fields} } }`)).job;
  await expect.poll(async () => (await job()).state, { timeout: 50_000, interval: 100 }).toBe('DONE');
  return job();
}

it.each(['stress', 'planning'])('the %s page’s query runs', async (name) => {
  const answer = JSON.stringify(await server.data(blocks(name, 'graphql')[0]));
  expect(answer).toMatch(/"(after|excessCapital)":"\d/);
  expect(answer).not.toContain('"stress":null');
});

it('stores a scenario, which the command, a job and a backup all have', async () => {
  await server.data('mutation ($files: [FileInput!]!) { setScenario(files: $files) { errors { code } } }', {
    files: [RECESSION],
  });
  const { stdout } = await ballast.run('stress', 'meridian', '--scenario', 'recession', '--format', 'json');
  const { stressPeers } = await resultOf(
    'mutation { startStressPeers(scenarios: [{ id: "recession" }]) { job { id } } }',
    {},
    'stressPeers { company stress { loss figures { after } } }',
  );
  expect(stressPeers.find(({ company }) => company === 'meridian').stress).toEqual({
    // 70% of a tenth of its 30 million of NAIC 4, 35% of 35 million of stock, and 20% of 45 million of property.
    loss: String(2_100_000 + 12_250_000 + 9_000_000),
    figures: [{ after: JSON.parse(stdout).figures[0].after }],
  });

  const backup = `${ballast.folder}/backup.gz`;
  const stored = async () =>
    (await server.data('{ scenarios { id isBuiltIn } }')).scenarios.filter(({ isBuiltIn }) => !isBuiltIn);
  await ballast.run('backup', backup);
  await server.data('mutation { deleteScenario(id: "recession") { deletedId } }');
  expect(await stored()).toEqual([]);
  await ballast.run('restore', backup, '--replace');
  expect(await stored()).toMatchObject([{ id: 'recession' }]);
});

it('names the line of a fault in a scenario, and reads no file from the server’s disk', async () => {
  const errorsOf = async (text) =>
    (
      await server.data('mutation ($files: [FileInput!]!) { setScenario(files: $files) { errors { code row } } }', {
        files: [{ name: 's.yaml', text }],
      })
    ).setScenario.errors;
  expect(await errorsOf('name: x\ndefault: [{ percent: 140 }]')).toMatchObject([{ row: 2 }]);
  expect(await errorsOf('migration: { matrix: examples/holdings.csv }')).toMatchObject([{ code: 'UNREADABLE_FILE' }]);
});

it('reverses a stress as a job', async () => {
  const { reverseStress } = await resultOf(
    `mutation { startReverseStress(${FILING}, scenario: { id: "bma-financial-crisis" }, level: "400%") { job { id } } }`,
    {},
    'reverseStress { figures { after } }',
  );
  expect(Number(reverseStress.figures[0].after)).toBeCloseTo(4, 5);
});

it('optimizes as a job, and a what-if on its trade list gives the same ratio', async () => {
  const { optimum } = await resultOf(
    `mutation ($plan: [FileInput!]!) { startOptimization(${FILING}, plan: $plan) { job { id } } }`,
    { plan: [PLAN, RECESSION] },
    'optimum { tradeList figures { after } limits { row binds } trades { nodes { side } } }',
  );
  expect(optimum.limits[0]).toEqual({ row: 3, binds: true });
  const { whatIf } = await server.data(
    `query ($file: FileInput!) { whatIf(${FILING}, changes: { trades: { file: $file } }) { figures { after } } }`,
    { file: { name: 'trades.csv', text: optimum.tradeList } },
  );
  expect(whatIf.figures).toEqual(optimum.figures);
  expect(Number(optimum.figures[0].after)).toBeCloseTo(5.75, 5);
});

it('the command optimizes, ranks returns and reverses a stress', async () => {
  const outputs = await Promise.all([
    ballast.run('optimize', 'meridian', '--plan', 'examples/plan.yaml', '--frontier', '0'),
    ballast.run('return-on-capital', 'meridian', '--plan', 'examples/plan.yaml'),
    ballast.run('reverse-stress', 'harbor', '--scenario', 'examples/recession.yaml', '--level', '350%'),
  ]);
  expect(outputs.map(({ stdout }) => stdout)).toEqual([
    expect.stringMatching(/at least 575.00% +575.00%/),
    expect.stringMatching(/Sample Rail +[\d.]+ +5.00/),
    expect.stringContaining('reaches 350.00% at'),
  ]);
});
