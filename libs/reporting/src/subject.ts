import type { Series } from '@ballast/analysis';
import type { Assessment } from '@ballast/capital';
import { groupBy, type IsoDate, type NamedNode } from '@ballast/core';

/** What a report covers. Its warnings are printed as they are, so the caller words their remedies. */
export interface Subject extends Assessment {
  readonly name: string;
  readonly asOf: IsoDate;
  /** The company's figures at its other dates, if it is stored. */
  readonly history?: readonly Series[];
}

export const DISCLAIMER =
  'Computed by Ballast, which is not affiliated with the NAIC or S&P. This is neither a regulatory filing nor a rating.';

export const byPage = (figures: readonly NamedNode[]): Map<string, NamedNode[]> =>
  groupBy(figures, ({ page = '' }) => page);
