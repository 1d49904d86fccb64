import { constant, type Figure, ifBelow, line, product, quotient, section } from '@ballast/core';
import type { Context } from '../context';
import type { ActionLevel } from '../rules/factor-keys';
import { trendTestPage } from './lr035-trend-test';
import type { Standing } from './standing';

const ACTION_LEVELS = [
  'None',
  'Company action level',
  'Regulatory action level',
  'Authorized control level',
  'Mandatory control level',
];
const AS_LEVEL = { unit: 'grade', scale: ACTION_LEVELS } as const;

export function levelOfActionPage(context: Context, standing: Standing) {
  const { totalAdjustedCapital: capital, authorizedControlLevel } = standing;
  const threshold = (key: ActionLevel, label: string): Figure =>
    line(`${label} RBC`, 'LR034', product(authorizedControlLevel, context.rules.factor(`naic.level.${key}`)));
  const company = threshold('company', 'Company action level');
  const regulatory = threshold('regulatory', 'Regulatory action level');
  const authorized = threshold('authorized', 'Authorized control level');
  const mandatory = threshold('mandatory', 'Mandatory control level');

  // The most severe threshold that capital is below determines the level.
  let level = constant(0);
  for (const [index, limit] of [company, regulatory, authorized, mandatory].entries()) {
    level = ifBelow(capital, limit, constant(index + 1), level);
  }
  const beforeTrendTest = line('Action level before the trend test', 'LR034', level, AS_LEVEL);
  const trendTest = trendTestPage(context, standing, company);

  return {
    page: section('NaicLevelOfAction', 'Level of action (LR034)', {
      company,
      regulatory,
      authorized,
      mandatory,
      beforeTrendTest,
    }),
    trendTest,
    ratio: line(
      'RBC ratio (capital over authorized control level)',
      'LR034',
      quotient(capital, authorizedControlLevel),
      { unit: 'ratio' },
    ),
    companyActionLevelRatio: line(
      'RBC ratio as commonly quoted (capital over company action level)',
      'LR034',
      quotient(capital, company),
      { unit: 'ratio' },
    ),
    actionLevel: line(
      'Action level',
      'LR034 and LR035',
      ifBelow(capital, company, beforeTrendTest, trendTest.result),
      AS_LEVEL,
    ),
  };
}
