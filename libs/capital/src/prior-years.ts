import { type DecimalText, type IsoDate, type Supplied, supply } from '@ballast/core';
import { PRIOR_FIGURES, PRIOR_YEARS_REASON, priorOrigin, priorYearsOf } from '@ballast/naic-rbc';
import type { Assessment } from './assess';
import { caveats, isCaveat } from './caveats';

/** The figures of earlier filings that the trend test reads. */
export const PRIOR_KEYS = PRIOR_FIGURES.flatMap((name) => [`naic.${name}`, `naic.reported.${name}`]);

export const priorDatesOf = (asOf: IsoDate): IsoDate[] => priorYearsOf(asOf).map((year) => `${year}-12-31`);

/** Whether a figure's reason for having no value is one that earlier filings could remove. */
export const awaitsPriorYears = (missing: string | null | undefined): boolean =>
  missing?.includes(PRIOR_YEARS_REASON) ?? false;

type Lookup = (
  date: IsoDate,
  key: string,
) => { readonly value: DecimalText | null; readonly isReported: boolean } | undefined;

/** The assessment with its gaps for earlier years filled from other filings. Those that it states itself stay. */
export function withPriorYears(assessment: Assessment, asOf: IsoDate, lookUp: Lookup): Assessment {
  const leaves = new Map<string, Supplied>();
  for (const year of priorYearsOf(asOf)) {
    for (const name of PRIOR_FIGURES) {
      const best = lookUp(`${year}-12-31`, `naic.${name}`);
      for (const wantsReported of [false, true]) {
        const { value, isReported } =
          (wantsReported ? lookUp(`${year}-12-31`, `naic.reported.${name}`) : undefined) ?? best ?? {};
        if (value)
          leaves.set(priorOrigin(year, name, wantsReported), {
            value,
            isReported,
            note: `from the stored filing as of ${year}-12-31`,
          });
      }
    }
  }
  if (!leaves.size) return assessment;
  const graph = supply(assessment.graph, leaves);
  return {
    ...assessment,
    graph,
    warnings: [...assessment.warnings.filter((warning) => !isCaveat(warning)), ...caveats(graph)],
  };
}
