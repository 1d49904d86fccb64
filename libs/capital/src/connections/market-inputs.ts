import { derived, type Figure, line, missing, percentInput } from '@ballast/core';
import { YieldCurve } from '@ballast/rates';
import type { Filing } from '../filing';

export function curveOf({ curve, fromHistory }: Filing): YieldCurve | undefined {
  const points = curve ?? fromHistory?.curve?.points;
  return points && new YieldCurve(points);
}

/** The yield that defaults are discounted from: as stated, as of the prior September 30, or else today's. */
export function treasury5YearOf(filing: Filing): Figure {
  const label = 'Five-year Treasury yield';
  const stated = filing.credit?.treasury5YearPercent;
  const observed = filing.fromHistory?.treasury5Year;
  const today = curveOf(filing)?.percentAt(60);
  if (stated !== undefined) return percentInput(label, 'credit.treasury5YearPercent', stated);
  if (observed)
    return line(
      label,
      `Rate history, ${observed.date}`,
      derived(percentInput(label, 'fromHistory.treasury5Year', observed.percent)),
    );
  if (!today)
    return missing(label, 'Default factors need credit.treasury5YearPercent, a curve or rate history.', 'ratio');
  return {
    ...derived(percentInput(label, 'curve.60', today.toFixed())),
    mark: 'assumption',
    note: 'from the filing’s curve, as the prior September 30 yield is not available',
  };
}
