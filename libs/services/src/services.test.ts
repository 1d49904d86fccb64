import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Access } from './access';
import { Backend } from './backend';
import { asOperator, codeOf, holdLock, importSent, scratch, smallFiling, sql } from './backend.test-kit';

const { folder, newDatabase, write } = scratch();
const BONDS = write('bonds.csv', 'issuer,designation,bacv\nA,6,100');

it('creates no database to assess a file, list what is stored, or reject an import', async () => {
  const backend = await Backend.create(`file:${join(folder, 'never.db')}`);
  const { cases, filings, imports, ruleSets } = backend.servicesFor(Access.operator('me'));
  const { assessment } = await cases.ofFile(BONDS, { asOf: '2024-12-31' });
  expect(assessment.graph.figure('naic.bonds.total').value).toBe('72');
  expect(await filings.byCompany()).toEqual([]);
  expect((await ruleSets.book()).has('naic-2024')).toBe(true);
  expect(await codeOf(imports.import({ files: { paths: [BONDS] } }))).toBe('MISSING_VALUE');
  await backend.close();
  expect(existsSync(join(folder, 'never.db'))).toBe(false);
});

it('stores the same revision from a path as from a sent file', async () => {
  const file = smallFiling('same');
  await asOperator(await newDatabase('same'), async (services) => {
    const [first] = await services.imports.import({ files: { paths: [write(file.name, file.content)] } });
    const [second] = await importSent(services, file);
    expect([first.isNew, second.isNew, first.revision.file]).toEqual([true, false, 'same-2024.json']);
  });
});

describe('access', () => {
  let backend;
  let secret;
  const as = (...access) => backend.servicesFor(new Access('token', ...access));

  beforeAll(async () => {
    const url = await newDatabase('access');
    [, secret] = await asOperator(url, (services) => importSent(services, smallFiling('mine'), smallFiling('secret')));
    backend = await Backend.create(url);
    return () => backend.close();
  });

  const FORBIDDEN_TO_ANY_TOKEN = {
    'assess a path': ({ cases }) => cases.ofFile(BONDS, { asOf: '2024-12-31' }),
    'import a path': ({ imports }) => imports.import({ files: { paths: [BONDS] } }),
    'preview a path': ({ imports }) => imports.preview({ files: { paths: [BONDS] } }),
    'import rates from a path': ({ rates }) => rates.import({ paths: [BONDS] }),
    'add a rule set from a path': ({ ruleSets }) => ruleSets.add({ paths: [BONDS] }),
    'list tokens': ({ tokens }) => tokens.all(),
    'create a token': ({ tokens }) => tokens.create({ name: 'more', canWrite: true }),
    'revoke a token': ({ tokens }) => tokens.revoke('other'),
    'back up': ({ backups }) => backups.backUp(join(folder, 'backup.gz')),
    restore: ({ backups }) => backups.restore(join(folder, 'backup.gz'), { replace: true }),
    restate: ({ restatements }) => restatements.restate(),
  };

  it.each(Object.entries(FORBIDDEN_TO_ANY_TOKEN))('lets no token %s', async (_, work) => {
    expect(await codeOf(work(as(true)))).toBe('FORBIDDEN');
  });

  it('refuses another company’s revision, however it was obtained', async () => {
    const { assessments, filings } = as(true, ['mine']);
    const { revision } = secret;
    const attempts = [
      assessments.whole([{ revision }]),
      assessments.values([{ revision }], ['naic.bonds.total']),
      filings.smallDocuments([revision]),
    ];
    expect(await Promise.all(attempts.map(codeOf))).toEqual(['FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN']);
  });

  it('stores no part of an import that includes another company', async () => {
    const limited = as(true, ['mine']);
    const attempt = importSent(limited, smallFiling('mine', 2023), smallFiling('secret', 2023));
    expect(await codeOf(attempt)).toBe('FORBIDDEN');
    expect((await limited.filings.current(['mine']))[0].map(({ asOf }) => asOf)).toEqual(['2024-12-31']);
  });
});

describe('while another process holds the write lock', () => {
  const QUESTION = { keys: ['naic.bonds.carryingValue'], rules: 'naic-2018' };
  const valueOf = async ({ comparisons }) => (await comparisons.trend(QUESTION))[0].points[0].value;
  const savedCount = async (url) =>
    (await sql(url, `SELECT 1 FROM "Assessment" WHERE "rules" = 'naic-2018'`))[0].length;

  async function locked(name) {
    const url = await newDatabase(name);
    await asOperator(url, (services) => importSent(services, smallFiling('a')));
    return { url, release: await holdLock(url, 'a') };
  }

  it('a read that needs a new assessment is answered, and the assessment is saved afterward', async () => {
    const { url, release } = await locked('later');
    await asOperator(url, async (services) => {
      expect([await valueOf(services), await savedCount(url)]).toEqual(['100', 0]);
      await release();
      await expect.poll(() => savedCount(url), { timeout: 20_000 }).toBe(1);
    });
  });

  it('a command exits without saving, and restating reports that it could not save', async () => {
    const { url, release } = await locked('never');
    onTestFinished(release);
    expect(await asOperator(url, valueOf)).toBe('100');
    const outcome = await asOperator(url, ({ restatements }) => restatements.restate('naic-2018'), { lockWaitMs: 50 });
    expect(outcome).toMatchObject({ restated: 0, failures: [{ code: 'DATABASE_BUSY' }] });
  });
});

it('fetches a book once for all its pages', async () => {
  let statements = 0;
  const onStatement = () => (statements += 1);
  const work = async (services) => {
    await importSent(services, smallFiling('a'));
    const subject = await services.cases.stored({ company: 'a' });
    const counts = [];
    for (const key of ['naic.bonds.total', 'naic.bonds.carryingValue']) {
      statements = 0;
      await services.analysis.holdings({ subject, key, range: { size: 1 } });
      counts.push(statements);
    }
    return counts;
  };
  // One for the book, and one for its assessment.
  expect(await asOperator(await newDatabase('pages'), work, { onStatement })).toEqual([2, 0]);
});

it('never serves what another engine computed', async () => {
  const url = await newDatabase('engines');
  vi.stubGlobal('BUILT_ENGINE_VERSION', 'older');
  onTestFinished(() => vi.unstubAllGlobals());
  vi.resetModules();
  const older = await import('./backend.test-kit');
  await older.asOperator(url, (services) => importSent(services, smallFiling('old')));
  await sql(url, `UPDATE "FigureValue" SET "value" = '999'`);

  const [series] = await asOperator(url, ({ comparisons }) => comparisons.trend({ keys: ['naic.bonds.total'] }));
  expect(series.points.map(({ value }) => value)).toEqual(['72']);
  expect(await sql(url, `SELECT 1 FROM "FigureValue" WHERE "value" = '999'`)).toEqual([[]]);
});
