import { atLeastZero, difference, type Figure, line, missing, product, quotient, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt, isGiven } from '../inputs';
import { filingPath } from '../schema/paths';
import { type Component, covarianceOf } from './covariance';
import type { Standing } from './standing';

const AS_RATIO = { unit: 'ratio' } as const;

/** How far the ratio relies on tax: the test before tax, and the ratio without deferred tax assets. Neither sets an action level. */
export function taxSensitivityPage(
  context: Context,
  components: Readonly<Record<Component, { readonly beforeTax: Figure }>>,
  computed: Standing,
  standing: Standing,
) {
  const { rules } = context;
  const path = 'offBalanceSheet.deferredTaxAssets';
  const assets = isGiven(context, path)
    ? amountAt(context, path, 'Deferred tax assets')
    : missing('Deferred tax assets', `${filingPath(path)} is not given. Write 0 if there are none.`);
  const liability = amountAt(context, 'capital.deferredTaxLiability', 'Deferred tax liability');

  const afterCovariance = line(
    'RBC after covariance, before tax',
    'LR031 line 76',
    covarianceOf(rules, (name) => atLeastZero(components[name].beforeTax), 'before tax'),
  );
  const authorizedControlLevel = line(
    'Authorized control level RBC, before tax',
    'LR031, tax sensitivity test',
    product(afterCovariance, rules.factor('naic.authorizedControlLevel')),
  );
  const totalAdjustedCapital = line(
    'Total adjusted capital without deferred tax',
    'LR033, tax sensitivity test',
    sum(difference(computed.totalAdjustedCapital, assets), liability),
  );
  return section('NaicTaxSensitivity', 'Tax sensitivity (LR031, LR033)', {
    afterCovariance,
    authorizedControlLevel,
    totalAdjustedCapital,
    ratio: line(
      'RBC ratio in the tax sensitivity test',
      'LR034, tax sensitivity test',
      quotient(totalAdjustedCapital, authorizedControlLevel),
      AS_RATIO,
    ),
    exDtaRatio: line(
      'RBC ratio without deferred tax assets',
      'LR033, ex-DTA ratio',
      quotient(difference(standing.totalAdjustedCapital, assets), standing.authorizedControlLevel),
      AS_RATIO,
    ),
  });
}
