import { type Figure, input, line, type ModelContext, type Portfolio, Rows, section, sum } from '@ballast/core';
import type { DefaultFactors } from '@ballast/credit';
import { assessBook } from './book';
import type { BookEstimates } from './book-context';
import { concentrationRisk } from './concentration';
import { FPC_HOLDINGS } from './exposures';
import type { Book, FpcInput } from './fpc.schema';
import { CHARGES, type Charges, summary, TABLE_17 } from './summary';
import { type TraditionalCharges, traditionalOf } from './traditional';

export interface FpcContext extends ModelContext {
  readonly fpc: FpcInput;
  readonly portfolio: Portfolio;
  readonly deviations: Figure;
  readonly defaults: DefaultFactors;
  readonly estimates?: readonly BookEstimates[];
  /** The company's capital, which serves if the section states no base. */
  readonly capital?: Figure;
  readonly unpricedCharge: (book: Book) => Figure | undefined;
  readonly traditional: (book: Book, at: number, holdings: Portfolio) => TraditionalCharges;
}

export function fpcModel({ fpc, portfolio, estimates, capital, traditional, unpricedCharge, ...context }: FpcContext) {
  const books = fpc.books.map((book, at) => {
    const holdings = portfolio.where({ segment: [book.id] });
    return assessBook(
      {
        ...context,
        book,
        path: `fpc.books.${at}`,
        holdings,
        estimates: estimates?.find(({ id }) => id === book.id),
        unpricedCharge: unpricedCharge(book),
      },
      traditional(book, at, holdings.where(FPC_HOLDINGS)),
    );
  });
  const capitalBase =
    fpc.capitalBase === undefined ? capital : input('Capital base', 'fpc.capitalBase', fpc.capitalBase);
  const concentrationOf = (ids: readonly string[]) =>
    capitalBase &&
    concentrationRisk(
      books.filter(({ id }) => ids.includes(id)).flatMap(({ exposures }) => exposures),
      portfolio,
      capitalBase,
      context.rules,
    );
  const concentration = concentrationOf(books.map(({ id }) => id));
  if (!concentration)
    context.warn({
      code: 'RISK_OMITTED',
      message: 'There is no fpc.capitalBase or spLife.capital, so the FPC total has no concentration charge.',
    });

  const charges = Object.fromEntries(
    Object.entries(CHARGES).map(([name, label]) => [
      name,
      line(label, TABLE_17, sum(...books.map((book) => book.section[name as keyof Charges]))),
    ]),
  ) as Charges;
  const totals = summary(charges, concentration ? [concentration.total] : []);
  return {
    books,
    concentrationOf: (ids: readonly string[]) => (ids.length === books.length ? concentration : concentrationOf(ids)),
    section: section('Fpc', 'S&P Financial Product Company model (2001)', {
      books: new Rows('The books', books),
      concentration: concentration?.section,
      ...totals,
      traditional: traditionalOf(
        books.map((book) => book.section.traditional),
        totals,
      ),
    }),
  };
}
