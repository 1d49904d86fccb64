import { DESIGNATIONS, categoryOf, ratingFromDesignation } from '@ballast/book';
import type { Scenario } from '@ballast/filing';

export type NamedScenario = Scenario & { readonly id: string; readonly name: string };

const TAXED = { taxPercent: '21' };
const ON_TAX = 'Losses are taxed at 21%, as if the deferred tax asset were admitted.';
const MIGRATION = {
  ...TAXED,
  recoveryPercent: '40',
  source: 'S&P’s average one-year transitions of global corporates, 1981 to 2016',
};
const ON_MIGRATION = `A recovery of 40% is assumed. ${ON_TAX}`;
const AT_A_PERCENTILE = `No matrix of a bad year is published, so this one is derived from the average. ${ON_MIGRATION}`;

/** A row for each designation, from values by letter. A bare class selects its categories too, so only those are listed. */
function byLetter<Row>(values: Readonly<Record<string, string>>, rowOf: (value: string) => Row) {
  const grades = [...DESIGNATIONS.filter((one) => /^1\.|^[2-5]$/.test(one))];
  return grades.flatMap((designation) => {
    const value = values[categoryOf(ratingFromDesignation(designation) ?? 'D')];
    return value ? { designation, ...rowOf(value) } : [];
  });
}

/** Half of the ten-year credit factors of the Insurance Capital Standard. */
const CRISIS_LOSSES = { AAA: '1.05', AA: '1.05', A: '1.6', BBB: '2.8', BB: '4.9', B: '7.8', CCC: '17.5' };
const CRISIS_PREFERRED = { AAA: '-4', AA: '-4', A: '-6', BBB: '-11', BB: '-21', B: '-35', CCC: '-35' };

export const BUILT_IN_SCENARIOS: readonly NamedScenario[] = [
  {
    id: 'average-year',
    name: 'An average year of migration and defaults',
    ...MIGRATION,
    adapted: ON_MIGRATION,
    migration: {},
  },
  {
    id: 'bad-year',
    name: 'A 1-in-100 year of migration and defaults',
    ...MIGRATION,
    adapted: AT_A_PERCENTILE,
    migration: { percentile: '99' },
  },
  {
    id: 'two-bad-years',
    name: 'A 1-in-100 period of two years of migration and defaults',
    ...MIGRATION,
    adapted: AT_A_PERCENTILE,
    migration: { years: '2', percentile: '99' },
  },
  {
    id: 'bma-one-notch',
    name: 'Everything down one notch',
    source: 'Bermuda Monetary Authority, handbook for 2025, E5.6h',
    adapted: 'Exempt bonds, and holdings without a designation, do not move.',
    downgrade: [{ name: 'One notch down' }],
  },
  {
    id: 'uk-list-2022',
    name: '30% of non-sovereign bonds down a full letter',
    source: 'The UK’s life insurance stress test of 2022, as quoted by others',
    adapted:
      'Only its downgrades are taken. A letter is three notches, 30% of each bond moves, and US agency bonds count as sovereign.',
    downgrade: [{ name: '30% down a letter', group: 'bonds', backing: 'none', percent: '30', notches: '3' }],
  },
  {
    id: 'bma-financial-crisis',
    name: 'A financial crisis',
    source: 'Bermuda Monetary Authority, financial crisis stress test, May 2025',
    adapted: `It was written for market values. Rates and spreads give an unrealized loss and leave capital alone, while stock, preferred stock and property are written down. Default losses are half of the ten-year credit factors of the Insurance Capital Standard, whatever the term, on bonds that are not exempt or an agency’s. Mortgages, affiliates and other Schedule BA assets bear no loss. ${ON_TAX}`,
    ...TAXED,
    default: byLetter(
      CRISIS_LOSSES,
      (percent) => ({ name: 'Defaults', group: 'bonds', backing: 'none', percent, recoveryPercent: '0' }) as const,
    ),
    revalue: [
      { name: 'Equity down 45%', group: 'equity', percent: '-45' },
      { name: 'Property down 25%', group: 'property', percent: '-25' },
      ...byLetter(CRISIS_PREFERRED, (percent) => ({ name: 'Preferred stock', group: 'preferred', percent }) as const),
    ],
    ratesBp: '-147',
    spreads: [{ bp: '298' }],
  },
];

export const builtInScenario = (id: string): NamedScenario | undefined =>
  BUILT_IN_SCENARIOS.find((scenario) => scenario.id === id);
