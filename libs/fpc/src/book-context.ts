import type { DecimalText, Factor, Figure, ModelContext, Portfolio } from '@ballast/core';
import type { DefaultFactors } from '@ballast/credit';
import type { Book } from './fpc.schema';

export const cite = (where: string): string => `S&P FPC model (2001), ${where}`;

/** What rate history gave for the parts of a book's delta risk that its filing left out. */
export interface BookEstimates {
  readonly id: string;
  readonly volatilities: readonly {
    readonly termMonths: DecimalText;
    readonly volatilityBp: DecimalText;
    readonly method: string;
  }[];
  readonly correlations?: { readonly matrix: readonly (readonly DecimalText[])[]; readonly method: string };
}

export interface BookContext extends ModelContext {
  readonly book: Book;
  /** The book's place in the filing, for its inputs' identities. */
  readonly path: string;
  readonly holdings: Portfolio;
  readonly deviations: Figure;
  readonly defaults: DefaultFactors;
  readonly estimates?: BookEstimates;
  /** The factor charge on holdings that the book's priced sensitivities leave out. */
  readonly unpricedCharge?: Figure;
}

const factor = (key: string, label: string, value: string, where: string, unit: Factor['unit'] = 'ratio'): Factor => ({
  key: `sp.fpc.${key}`,
  label,
  value,
  unit,
  source: cite(where),
  mark: 'primary',
});

export const FPC_FACTORS: readonly Factor[] = [
  factor('covarianceCredit', 'Least share of the covariance benefit credited', '0.5', 'MR-1'),
  factor('withdrawalFloor', 'Least withdrawal assumption', '0.05', 'MR-6'),
  factor('shortHistoryFloor', 'Least withdrawal assumption with a short history', '0.10', 'MR-6'),
  factor('historyYears', 'Years of history needed for the lower floor', '5', 'MR-6', 'years'),
  factor('optionMinimum', 'Least charge on benefit-responsive contracts', '0.0025', 'MR-6'),
];
