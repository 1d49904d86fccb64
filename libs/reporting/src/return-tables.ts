import type { ReturnOnCapital, ReturnRow } from '@ballast/analysis';
import { Decimal } from '@ballast/core';
import { csvOf, type Rendering, shown } from './analysis-tables';
import { numberTable } from './text-table';
import { fixed, paragraphs } from './planning-text';

const returnCells = (row: ReturnRow): string[] =>
  [row.capitalPercent, row.yieldPercent, row.defaultLossPercent, row.returnOnCapitalPercent].map((value) =>
    fixed(value),
  );
const RETURN_HEADINGS = ['capital, %', 'yield, %', 'default loss, %', 'return on capital, %'];

export function returnRendering(result: ReturnOnCapital, maxRows: number): Rendering {
  const { key, targetRatio, costOfCapitalPercent, excessCapital, rows, candidates, breakEvens } = result;
  const excess = excessCapital && new Decimal(excessCapital);
  const nameOf = ({ label, description = label }: ReturnRow): string =>
    description.startsWith(label) ? description : `${label} ${description}`;
  return {
    table: () =>
      paragraphs(
        `Capital is held at ${shown(targetRatio, 'ratio')} of ${key}.${excess ? ` The company is $${shown(excess.abs().toFixed())} ${excess.lt(0) ? 'short of' : 'above'} that.` : ''}`,
        numberTable([
          ['', 'carrying value', 'capital', ...RETURN_HEADINGS],
          ...rows
            .slice(0, maxRows)
            .map((row) => [nameOf(row), shown(row.carryingValue), shown(row.capital), ...returnCells(row)]),
        ]),
        candidates.length > 0 &&
          numberTable([
            ['Candidates', ...RETURN_HEADINGS],
            ...candidates.map((row) => [row.label, ...returnCells(row)]),
          ]),
        numberTable([
          [
            `Break-even at a cost of capital of ${costOfCapitalPercent}%`,
            'capital, %',
            'default loss, bp',
            'over Treasuries, bp',
            'over BBB+, bp',
          ],
          ...breakEvens.map((row) => [
            row.designation,
            fixed(row.capitalPercent),
            fixed(row.defaultLossBp, 0),
            fixed(row.spreadBp, 0),
            fixed(row.overBbbPlusBp, 0),
          ]),
        ]),
      ),
    csv: () =>
      csvOf(
        [
          'kind',
          'label',
          'description',
          'carryingValue',
          'capital',
          'capitalPercent',
          'yieldPercent',
          'yieldBasis',
          'defaultLossPercent',
          'returnOnCapitalPercent',
        ],
        [...rows.map((row) => ({ ...row, kind: 'held' })), ...candidates.map((row) => ({ ...row, kind: 'candidate' }))],
      ),
  };
}
