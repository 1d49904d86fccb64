import { AT_OWN_RISK, Book, type Holding, meets, summary } from '@ballast/book';
import { type Filing, pricingBasisOf } from '@ballast/capital';
import type { DecimalText, Notice } from '@ballast/core';
import type { Scenario } from '@ballast/filing';
import { decimalOf, FIXED_INCOME, gainsUnderShock } from '@ballast/rates';
import { selecting, type StressOptions } from './stressed-book';
import { retainedIn } from './stressed-filing';

export interface UnrealizedLoss {
  /** Negative for a gain. Null if the scenario moves rates or spreads, but nothing can be valued. */
  readonly unrealizedLoss: DecimalText | null;
  readonly warnings: readonly Notice[];
}

/** What fixed income loses in market value, before tax. At amortized cost, none of it reaches capital. */
export function unrealizedLossOf(filing: Filing, scenario: Scenario, options: StressOptions): UnrealizedLoss {
  const { spreads = [], durationYears } = scenario;
  const ratesBp = Number(scenario.ratesBp ?? 0);
  if (!ratesBp && !spreads.length) return { unrealizedLoss: '0', warnings: [] };
  const warnings: Notice[] = [];
  const book = filing.holdings ?? Book.of([]);
  const rows = spreads.map((row) => ({ bp: Number(row.bp), criteria: selecting(row, book, warnings, options) }));
  const basis = pricingBasisOf(filing);
  const gainOf = basis && gainsUnderShock(basis, ratesBp);

  let [gain, valued] = [0, 0];
  const unpriced: Holding[] = [];
  for (const holding of basis?.holdings ?? book.portfolio().where(AT_OWN_RISK).holdings) {
    if (!FIXED_INCOME.includes(holding.assetClass)) continue;
    const own = holding.backing === 'government' ? [] : rows.filter(({ criteria }) => meets(holding, criteria));
    const spreadBp = own.reduce((sum, { bp }) => sum + bp, 0);
    const priced = gainOf?.(holding, spreadBp);
    if (priced === undefined) unpriced.push(holding);
    else valued += 1;
    const value = Number(holding.marketValue ?? holding.carryingValue ?? 0);
    gain += priced ?? value * Math.expm1((-Number(durationYears ?? 0) * (ratesBp + spreadBp)) / 1e4);
  }

  const outcome = durationYears
    ? `not priced, so the unrealized loss takes the scenario’s duration of ${durationYears} for them.`
    : `not priced${basis ? '' : ', as the filing has no curve'}, so left out of the unrealized loss. A durationYears in the scenario would stand in.`;
  warnings.push(...summary('NOT_PRICED', unpriced, outcome));
  if (basis && rows.length)
    warnings.push({ code: 'NOT_MOVED', message: 'Spreads count in the unrealized loss, and move no figure.' });
  const isKnown = valued > 0 || durationYears !== undefined || !unpriced.length;
  return { unrealizedLoss: isKnown ? decimalOf(-gain * retainedIn(filing).toNumber(), 2) : null, warnings };
}
