import type { Portfolio } from '@ballast/book';
import type { DecimalText, Figure, FilingPart, ModelContext } from '@ballast/core';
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
  readonly book: FilingPart<Book>;
  readonly holdings: Portfolio;
  readonly deviations: Figure;
  readonly defaults: DefaultFactors;
  readonly estimates?: BookEstimates;
  /** The factor charge on holdings that the book's priced sensitivities leave out. */
  readonly unpricedCharge?: Figure;
}
