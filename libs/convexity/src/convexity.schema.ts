import { TARGET_RATINGS } from '@ballast/book';
import { field, refuseRepeats, type Report } from '@ballast/core';
import { outward, reaches, sizeOf, termField } from '@ballast/rates';
import * as z from 'zod';

export const MODELLED_ASSETS = ['mbs', 'homeEquityAbs', 'callableBonds'] as const;

const shift = z
  .strictObject({
    upBp: field.number('The largest rise.', { min: 0, max: 2000 }),
    downBp: field.number('The largest fall, as a positive number.', { min: 0, max: 2000 }),
  })
  .describe('The stress for one rating level.');

export const convexitySchema = field.group(
  'S&P’s convexity charge. Without scenarios, factors apply to the holdings: write {} for that.',
  {
    shifts: field.group('The stresses by rating level. Estimated from stored rate history by default.', {
      AAA: shift,
      AA: shift,
      A: shift,
      BBB: shift,
    }),
    dv01: field.signedAmount('The assets’ gain when all rates fall by 1 bp.'),
    partialDv01s: field.table(
      'The assets’ gain when the rate at one term falls by 1 bp.',
      z.strictObject({ termMonths: termField, dv01: field.signedAmount('The gain.') }),
    ),
    scenarios: field.table(
      'Modelled market values, unshifted and under each shift.',
      z.strictObject({
        shiftBp: field.number('The shift; negative for a fall.'),
        assets: field.amount('The value of the mortgage-backed, home equity and callable assets.'),
        hedges: field.signedAmount('The value of their hedges.').optional(),
      }),
    ),
    covers: field.group('The holdings that the scenarios value, whose factors in the life model they replace.', {
      assets: z.array(field.choice('A kind of asset.', MODELLED_ASSETS)).describe('Their kinds. All three by default.'),
      segments: z
        .array(field.text('Its id.'))
        .describe('FPC books and closed blocks that are included. None by default.'),
    }),
    hedgeCreditPercent: field.percent('The share of the hedges’ gains that is credited. 100 by default.', {
      min: 0,
      max: 100,
    }),
  },
);

export type ConvexityInput = z.infer<typeof convexitySchema>;
export type Scenario = NonNullable<ConvexityInput['scenarios']>[number];

export const LARGEST_MEASURING_BP = 25;

/** The smallest shift each way, if the DV01 has to be measured. */
export function measuringPair({
  dv01,
  partialDv01s,
  scenarios = [],
}: ConvexityInput): [Scenario, Scenario] | undefined {
  const [[up], [down]] = [outward(scenarios, 'up'), outward(scenarios, 'down')];
  return dv01 === undefined && !partialDv01s?.length && up && down ? [up, down] : undefined;
}

/** The scenarios that bound increments. Those that only measure the DV01 do not. */
export const incrementScenarios = (input: ConvexityInput): Scenario[] =>
  (input.scenarios ?? []).filter((scenario) => sizeOf(scenario).gt(1) && !measuringPair(input)?.includes(scenario));

export function checkConvexity(input: ConvexityInput, report: Report): void {
  const { scenarios, shifts, dv01, partialDv01s } = input;
  const fault = (path: (string | number)[], message: string): void =>
    report(['convexity', ...path], 'INVALID_VALUE', message);
  refuseRepeats(partialDv01s, 'termMonths', ['convexity', 'partialDv01s'], report);
  refuseRepeats(scenarios, 'shiftBp', ['convexity', 'scenarios'], report);
  if (!scenarios) return;

  if (!scenarios.some(({ shiftBp }) => shiftBp === '0'))
    fault(['scenarios'], 'The unshifted values are missing: add a row with shiftBp 0.');
  if (scenarios.some(({ hedges }) => hedges !== undefined)) {
    scenarios.forEach(
      ({ hedges }, at) =>
        hedges === undefined &&
        fault(
          ['scenarios', at, 'hedges'],
          'Other scenarios value the hedges, and this one does not. Write 0 for none.',
        ),
    );
  }
  if (
    dv01 === undefined &&
    !partialDv01s?.length &&
    !measuringPair(input)?.every((scenario) => sizeOf(scenario).lte(LARGEST_MEASURING_BP))
  ) {
    fault(
      ['dv01'],
      `The DV01 is not given, and can be measured only from a rise and a fall of up to ${LARGEST_MEASURING_BP} bp. Give dv01, or add such scenarios.`,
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
