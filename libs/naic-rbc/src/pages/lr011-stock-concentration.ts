import { UNAFFILIATED } from '@ballast/book';
import { line, missing, product, Rows, section, sum, ZERO } from '@ballast/core';
import type { Context } from '../context';
import { pageTotal, rbcOf } from '../page';
import { issuerName, largestExposures } from './largest-exposures';
import { type StockFactors, stockFactors } from './stock-factors';

const LARGEST = 5;
const ISSUER = {
  name: 'NaicStockConcentrationIssuer',
  description: 'One of the five largest holdings of common stock. Its id is its rank.',
  members: { carryingValue: 'Book/adjusted carrying value.', rbc: 'Additional RBC, before tax.' },
};

export function stockConcentrationPage(context: Context, ownFactors: StockFactors) {
  const hasOthers = context.consolidated.where({
    assetClass: ['commonStock'],
    heldAs: ['assumed', 'subsidiary'],
  }).hasValue;
  const factorOf = hasOthers ? stockFactors(context, context.consolidated, 'LR011') : ownFactors;
  const stocks = context.consolidated.where({
    assetClass: ['commonStock', 'privateCommonStock', 'baCommonStock'],
    ...UNAFFILIATED,
  });
  const candidates = stocks.distinct('assetClass').map((assetClass) => ({
    held: stocks.where({ assetClass: [assetClass] }),
    family: 'stock',
    rate: factorOf(assetClass).value ?? ZERO,
  }));
  const { chosen, reasonMissing = stocks.absence } = largestExposures(
    candidates,
    LARGEST,
    'LR011',
    'stockConcentration',
    context.warn,
  );

  const issuers = chosen.map(({ issuerKey }, rank) => {
    const held = stocks.where({ issuerKey: [issuerKey] });
    const name = issuerName(held.holdings);
    const source = `LR011 line ${rank + 1}`;
    const parts = held
      .distinct('assetClass')
      .sort()
      .map((assetClass) => {
        const carryingValue = held.where({ assetClass: [assetClass] }).total(`${name}: ${assetClass}`);
        return {
          carryingValue,
          rbc: product(carryingValue, factorOf(assetClass), context.rules.factor('naic.concentration.stock')),
        };
      });
    const carryingValue = line(`${name}: carrying value`, source, sum(...parts.map((part) => part.carryingValue)));
    return {
      id: String(rank + 1),
      section: section(ISSUER, name, { carryingValue, rbc: line(`${name}: additional RBC`, source, rbcOf(parts)) }),
    };
  });

  const label = 'Total common stock concentration RBC';
  return section('NaicStockConcentration', 'Common stock concentration (LR011)', {
    issuers: new Rows('The five largest holdings', issuers),
    total: pageTotal(
      context,
      'stockConcentration',
      label,
      'LR011 line 6',
      reasonMissing ? missing(label, reasonMissing) : rbcOf(issuers.map((issuer) => issuer.section)),
    ),
  });
}
