import type { SimulatedBook } from '@ballast/analysis';
import { BUILT_IN_RULES } from '@ballast/capital';
import { constant } from '@ballast/core';
import type { BondFactors } from '@ballast/credit';
import type { Rendering } from './analysis-tables';
import { toCsv } from './csv';
import { display } from './display';
import { numberTable } from './text-table';

/** Simulated factors with Moody's Analytics' own, before the NAIC's cap and override. */
export function publishedBeside({ baseFactors, adjustmentFactors }: BondFactors) {
  const rules = BUILT_IN_RULES.named('moodys-2021');
  return {
    baseFactors: baseFactors.map((factor) => ({
      ...factor,
      published: Number(rules.factor(`naic.bond.${factor.designation.replace('.', '')}`).value),
    })),
    adjustmentFactors: adjustmentFactors.map((factor) => ({
      ...factor,
      published: Number(rules.banded(constant(factor.issuers), 'naic.size').value) / factor.issuers,
    })),
  };
}

export function bondFactorsRendering(factors: BondFactors): Rendering {
  const { baseFactors, adjustmentFactors } = publishedBeside(factors);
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
