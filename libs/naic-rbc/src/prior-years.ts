import { type Figure, missing, yearOf } from '@ballast/core';
import type { Context } from './context';
import { amountAt } from './inputs';

const LABELS = {
  totalAdjustedCapital: 'Total adjusted capital',
  authorizedControlLevel: 'Authorized control level RBC',
};

type PriorFigure = keyof typeof LABELS;

export const PRIOR_FIGURES = Object.keys(LABELS) as PriorFigure[];

/** A test of reported results uses prior reported results, so its gaps have their own origins. */
export const priorOrigin = (year: number, name: PriorFigure, isReported: boolean): string =>
  `priorYear.${year}.${isReported ? 'reported.' : ''}${name}`;

/** The year-ends that the trend test uses. */
export const priorYearsOf = (asOf: string): [number, number] => [yearOf(asOf) - 1, yearOf(asOf) - 3];

/** A prior year's result from the filing, or else a missing figure whose origin lets a stored filing supply it. */
export function priorResult(context: Context, year: number, name: PriorFigure, isReported: boolean): Figure {
  const label = `${LABELS[name]}, ${year}`;
  const { priorYears = [] } = context.naic;
  const index = priorYears.findIndex((prior) => Number(prior.year) === year);
  if (index >= 0) return amountAt(context, `priorYears.${index}.${name}`, label);
  return {
    ...missing(
      label,
      `The trend test needs the results of year-end ${year}: add them to naic.priorYears, or store that filing.`,
    ),
    origin: priorOrigin(year, name, isReported),
  };
}
