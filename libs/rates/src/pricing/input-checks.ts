import type { Portfolio } from '@ballast/book';
import { quoted, refuseRepeats, type Report } from '@ballast/core';
import { checkCurve } from '../curve';
import type { PricingInput } from './pricing.schema';

export function checkPricing(pricing: PricingInput, asOf: string, holdings: () => Portfolio, report: Report): void {
  const fault = (path: (string | number)[], message: string): void =>
    report(['pricing', ...path], 'INVALID_VALUE', message);
  const latest = `${Number(asOf.slice(0, 4)) + 100}${asOf.slice(4)}`;
  const checkDate = (path: (string | number)[], date: string, after = asOf): void => {
    if (date <= after || date > latest) fault(path, `This must be after ${after}, and within 100 years.`);
  };
  for (const table of ['gics', 'swaps', 'swaptions'] as const)
    refuseRepeats<{ id: string }>(pricing[table], 'id', ['pricing', table], report);
  pricing.gics?.forEach((row, at) => {
    checkDate(['gics', at, 'maturity'], row.maturity);
    if (row.principal === '0') fault(['gics', at, 'principal'], 'A contract needs a principal above zero.');
  });
  pricing.swaps?.forEach((row, at) =>
    checkDate(['swaps', at, 'maturity'], row.maturity, row.start && row.start > asOf ? row.start : asOf),
  );
  pricing.swaptions?.forEach((row, at) => {
    checkDate(['swaptions', at, 'expiry'], row.expiry);
    checkDate(['swaptions', at, 'maturity'], row.maturity, row.expiry);
    if (row.volatilityBp && row.volatilityPercent)
      fault(['swaptions', at, 'volatilityBp'], 'Give a normal volatility or a Black one, not both.');
  });
  const named = new Set<string>();
  pricing.cashFlows?.forEach(({ holding, date }, at) => {
    checkDate(['cashFlows', at, 'date'], date);
    if (!named.has(holding) && !holdings().named(holding).length)
      fault(['cashFlows', at, 'holding'], `${quoted(holding)} must name a holding.`);
    named.add(holding);
  });
  checkCurve(pricing.spreadCurve, report, ['pricing', 'spreadCurve']);
  if (pricing.prepayment?.speeds.length === 0) fault(['prepayment', 'speeds'], 'At least one point is needed.');
  refuseRepeats(pricing.prepayment?.speeds, 'incentiveBp', ['pricing', 'prepayment', 'speeds'], report);
}
