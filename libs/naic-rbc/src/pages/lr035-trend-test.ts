import {
  atLeastZero,
  constant,
  difference,
  type Figure,
  ifBelow,
  line,
  max,
  product,
  quotient,
  section,
} from '@ballast/core';
import type { Context } from '../context';
import { priorResult, priorYearsOf } from '../prior-years';
import type { Standing } from './standing';

const lr035 = (label: string, figure: Figure): Figure => line(label, 'LR035', figure);

export function trendTestPage(
  context: Context,
  { totalAdjustedCapital: capital, authorizedControlLevel }: Standing,
  companyActionLevel: Figure,
) {
  const { rules } = context;
  const { isReported = false } = capital;
  const [lastYear, thirdYear] = priorYearsOf(context.asOf);
  const marginIn = (year: number): Figure =>
    difference(
      priorResult(context, year, 'totalAdjustedCapital', isReported),
      priorResult(context, year, 'authorizedControlLevel', isReported),
    );

  const safeHarbor = lr035(
    'Capital above which there is no trend test',
    product(authorizedControlLevel, rules.factor('naic.trend.safeHarbor')),
  );
  const margin = lr035('Margin of capital over authorized control level', difference(capital, authorizedControlLevel));
  const firstPriorMargin = lr035('Margin one year earlier', marginIn(lastYear));
  const thirdPriorMargin = lr035('Margin three years earlier', marginIn(thirdYear));
  const oneYearDecrease = lr035(
    'Decrease in the margin over one year',
    atLeastZero(difference(firstPriorMargin, margin)),
  );
  const averageDecrease = lr035(
    'Average decrease in the margin over three years',
    quotient(atLeastZero(difference(thirdPriorMargin, margin)), constant(3)),
  );
  const projectedCapital = lr035(
    'Capital less the greater decrease',
    difference(capital, max(oneYearDecrease, averageDecrease)),
  );
  const trigger = lr035(
    'Trigger of the trend test',
    product(authorizedControlLevel, rules.factor('naic.trend.trigger')),
  );

  const passed = constant(0);
  const triggered = constant(1);
  // A large enough one-year decrease triggers the test even if the third prior year is unknown.
  const trend = ifBelow(
    difference(capital, oneYearDecrease),
    trigger,
    triggered,
    ifBelow(projectedCapital, trigger, triggered, passed),
  );
  const outcome = ifBelow(capital, companyActionLevel, passed, ifBelow(capital, safeHarbor, trend, passed));
  const result = line('Trend test', 'LR035', outcome, { unit: 'grade', scale: ['Not triggered', 'Triggered'] });

  return section('NaicTrendTest', 'Trend test (LR035)', {
    safeHarbor,
    margin,
    firstPriorMargin,
    thirdPriorMargin,
    oneYearFall: oneYearDecrease,
    averageFall: averageDecrease,
    projectedCapital,
    trigger,
    result,
  });
}
