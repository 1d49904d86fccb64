import { type AssetClass, NAIC_CLASSES } from '@ballast/book';
import { Cited } from '../cited';
import type { Table, TableForm } from '../layout/table';

/** How much of some bonds, long-term and short-term, is of a class. */
export interface BondType {
  readonly assetClass: AssetClass;
  /** Absent where the schedule does not show it. */
  readonly naicClass?: string;
  readonly amount: Cited;
}

const CURRENT_YEAR = 7;

const BY_SUBTYPE = { '12.02': 'mbs', '12.03': 'cmbs', '12.04': 'abs' } as const;

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** From 2025. Each category's heading is a line of its own. */
const BY_CATEGORY: readonly (readonly [AssetClass, string, number[]])[] = [
  ['mbs', 'residential mortgage', [28, 30, 32, 33]],
  ['cmbs', 'commercial mortgage', [29, 31, 34, 35]],
  ['clo', 'CLOs', [36, 37]],
  ['abs', 'backed', range(38, 51)],
];

// prettier-ignore
export const bondTypesForm = (year: number): TableForm => year < 2025
  ? {
      title: 'Schedule D Part 1A Section 2',
      headings: [/^scheduledpart1asection2/],
      columns: 12,
      captions: { 12.01: 'issuer obligations', 12.02: 'residential', 12.03: 'commercial', 12.04: 'other loan-backed' },
      totals: [year < 2022 ? ['12.08', '12.01..12.07'] : ['12.09', '12.01..12.08']],
      footed: [CURRENT_YEAR],
      across: [[CURRENT_YEAR, 1, 2, 3, 4, 5, 6]],
    }
  : {
      title: 'Schedule D Part 1A',
      headings: [/^scheduledpart1a/],
      columns: 12,
      captions: Object.fromEntries(BY_CATEGORY.flatMap(([, keyWords, numbers]) => numbers.map((number) => [number, keyWords]))),
      totals: [
        ...range(1, 52).map((number) => [`${number}.7`, `${number}.1..${number}.6`] as const),
        ['52.7', range(1, 51).map((number) => `${number}.7`).join(' ')],
      ],
      footed: [CURRENT_YEAR],
    };

export function bondTypes(table: Table, year: number): BondType[] {
  if (year < 2025)
    return Object.entries(BY_SUBTYPE).map(([line, assetClass]) => ({
      assetClass,
      amount: table.at(line, CURRENT_YEAR),
    }));
  return BY_CATEGORY.flatMap(([assetClass, , numbers]) =>
    NAIC_CLASSES.map((naicClass) => ({
      assetClass,
      naicClass,
      amount: Cited.sum(numbers.map((number) => table.at(`${number}.${naicClass}`, CURRENT_YEAR))),
    })),
  );
}
