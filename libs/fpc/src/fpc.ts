import type { RunContext } from '@ballast/book';
import { type Figure, FilingPart, line, Rows, section, sum } from '@ballast/core';
import { type CreditInput, DefaultFactors, deviationsFor } from '@ballast/credit';
import { assessBook } from './book';
import type { BookEstimates } from './book-context';
import { concentrationRisk } from './concentration';
import type { FpcInput } from './fpc.schema';
import { CHARGES, type Charges, summary, TABLE_17 } from './summary';
import { type TraditionalCharges, traditionalOf } from './traditional';

export interface FpcTakes {
  /** The yield that defaults are discounted from, and the filing's own default table if it has one. */
  readonly treasury5Year: Figure;
  readonly credit?: CreditInput;
  readonly estimates?: readonly BookEstimates[];
  /** The company's capital, which is used if the section states no base. */
  readonly capital?: Figure;
  /** By book: the life model's charges on the same business. */
  readonly traditional: ReadonlyMap<string, TraditionalCharges>;
  /** By book: the factor charge on holdings that priced sensitivities leave out. */
  readonly unpricedCharges?: ReadonlyMap<string, Figure | undefined>;
}

export function fpcCharges(
  { holdings: portfolio, targetRating, ...given }: RunContext,
  fpc: FpcInput,
  takes: FpcTakes,
) {
  const { treasury5Year, credit, estimates, capital, unpricedCharges } = takes;
  const deviations = deviationsFor(given.rules, targetRating);
  const context = {
    ...given,
    deviations,
    defaults: new DefaultFactors(given.rules, deviations, treasury5Year, credit),
  };
  const stated = new FilingPart('fpc', fpc);
  const books = stated.rows('books').map((book) => {
    const { id } = book.values;
    const holdings = portfolio.where({ segment: [id] });
    const traditional = takes.traditional.get(id);
    if (!traditional) throw new Error(`FPC book ${id} was given no traditional charges.`);
    return assessBook(
      {
        ...context,
        book,
        holdings,
        estimates: estimates?.find((estimate) => estimate.id === id),
        unpricedCharge: unpricedCharges?.get(id),
      },
      traditional,
    );
  });
  const capitalBase = stated.optionalInput('capitalBase', 'Capital base') ?? capital;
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

  const total = (name: keyof Charges): Figure =>
    line(CHARGES[name], TABLE_17, sum(...books.map((book) => book.section[name])));
  const charges: Charges = {
    mr1: total('mr1'),
    gammaCredit: total('gammaCredit'),
    mr2: total('mr2'),
    mr6: total('mr6'),
    cr1Securities: total('cr1Securities'),
    cr1Derivatives: total('cr1Derivatives'),
    cr2: total('cr2'),
    operations: total('operations'),
    addOns: total('addOns'),
    liabilities: total('liabilities'),
  };
  const totals = summary(charges, concentration ? [concentration.total] : []);
  return {
    books: books.map(({ id, label, section: { creditRisk, total } }) => ({ id, label, creditRisk, total })),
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
