import { readStatement } from '@ballast/statement';
import { LAYOUTS, printed, sample } from '@ballast/statement/test-kit';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { workspace } from './ballast';

const pdf = await printed(sample());

describe('on a worker', () => {
  const worker = pathToFileURL('dist/pdf-worker.js');

  it('reading shows its progress', async () => {
    const shares = [];
    const { content } = await readStatement('s.pdf', pdf, { worker, onProgress: (share) => shares.push(share) });
    expect([content.asOf, shares.length > 10, shares.at(-1)]).toEqual(['2024-12-31', true, 1]);
  });

  it('reading stops when its time is up', async () => {
    await expect(readStatement('s.pdf', pdf, { worker, limits: { seconds: 0 } })).rejects.toThrow(
      /took over 0 seconds/,
    );
  });
});

describe('importing statements', () => {
  const { run, write } = workspace();

  it('stores each company with its history, and a parent after its subsidiary', async () => {
    const known =
      'format: 1\ncompany: { id: ours, name: Sample Life Ins. Co. }\nasOf: 2022-12-31\nnaic: { reported: { totalAdjustedCapital: 7, authorizedControlLevel: 1 } }';
    await run('import', write('known.yaml', known));
    const parent = await printed(
      sample({ name: 'Parent Life', subsidiaries: ['Sample Life Insurance Company'] }),
      LAYOUTS.sideways,
    );
    const { stderr } = await run('import', write('a.pdf', parent), write('b.PDF', pdf));
    expect(stderr).toContain('are from the filing of ours as of 2024-12-31');

    const { stdout } = await run(
      'query',
      '{ trend(companies: ["ours"], keys: ["naic.totalAdjustedCapital"]) { points { value } } }',
    );
    // The filing that was there for 2022 stays.
    expect(JSON.parse(stdout).data.trend[0].points.map(({ value }) => value)).toEqual([
      '80000000',
      '85000000',
      '7',
      '95000000',
      '101000000',
    ]);
  });

  it('a Schedule D that follows leaves the other assets, and the result can be exported', async () => {
    const bonds = write(
      'd.csv',
      'issuer,designation,bacv\nUS Treasury,1.A,100000000\nA,1.A,400000000\nB,2.B,300000000',
    );
    await run('import', bonds, '--company', 'ours', '--as-of', '2024-12-31');
    const exported = write('ours.yaml', (await run('export', 'ours')).stdout);
    const { stdout } = await run('assess', exported, '--format', 'csv');
    expect(stdout).toMatch(/^naic.bonds.issuers,2,[^]*^naic.tieOut.unexplained,0,/m);
  });
});
