import { TARGET_RATINGS } from '@ballast/book';
import { refuseRepeats, type Report } from '@ballast/core';
import { reaches } from '@ballast/rates';
import type { ConvexityInput } from './convexity.schema';
import { canMeasureDv01, incrementScenarios, MAX_MEASURING_BP, nearestPair, statesDv01 } from './scenarios';

export function checkConvexity(input: ConvexityInput, report: Report): void {
  const { scenarios, shifts, partialDv01s } = input;
  const fault = (path: [keyof ConvexityInput, ...(string | number)[]], message: string): void =>
    report(['convexity', ...path], 'INVALID_VALUE', message);
  refuseRepeats(partialDv01s, 'termMonths', ['convexity', 'partialDv01s'], report);
  refuseRepeats(scenarios, 'shiftBp', ['convexity', 'scenarios'], report);
  if (!scenarios) return;

  if (!scenarios.some(({ shiftBp }) => shiftBp === '0'))
    fault(['scenarios'], 'The unshifted values are missing: add a row with shiftBp 0.');
  const hasHedges = scenarios.some(({ hedges }) => hedges !== undefined);
  scenarios.forEach(({ hedges }, at) => {
    if (hasHedges && hedges === undefined)
      fault(['scenarios', at, 'hedges'], 'Other scenarios value the hedges, and this one does not. Write 0 for none.');
  });

  const nearest = nearestPair(input);
  const isMeasurable = nearest !== undefined && canMeasureDv01(nearest);
  if (!statesDv01(input) && !isMeasurable) {
    fault(
      ['dv01'],
      `The DV01 is not given, and can be measured only from a rise and a fall of up to ${MAX_MEASURING_BP} bp. Give dv01, or add such scenarios.`,
    );
    return;
  }
  for (const rating of TARGET_RATINGS) {
    for (const direction of ['up', 'down'] as const) {
      const limit = shifts?.[rating]?.[`${direction}Bp`];
      if (limit && !reaches(incrementScenarios(input), direction, limit))
        fault(['shifts', rating, `${direction}Bp`], `No scenario goes as far as ${limit} bp ${direction}.`);
    }
  }
}
