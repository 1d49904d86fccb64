import type { DecimalText } from '@ballast/core';
import type { Scenario } from '@ballast/filing';
import { described } from '../selections';

export interface BridgeStep {
  readonly label: string;
  readonly amount: DecimalText;
  /** The figure after this step and those before it. */
  readonly after: DecimalText;
}

interface Step {
  readonly label: string;
  /** With this shock and all before it. */
  readonly scenario: Scenario;
}

const share = (percent?: string): string => (percent === undefined || percent === '100' ? '' : `${percent}% of `);

/** The scenario built up one shock at a time. Neighboring rows of one name are one shock. */
export function stepsOf(whole: Scenario): Step[] {
  const { default: defaults, downgrade, migration, revalue, ratesBp, spreads, inputs, ...assumptions } = whole;
  const steps: Step[] = [];
  let scenario: Scenario = assumptions;
  function add(label: string, shock: Scenario): void {
    scenario = { ...scenario, ...shock };
    if (steps.at(-1)?.label === label) steps.pop();
    steps.push({ label, scenario });
  }

  defaults?.forEach((row, at) =>
    add(row.name ?? `Default of ${share(row.percent)}${described(row)}`, { default: defaults.slice(0, at + 1) }),
  );
  downgrade?.forEach((row, at) =>
    add(row.name ?? `Downgrade of ${share(row.percent)}${described(row)} by ${row.notches ?? 1}`, {
      downgrade: downgrade.slice(0, at + 1),
    }),
  );
  if (migration) add('Rating migration, with its defaults', { migration });
  revalue?.forEach((row, at) =>
    add(row.name ?? `Revaluation of ${described(row)} by ${row.percent}%`, { revalue: revalue.slice(0, at + 1) }),
  );
  if (ratesBp ?? spreads) add('Rates and spreads', { ratesBp });
  inputs?.forEach((row, at) => add(row.name ?? `Change in ${row.path}`, { inputs: inputs.slice(0, at + 1) }));
  return steps;
}
