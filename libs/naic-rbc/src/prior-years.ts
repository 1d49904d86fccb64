import { type Figure, input, missing, yearOf } from '@ballast/core';
import type { Context } from './page';

const LABELS = {
  totalAdjustedCapital: 'Total adjusted capital',
  authorizedControlLevel: 'Authorized control level RBC',
};

type PriorFigure = keyof typeof LABELS;

export const PRIOR_FIGURES = Object.keys(LABELS) as PriorFigure[];

/** A test of reported results looks back to reported ones, so its gaps are told apart. */
export const priorOrigin = (year: number, name: PriorFigure, isReported: boolean): string =>
  `priorYear.${year}.${isReported ? 'reported.' : ''}${name}`;

/** The year-ends that the trend test looks back to. */
export const priorYearsOf = (asOf: string): [number, number] => [yearOf(asOf) - 1, yearOf(asOf) - 3];

/** An earlier year's result from the filing. Failing that, a gap that a stored filing can fill, by its origin. */
export function priorResult({ naic }: Context, year: number, name: PriorFigure, isReported: boolean): Figure {
  const label = `${LABELS[name]}, ${year}`;
  const at = naic.priorYears?.findIndex((prior) => Number(prior.year) === year) ?? -1;
  const stated = naic.priorYears?.[at]?.[name];
  if (stated !== undefined) return input(label, `naic.priorYears.${at}.${name}`, stated);
  return {
    ...missing(
      label,
      `The trend test needs the results of year-end ${year}: add them to naic.priorYears, or store that filing.`,
    ),
    origin: priorOrigin(year, name, isReported),
  };
}
