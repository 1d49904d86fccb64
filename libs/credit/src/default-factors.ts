import { categoryOf, type RatingCategory } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  FilingPart,
  line,
  max,
  min,
  product,
  quotient,
  type RuleSet,
  sum,
} from '@ballast/core';
import type { CreditInput } from './credit.schema';
import { creditFactor, type CreditFactorKey } from './factors';

const SOURCE = 'FPC model, CR-1';
const NO_DEFAULTS = constant(0, 'ratio');
const ALL_DEFAULT = constant(1, 'ratio');

type TableRow = NonNullable<CreditInput['defaultTable']>[number];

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
  private readonly table: readonly FilingPart<TableRow>[];

  constructor(
    private readonly rules: RuleSet,
    private readonly deviations: Figure,
    treasury5Year: Figure,
    private readonly credit: CreditInput = {},
  ) {
    this.table = new FilingPart('credit', credit).rows('defaultTable');
    this.discountRate = line(
      'Discount rate for defaults',
      SOURCE,
      difference(treasury5Year, creditFactor(rules, 'sp.default.discountSpread')),
    );
  }

  /** The share in default by the end of a year, with its deviations added, before discounting. */
  readonly stressed: (rating: RatingCategory, year: number) => Figure = cached(
    (rating: RatingCategory, year: number) => {
      if (year === 0) return NO_DEFAULTS;
      if (rating === 'D') return ALL_DEFAULT;
      const label = `Stressed cumulative default rate of ${rating}, year ${year}`;
      const stated = this.stated(rating, year);
      if (stated) {
        const level = sum(stated.mean, product(this.deviations, stated.deviation));
        return line(label, SOURCE, min(max(level, this.stressed(rating, year - 1)), ALL_DEFAULT), { unit: 'ratio' });
      }
      const last = this.stressed(rating, year - 1);
      const before = this.stressed(rating, year - 2);
      return line(label, SOURCE, min(sum(last, difference(last, before)), ALL_DEFAULT), {
        unit: 'ratio',
        note: 'beyond the table, its last year’s rate continues',
      });
    },
  );

  /** The gross cumulative default factor: each year's transitional rate, discounted from that year's end. */
  readonly cumulative: (rating: RatingCategory, year: number) => Figure = cached(
    (rating: RatingCategory, year: number) => {
      if (year === 0) return NO_DEFAULTS;
      if (rating === 'D') return ALL_DEFAULT;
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
        min(sum(this.cumulative(rating, year - 1), discounted), ALL_DEFAULT),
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

  /** The year's rate in the filing's table if that covers the rating, or else in the rule set's. */
  private stated(rating: Exclude<RatingCategory, 'D'>, year: number): { mean: Figure; deviation: Figure } | undefined {
    const ownRows = this.table.filter(({ values }) => categoryOf(values.rating) === rating);
    if (!ownRows.length) {
      const key: CreditFactorKey = `sp.default.${rating}.${year}`;
      if (year > 1 && !this.rules.has(key)) return undefined;
      const mean = creditFactor(this.rules, key);
      return { mean, deviation: this.assumedDeviation(rating, mean) };
    }
    const row = ownRows.find(({ values }) => Number(values.year) === year);
    if (!row) return undefined;
    const mean = row.percent('cumulativePercent', `Cumulative default rate of ${rating}, year ${year}`);
    const deviation = row.optionalPercent('deviationPercent', `Its standard deviation, ${rating}, year ${year}`);
    return { mean, deviation: deviation ?? this.assumedDeviation(rating, mean) };
  }

  private assumedDeviation(rating: Exclude<RatingCategory, 'D'>, mean: Figure): Figure {
    const isPublished = this.credit.deviations === 'published';
    return product(
      mean,
      creditFactor(
        this.rules,
        isPublished ? `sp.default.publishedDeviationRatio.${rating}` : 'sp.default.deviationRatio',
      ),
    );
  }
}

/** Both the issuer and the seller of protection must default. They are not independent, and protection never adds risk. */
export const jointDefault = (rules: RuleSet, issuer: Figure, seller: Figure): Figure =>
  min(product(issuer, seller, creditFactor(rules, 'sp.default.jointMultiple')), issuer, seller);
