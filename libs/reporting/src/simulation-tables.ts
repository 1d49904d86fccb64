import type { ComparedFactors, SimulatedBook } from '@ballast/analysis';
import type { Rendering } from './analysis-tables';
import { toCsv } from './csv';
import { display } from './display';
import { numberTable } from './text-table';

export function bondFactorsRendering({ baseFactors, adjustmentFactors }: ComparedFactors): Rendering {
  const rows = [
    ...baseFactors.map((factor) => ({
      ...factor,
      name: factor.designation,
      write: (value: number) => `${(value * 100).toFixed(3)}%`,
    })),
    ...adjustmentFactors.map((factor) => ({
      ...factor,
      name: `${factor.issuers} issuers`,
      write: (value: number) => value.toFixed(2),
    })),
  ];
  return {
    table: () =>
      numberTable([
        ['', 'simulated', 'standard error', 'published', 'ratio'],
        ...rows.map(({ name, value, standardError, published, write }) => [
          name,
          ...[value, standardError, published].map(write),
          (value / published).toFixed(2),
        ]),
      ]),
    csv: () =>
      toCsv([
        ['factor', 'value', 'standardError', 'published'],
        ...rows.map((row) => [row.name, row.value, row.standardError, row.published]),
      ]),
  };
}

export function simulatedBookRendering(book: SimulatedBook): Rendering {
  const labels = {
    issuers: 'Issuers',
    carryingValue: 'Carrying value',
    simulated: 'Simulated capital',
    standardError: 'Its standard error',
    formula: 'The formula’s charge',
  };
  const names = Object.keys(labels) as (keyof SimulatedBook)[];
  return {
    table: () =>
      numberTable(names.map((name) => [labels[name], display({ value: String(book[name]), unit: 'dollars' })])),
    csv: () => toCsv([names, names.map((name) => book[name])]),
  };
}
