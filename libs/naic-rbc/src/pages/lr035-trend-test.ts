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
import type { Context } from '../page';
import { priorResult, priorYearsOf } from '../prior-years';
import type { Standing } from './lr034-level-of-action';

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
  const oneYearFall = lr035('Fall in the margin over one year', atLeastZero(difference(firstPriorMargin, margin)));
  const averageFall = lr035(
    'Average fall in the margin over three years',
    quotient(atLeastZero(difference(thirdPriorMargin, margin)), constant(3)),
  );
  const projectedCapital = lr035('Capital less the greater fall', difference(capital, max(oneYearFall, averageFall)));
  const trigger = lr035(
    'Trigger of the trend test',
    product(authorizedControlLevel, rules.factor('naic.trend.trigger')),
  );

  // A steep enough fall in one year settles it, without the third year.
  const [passed, triggered] = [constant(0), constant(1)];
  const trend = ifBelow(
    difference(capital, oneYearFall),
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
    oneYearFall,
    averageFall,
    projectedCapital,
    trigger,
    result,
  });
}
