import { categoryOf, type RatingCategory } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  line,
  max,
  min,
  percentInput,
  product,
  quotient,
  type RuleSet,
  sum,
} from '@ballast/core';
import type { CreditInput } from './credit.schema';

const SOURCE = 'FPC model, CR-1';
const [NOTHING, ALL] = [constant(0, 'ratio'), constant(1, 'ratio')];

function cached<A extends readonly (string | number)[]>(make: (...key: A) => Figure): (...key: A) => Figure {
  const known = new Map<string, Figure>();
  return (...key) => {
    const figure = known.get(key.join()) ?? make(...key);
    known.set(key.join(), figure);
    return figure;
  };
}

/** Default factors by rating and year, for one company's target rating and discount rate. */
export class DefaultFactors {
  private readonly discountRate: Figure;

  constructor(
    private readonly rules: RuleSet,
    private readonly deviations: Figure,
    treasury5Year: Figure,
    private readonly table: CreditInput['defaultTable'] = [],
  ) {
    this.discountRate = line(
      'Discount rate for defaults',
      SOURCE,
      difference(treasury5Year, rules.factor('sp.default.discountSpread')),
    );
  }

  /** The share in default by the end of a year, with its deviations added, before discounting. */
  readonly stressed: (rating: RatingCategory, year: number) => Figure = cached(
    (rating: RatingCategory, year: number) => {
      if (year === 0) return NOTHING;
      if (rating === 'D') return ALL;
      const label = `Stressed cumulative default rate of ${rating}, year ${year}`;
      const stated = this.stated(rating, year);
      if (stated) {
        const level = sum(stated.mean, product(this.deviations, stated.deviation));
        return line(label, SOURCE, min(max(level, this.stressed(rating, year - 1)), ALL), { unit: 'ratio' });
      }
      const [last, before] = [this.stressed(rating, year - 1), this.stressed(rating, year - 2)];
      return line(label, SOURCE, min(sum(last, difference(last, before)), ALL), {
        unit: 'ratio',
        note: 'beyond the table, its last year’s rate goes on',
      });
    },
  );

  /** The gross cumulative default factor: each year's transitional rate, discounted from that year's end. */
  readonly cumulative: (rating: RatingCategory, year: number) => Figure = cached(
    (rating: RatingCategory, year: number) => {
      if (year === 0) return NOTHING;
      if (rating === 'D') return ALL;
      const transitional = difference(this.stressed(rating, year), this.stressed(rating, year - 1));
      const discounted = line(
        `Discounted transitional default rate of ${rating}, year ${year}`,
        SOURCE,
        product(transitional, this.discount(year)),
        { unit: 'ratio' },
      );
      return line(
        `Default factor of ${rating} to year ${year}`,
        SOURCE,
        min(sum(this.cumulative(rating, year - 1), discounted), ALL),
        { unit: 'ratio' },
      );
    },
  );

  private readonly discount: (year: number) => Figure = cached((year: number) =>
    year === 0
      ? constant(1)
      : line(
          `Discount factor, year ${year}`,
          SOURCE,
          quotient(this.discount(year - 1), sum(constant(1), this.discountRate)),
        ),
  );

  private stated(rating: RatingCategory, year: number): { mean: Figure; deviation: Figure } | undefined {
    const assumed = (mean: Figure) => ({
      mean,
      deviation: product(mean, this.rules.factor('sp.default.deviationRatio')),
    });
    if (!this.table?.some((row) => categoryOf(row.rating) === rating)) {
      const key = `sp.default.${rating}.${year}`;
      return year === 1 || this.rules.has(key) ? assumed(this.rules.factor(key)) : undefined;
    }
    const at = this.table.findIndex((row) => categoryOf(row.rating) === rating && Number(row.year) === year);
    const row = this.table[at];
    if (!row) return undefined;
    const path = `credit.defaultTable.${at}`;
    const mean = percentInput(
      `Cumulative default rate of ${rating}, year ${year}`,
      `${path}.cumulativePercent`,
      row.cumulativePercent,
    );
    if (row.deviationPercent === undefined) return assumed(mean);
    return {
      mean,
      deviation: percentInput(
        `Its standard deviation, ${rating}, year ${year}`,
        `${path}.deviationPercent`,
        row.deviationPercent,
      ),
    };
  }
}

/** Both the issuer and the seller of protection must default. They are not independent, and protection never adds risk. */
export const jointDefault = (rules: RuleSet, issuer: Figure, seller: Figure): Figure =>
  min(product(issuer, seller, rules.factor('sp.default.jointMultiple')), issuer, seller);
