import { type DecimalText, InputError, describeNotice } from '@ballast/core';
import type { Scenario } from '@ballast/filing';
import type { Case } from '../../case';
import { stress, type StressResult } from './stress';

export const MAX_SCENARIOS = 50;

/** One company under one scenario. */
export interface PeerStress extends Partial<StressResult> {
  readonly company: string;
  readonly asOf?: string;
  readonly scenario: string;
  /** Why there is no result. */
  readonly missing?: string;
}

/** A company under each scenario. A fault that is the company's own leaves the others their results. */
export async function stressEach(
  company: string,
  base: Case,
  scenarios: readonly (Scenario & { readonly id: string })[],
  keys: readonly string[],
  onProgress?: (share: number) => void,
): Promise<PeerStress[]> {
  const results: PeerStress[] = [];
  for (const scenario of scenarios) {
    const names = { company, asOf: base.filing.asOf, scenario: scenario.id };
    try {
      results.push({ ...names, ...(await stress(base, scenario, { keys, isShared: true })) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      results.push({ ...names, missing: error.faults.map((fault) => describeNotice(fault)).join(' ') });
    }
    onProgress?.(results.length / scenarios.length);
  }
  return results;
}

/** The first figure's change, as a share of what it was. */
function exposureOf({ figures }: PeerStress): number | undefined {
  const { before, change }: { before?: DecimalText | null; change?: DecimalText | null } = figures?.[0] ?? {};
  return Number(before) && change ? Number(change) / Math.abs(Number(before)) : undefined;
}

/** By scenario, and within each with the company whose first figure moves most at the top. */
export function mostExposedFirst(results: readonly PeerStress[]): PeerStress[] {
  const order = [...new Set(results.map(({ scenario }) => scenario))];
  const sizeOf = (result: PeerStress): number =>
    Math.abs(exposureOf(result) ?? 0) - Number(exposureOf(result) === undefined);
  return results.toSorted((a, b) => order.indexOf(a.scenario) - order.indexOf(b.scenario) || sizeOf(b) - sizeOf(a));
}
