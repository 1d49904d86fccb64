import { meets, nameOf } from '@ballast/book';
import { firstFew, quoted } from '@ballast/core';
import type { BookContext } from './book-context';
import { FPC_HOLDINGS } from './exposures';

/** Warns about what a book leaves out, or holds and should not. */
export function warnAboutGaps({ book: { values: book, path }, holdings, asOf, warn }: BookContext): void {
  const say = (code: string, message: string): void =>
    warn({ code, message: `FPC book ${book.id} ${message}`, column: path });

  const absent = (['delta', 'gamma', 'operations'] as const).filter((part) => !book[part]);
  if (absent.length) say('RISK_OMITTED', `has no ${absent.join(' or ')}, so that risk is not charged.`);
  if (!holdings.size)
    say('RISK_OMITTED', `has no securities to charge: no holding has the segment ${quoted(book.id)}.`);

  const others = holdings.holdings.filter((holding) => !meets(holding, FPC_HOLDINGS)).map(nameOf);
  if (others.length)
    say(
      'OUTSIDE_MODEL',
      `has holdings that are affiliated, convertible or not fixed income, which only the life model charges: ${firstFew(others)}.`,
    );

  const matured = [
    ...holdings.holdings.filter(({ maturity }) => maturity && maturity < asOf).map(nameOf),
    ...(book.protectionSold ?? []).filter(({ maturity }) => maturity < asOf).map(({ reference }) => reference),
  ];
  if (matured.length)
    say(
      'CROSS_CHECK',
      `has exposures that are past their maturity, and are charged for one year: ${firstFew(matured)}.`,
    );
}
