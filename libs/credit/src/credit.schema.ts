import { categoryOf, ratingField } from '@ballast/book';
import { Decimal, field, type Report } from '@ballast/core';
import * as z from 'zod';

export const creditSchema = field.group('How default factors are calculated.', {
  treasury5YearPercent: field.percent(
    'The five-year Treasury yield on the prior September 30. From rate history, or else the curve, by default.',
    { min: -10, max: 50 },
  ),
  deviations: field.choice(
    'The standard deviations of default rates: assumed (the default), from the article’s one example, or published, from S&P’s default study.',
    ['assumed', 'published'],
  ),
  defaultTable: field.table(
    'Your own cumulative default rates. They replace the built-in ones for each rating that they cover.',
    z.strictObject({
      rating: ratingField('The rating category.'),
      year: field.number('The year, from 1 and without gaps.', { min: 1, max: 100, whole: true }),
      cumulativePercent: field.percent('The mean share in default by the end of the year.', { min: 0, max: 100 }),
      deviationPercent: field
        .percent('Its standard deviation. The assumed share of the mean by default.', { min: 0, max: 100 })
        .optional(),
    }),
  ),
});

export type CreditInput = z.infer<typeof creditSchema>;

export function checkCredit({ defaultTable = [] }: CreditInput, report: Report): void {
  defaultTable.forEach(({ rating, year, cumulativePercent }, at) => {
    const fault = (key: 'year' | 'cumulativePercent', message: string): void =>
      report(['credit', 'defaultTable', at, key], 'INVALID_VALUE', message);
    const rowOf = (wanted: number): number =>
      defaultTable.findIndex((row) => categoryOf(row.rating) === categoryOf(rating) && Number(row.year) === wanted);
    const previous = defaultTable[rowOf(Number(year) - 1)];
    if (rowOf(Number(year)) < at)
      fault(
        'year',
        `Year ${year} of ${categoryOf(rating)} is given twice. The table is by category, without plus or minus.`,
      );
    else if (year !== '1' && !previous) fault('year', `Year ${Number(year) - 1} of ${categoryOf(rating)} is missing.`);
    else if (previous && new Decimal(previous.cumulativePercent).gt(cumulativePercent))
      fault('cumulativePercent', 'A cumulative rate cannot be below the prior year’s.');
  });
}
