import { assess, readFiling } from '@ballast/capital';
import { diskFiles } from '@ballast/filing';
import readExcelFile from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { report } from '../report';
import { disagreements } from './workbook.test-kit';

it('shows every figure to a reader that does not calculate', async () => {
  const { filing } = await readFiling('examples/filings/meridian-2024.yaml', diskFiles);
  const assessment = assess(filing);
  const workbook = await report({ ...assessment, name: 'Acme', asOf: filing.asOf }, 'xlsx');
  expect(disagreements(await readExcelFile(Buffer.from(workbook)), assessment.graph)).toEqual([]);
});
