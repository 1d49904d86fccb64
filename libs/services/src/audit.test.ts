import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { Access } from './access';
import { Backend } from './backend';
import { codeOf, importSent, POSTGRESQL, scratch, smallFiling, sql } from './backend.test-kit';

const { folder, newDatabase } = scratch();
const sent = (name, text) => ({ sent: [{ name, content: Buffer.from(text) }] });
let url;
let backend;
let operator;

beforeAll(async () => {
  url = await newDatabase('audit');
  backend = await Backend.create(url);
  operator = backend.servicesFor(Access.operator('user test'));
  return () => backend.close();
});

const trailOf = async ({ audit }, question = {}) =>
  (await audit.page(question, 100))
    .map(({ by, kind, companyId, asOf, target }) => [by, kind, companyId, asOf, target].filter(Boolean).join(', '))
    .reverse();

it('records every kind of change, and nothing that changed nothing', async () => {
  const loader = backend.servicesFor(new Access('token loader'));
  const rates = sent('rates.csv', 'Date,10 Yr\n2024-12-31,4.5');
  const rules = { paths: ['examples/stricter-bbb.yaml'] };
  await importSent(loader, smallFiling('acme'), smallFiling('zenith'));
  await importSent(loader, smallFiling('acme'));
  await loader.whatIfs.save({ company: 'acme' }, { sell: [{ percent: '50' }] }, 'plan');
  await loader.companies.rename('acme', 'Acme Life');
  await loader.peerGroups.set('peers', ['acme']);
  await loader.peerGroups.delete('peers');
  await loader.rates.import(rates);
  await loader.rates.import(rates);
  await operator.ruleSets.add(rules);
  await operator.ruleSets.add(rules);
  await loader.ruleSets.delete('stricter-bbb');
  await operator.tokens.create({ name: 'analyst', canWrite: false });
  await operator.tokens.revoke('analyst');
  await loader.filings.delete('plan', '2024-12-31');
  await loader.companies.delete('plan');
  expect(await codeOf(loader.companies.delete('plan'))).toBe('UNKNOWN_COMPANY');
  await operator.backups.backUp(join(folder, 'backup.gz'));
  await operator.backups.restore(join(folder, 'backup.gz'), { replace: true });

  expect(await trailOf(operator)).toEqual([
    'token loader, importFiling, acme, 2024-12-31',
    'token loader, importFiling, zenith, 2024-12-31',
    'token loader, saveWhatIf, plan, 2024-12-31',
    'token loader, renameCompany, acme',
    'token loader, setPeerGroup, peers',
    'token loader, deletePeerGroup, peers',
    'token loader, importRates',
    'user test, addRuleSet, stricter-bbb',
    'token loader, deleteRuleSet, stricter-bbb',
    'user test, createToken, analyst',
    'user test, revokeToken, analyst',
    'token loader, deleteFiling, plan, 2024-12-31',
    'token loader, deleteCompany, plan',
    'user test, restore, acme',
    'user test, restore, zenith',
    'user test, restore',
  ]);
  expect(JSON.stringify(await operator.audit.page({}, 100))).not.toMatch(/Acme Life|\.json|\.csv/);
});

it('shows a limited token only its own companies’ entries', async () => {
  const limited = backend.servicesFor(new Access('token', false, ['zenith']));
  expect(await trailOf(limited)).toEqual([
    'token loader, importFiling, zenith, 2024-12-31',
    'user test, restore, zenith',
  ]);
  expect([await limited.audit.count({}), await limited.audit.count({ company: 'acme' })]).toEqual([2, 0]);
  expect(await trailOf(limited, { company: 'acme' })).toEqual([]);
});

it('selects by time, a date being the whole day', async () => {
  const [first] = (await operator.audit.page({}, 100)).reverse();
  const day = first.at.slice(0, 10);
  expect(await operator.audit.page({ from: day, to: day }, 100)).toContainEqual(first);
  expect(await operator.audit.count({ to: new Date(Date.parse(first.at) - 1).toISOString() })).toBe(0);
  expect(await operator.audit.count({ from: '2999-01-01' })).toBe(0);
});

it('leaves nothing of a deleted company but its id in the trail', async () => {
  async function finished(text, options) {
    const { id } = await operator.imports.start({
      files: sent('SECRET.csv', text),
      options: { asOf: '2024-12-31', ...options },
    });
    await expect.poll(async () => (await operator.jobs.find(id)).state, { timeout: 30_000 }).not.toBe('running');
    return id;
  }
  const done = await finished('issuer,designation,bacv\nSECRET Rail,6,100', { company: 'hidden', name: 'SECRET Life' });
  const failed = await finished('issuer,designation,bacv\nRail,6,SECRET', { company: 'hidden' });
  const { id: others } = await operator.imports.start({ files: { sent: [smallFiling('acme', 2023)] } });
  await expect.poll(async () => (await operator.jobs.find(others)).state, { timeout: 30_000 }).toBe('done');
  await operator.companies.rename('hidden', 'SECRET Mutual');

  expect(await operator.companies.delete('hidden')).toEqual({ warnings: [] });
  expect(await operator.jobs.find(done)).toBeUndefined();
  expect(await operator.jobs.find(failed)).toMatchObject({ state: 'failed', errors: [{ code: 'ERASED' }] });
  expect((await operator.jobs.find(others)).result).toHaveLength(1);
  const tables = ['Company', 'Revision', 'Job', 'PeerGroupMember'].map((table) => `SELECT * FROM "${table}"`);
  expect(JSON.stringify(await sql(url, ...tables))).not.toMatch(/SECRET|hidden/);
  const files = POSTGRESQL ? [] : ['', '-wal'].map((ending) => url.slice('file:'.length) + ending);
  expect(files.filter((file) => readFileSync(file).includes('SECRET'))).toEqual([]);
  expect(await operator.audit.count({ company: 'hidden' })).toBe(3);
});

it.each([
  ['would succeed', '100', { state: 'cancelled' }],
  ['fails', 'SECRET', { state: 'failed', errors: [{ code: 'ERASED' }] }],
])('lets no import job that %s undo a deletion that followed its start', async (_, amount, expected) => {
  await importSent(operator, smallFiling('racing'));
  // Rate history is the job's one call to the services, so it is held there until the company is gone.
  let deleted;
  const days = vi.spyOn(operator.rates, 'days').mockImplementation(async () => {
    deleted = await operator.companies.delete('racing');
    return [];
  });
  onTestFinished(() => days.mockRestore());
  const filing = (year, more) => ({
    name: `${year}.yaml`,
    content: Buffer.from(`format: 1\ncompany: { id: racing }\nasOf: ${year}-12-31\n${more}`),
  });
  const files = [filing(2023, 'pricing: {}'), filing(2024, `holdings: [{ designation: 6, carryingValue: ${amount} }]`)];
  const { id } = await operator.imports.start({ files: { sent: files } });
  await expect.poll(() => operator.jobs.find(id), { timeout: 30_000 }).toMatchObject(expected);
  expect([deleted, await operator.companies.find(['racing'])]).toEqual([{ warnings: [] }, [undefined]]);
});

it('refuses a cursor that is not its own', async () => {
  expect(await codeOf(operator.audit.page({}, 1, 'junk'))).toBe('INVALID_CURSOR');
});

it('cancels a revoked token’s jobs, and stores nothing that it had begun', async () => {
  await operator.tokens.create({ name: 'leaver', canWrite: true });
  const leaver = backend.servicesFor(Access.ofToken({ name: 'leaver', canWrite: true }));
  const { id } = await leaver.jobs.start('import', [], ({ signal }) => once(signal, 'abort'));
  await operator.tokens.revoke('leaver');
  expect((await leaver.jobs.find(id)).state).toBe('cancelled');
  expect(await codeOf(importSent(leaver, smallFiling('late')))).toBe('FORBIDDEN');
  expect(await operator.companies.find(['late'])).toEqual([undefined]);
});

it('says which deleted filings a restore brings back, and checks the file before it advises replacing', async () => {
  const file = join(folder, 'before.gz');
  await importSent(operator, smallFiling('revived', 2023), smallFiling('revived'));
  await operator.backups.backUp(file);
  await operator.filings.delete('revived', '2023-12-31');
  expect(await codeOf(operator.backups.restore(join(folder, 'absent.gz')))).toBe('MALFORMED_FILE');
  const { warnings } = await operator.backups.restore(file, { replace: true });
  expect(warnings[0].message).toMatch(/now back: "revived" as of 2023-12-31\.$/);
});
