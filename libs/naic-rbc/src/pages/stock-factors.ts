import type { Holding, Portfolio } from '@ballast/book';
import { type Figure, input, line, max, min, product, quotient } from '@ballast/core';
import type { Context } from '../context';
import { heldOfClass } from '../held';
import { filingPath } from '../schema/paths';

/** 30% times the average beta, within its limits. Without a beta, the upper limit. */
export function publicStockFactor(
  stocks: Portfolio,
  statedBeta: string | undefined,
  source: string,
  { rules, warn }: Context,
): Figure {
  const label = 'Factor for public common stock';
  let beta: Figure;
  if (statedBeta !== undefined) {
    beta = input('Average beta', filingPath('commonStockBeta'), statedBeta, 'factor');
  } else if (stocks.hasValue && !stocks.where({ beta: [null] }).size) {
    beta = line(
      'Average beta',
      source,
      quotient(stocks.total('Carrying value times beta', 'carryingValue', 'beta'), stocks.total('Public common stock')),
    );
  } else {
    if (stocks.hasValue)
      warn({
        code: 'BETA_UNKNOWN',
        message: `${source}: not every public common stock has a beta, so the maximum factor applies.`,
      });
    return line(label, source, rules.factor('naic.commonStock.withoutBeta'));
  }
  const adjusted = product(rules.factor('naic.commonStock.base'), beta);
  return line(
    label,
    source,
    min(max(adjusted, rules.factor('naic.commonStock.least')), rules.factor('naic.commonStock.most')),
  );
}

/** Returns the factor for any class of stock. The public stock factor is computed once. */
export function stockFactors(context: Context, held = context.portfolio, source = 'LR005 line 17') {
  const publicFactor = publicStockFactor(
    heldOfClass(held, 'commonStock'),
    context.naic.commonStockBeta,
    source,
    context,
  );
  return (assetClass: Holding['assetClass']): Figure =>
    assetClass === 'commonStock' ? publicFactor : context.rules.factor(`naic.asset.${assetClass}`);
}

export type StockFactors = ReturnType<typeof stockFactors>;
