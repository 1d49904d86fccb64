import { outward, sizeOf } from '@ballast/rates';
import type { ConvexityInput, Scenario } from './convexity.schema';

/** The largest shift from which a DV01 can be measured. */
export const MAX_MEASURING_BP = 25;

/** The smallest shift each way. */
export function nearestPair({ scenarios = [] }: ConvexityInput): [up: Scenario, down: Scenario] | undefined {
  const [up] = outward(scenarios, 'up');
  const [down] = outward(scenarios, 'down');
  return up && down ? [up, down] : undefined;
}

export const canMeasureDv01 = (pair: readonly Scenario[]): boolean =>
  pair.every((scenario) => sizeOf(scenario).lte(MAX_MEASURING_BP));

export const statesDv01 = ({ dv01, partialDv01s = [] }: ConvexityInput): boolean =>
  dv01 !== undefined || partialDv01s.length > 0;

/** The smallest shift each way, if the DV01 has to be measured. */
export const measuringPair = (input: ConvexityInput) => (statesDv01(input) ? undefined : nearestPair(input));

/** The scenarios that bound increments. Those that only measure the DV01 do not. */
export function incrementScenarios(input: ConvexityInput): Scenario[] {
  const measuring: readonly Scenario[] = measuringPair(input) ?? [];
  return (input.scenarios ?? []).filter((scenario) => sizeOf(scenario).gt(1) && !measuring.includes(scenario));
}
