import { Book } from '@ballast/book';
import { curveOf, type Filing, retainedShareOf, withLoss } from '@ballast/capital';
import { Decimal, type Notice, refuse, valueAt, ZERO } from '@ballast/core';
import type { Scenario } from '@ballast/filing';
import { changedFiling, type InputChange } from '../../what-if';
import { atPlace } from '../selections';
import { stressedBook, type StressOptions } from './stressed-book';

export interface StressedFiling {
  readonly filing: Filing;
  /** On default and revaluation: the company's own part, before tax. */
  readonly loss: Decimal;
  /** That loss, less tax. */
  readonly capitalLoss: Decimal;
  /** What one more dollar of a holding would add to it. */
  readonly capitalLossAt: (position: number) => number;
  readonly warnings: readonly Notice[];
}

type InputShock = NonNullable<Scenario['inputs']>[number];

/** The input's value, if the filing gives a number there. */
export function numberAt(filing: Filing, path: string): Decimal | undefined {
  const value = valueAt(filing, path.replace(/^filing\./, '').split('.'));
  return typeof value === 'string' && /^-?[\d.]+$/.test(value) ? new Decimal(value) : undefined;
}

function inputChangeOf({ path, value, add, percent }: InputShock, filing: Filing): InputChange {
  if (percent === undefined) return { path, value, add };
  const before =
    numberAt(filing, path) ?? refuse('MISSING_VALUE', `The filing has no number at ${path} to change by a percent.`);
  return { path, add: before.times(percent).dividedBy(100).toDecimalPlaces(12).toFixed() };
}

/** The share of losses that the company bears, where a share of all its assets is ceded. */
export const retainedIn = (filing: Filing): Decimal =>
  retainedShareOf(filing, Book.of(filing.holdings ?? []).portfolio())?.value ?? new Decimal(1);

export const afterTaxOf = (share: Decimal, taxPercent = '0'): Decimal =>
  share.times(new Decimal(100).minus(taxPercent)).dividedBy(100);

function lossNotes(filing: Filing, retained: Decimal): Notice[] {
  const { cededPercent, flatTaxFactor, ...byKind } = filing.naic?.modco ?? {};
  const messages = [
    retained.lt(1) &&
      `${String(cededPercent)}% of the assets’ risk is ceded, so the reinsurers bear that share of the loss.`,
    Boolean(filing.naic?.affiliates?.length) &&
      'Affiliates’ own assets are not stressed: their carrying values and RBC stay, unless a row under inputs changes them.',
    Object.keys(byKind).length > 0 &&
      'The loss follows naic.modco.cededPercent and holdings that are marked as ceded, and not modco by kind of asset.',
  ];
  return messages.flatMap((message) => (message ? { code: 'STRESS_ASSUMED', message } : []));
}

/** The filing after a scenario: its inputs changed, its holdings split into lots, and the loss out of its capital. */
export async function stressedFiling(
  start: Filing,
  scenario: Scenario,
  options: StressOptions = {},
): Promise<StressedFiling> {
  let filing = start;
  for (const row of scenario.inputs ?? [])
    ({ filing } = await atPlace(row.place, () => changedFiling(filing, { inputs: [inputChangeOf(row, start)] })));
  if (Number(scenario.ratesBp) && curveOf(filing))
    ({ filing } = await changedFiling(filing, { rateShiftBp: scenario.ratesBp }));

  const { default: defaults, downgrade, revalue, migration, taxPercent } = scenario;
  if (!migration && ![defaults, downgrade, revalue].some((rows) => rows?.length))
    return { filing, loss: ZERO, capitalLoss: ZERO, capitalLossAt: () => 0, warnings: [] };
  const book = filing.holdings ?? refuse('NO_HOLDINGS', 'The filing has no holdings to stress.');
  const { holdings, loss: gross, lostAt, warnings } = stressedBook(book, scenario, options);
  const retained = retainedIn(filing);
  const borne = afterTaxOf(retained, taxPercent);
  const capitalLoss = gross.times(borne).toDecimalPlaces(12);
  return {
    filing: { ...withLoss(filing, capitalLoss), stressedHoldings: holdings },
    loss: gross.times(retained).toDecimalPlaces(12),
    capitalLoss,
    capitalLossAt: (position) => lostAt(position).toNumber() * borne.toNumber(),
    warnings: [...warnings, ...(gross.isZero() ? [] : lossNotes(filing, retained))],
  };
}
