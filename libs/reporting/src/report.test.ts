import { assessed } from '@ballast/capital/test-kit';
import { beforeAll, expect, it } from 'vitest';
import { assessmentTable } from './assessment-table';
import { htmlReport } from './html/report';

let subject;
beforeAll(async () => {
  const { graph } = await assessed({ holdings: [{ issuer: 'A', designation: '2.B', carryingValue: 1_000_000 }] });
  subject = { graph, name: 'Acme', asOf: '2024-12-31', rules: 'naic-2024', warnings: [] };
});

it('prints a page’s lines as a grid, and its own figures as a list', () => {
  const table = assessmentTable(subject.graph, false);
  // 1,000,000 × 0.01523, and × 2.40
  expect(table).toMatch(/2\.B +1,000,000 +0\.01523 +15,230$/m);
  expect(table).toMatch(/Total bond RBC +36,552 +naic\.bonds\.total$/m);
});

it('shows a page’s own factor in HTML, and not each line’s', () => {
  const page = htmlReport(subject);
  expect(page).toContain('<td>2.4</td>');
  expect(page).not.toContain('<td>0.01523</td>');
});
