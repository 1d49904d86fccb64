import { difference, type Figure, line, quotient, section, sum } from '@ballast/core';
import { cite } from './book-context';

const TABLE_18 = cite('Table 18');
const TYPE = {
  name: 'FpcTraditional',
  description: 'The same business under the life capital model, as Table 18 applies it.',
};
const LABELS = {
  credit: 'C-1 default risk',
  convexity: 'C-1 negative convexity',
  interestRate: 'C-3 interest rate risk',
  business: 'C-4 business risk',
};

export type TraditionalCharges = Readonly<Record<keyof typeof LABELS, Figure>>;

/** Table 18, for one book or for all, beside the FPC total. */
export function traditionalOf(
  books: readonly TraditionalCharges[],
  fpc: Readonly<Record<'total' | 'liabilities', Figure>>,
) {
  const charge = (name: keyof typeof LABELS): Figure =>
    line(LABELS[name], TABLE_18, sum(...books.map((book) => book[name])));
  const charges = {
    credit: charge('credit'),
    convexity: charge('convexity'),
    interestRate: charge('interestRate'),
    business: charge('business'),
  };
  const total = line('Total traditional charge', TABLE_18, sum(...Object.values(charges)));
  return section(TYPE, 'Under the traditional model', {
    ...charges,
    total,
    totalRatio: line('Traditional charge over liabilities', TABLE_18, quotient(total, fpc.liabilities), {
      unit: 'ratio',
    }),
    saved: line('Traditional charge less the FPC charge', TABLE_18, difference(total, fpc.total)),
  });
}
