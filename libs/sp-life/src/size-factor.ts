import { constant, type Figure, ifBelow, line, max, NONE, quotient, sum } from '@ballast/core';
import type { Affiliates } from './affiliates';
import { inputsOf, type LifeContext, TABLE_4 } from './context';
import { applyScale } from './factors';
import { amountOf, type Lot } from './lots';

export function sizeFactorOf(
  context: LifeContext,
  lots: readonly Lot[],
  affiliates: Affiliates,
): Record<'investedAssets' | 'sizeFactor', Figure> {
  const label = 'Total invested assets';
  const held = sum(
    amountOf(lots.filter(({ like }) => like.assetClass !== 'reinsuranceRecoverable')),
    // A consolidated insurer's own assets are among the lots.
    ...affiliates.filter(({ stated }) => stated.status !== 'consolidated').map(({ carryingValue }) => carryingValue),
  );
  const investedAssets = line(label, TABLE_4, inputsOf(context).optionalInput('investedAssets', label) ?? held);
  const weighted = quotient(applyScale(context, 'size', investedAssets), investedAssets);
  return {
    investedAssets,
    sizeFactor: line('Size factor', TABLE_4, ifBelow(NONE, investedAssets, max(weighted, constant(1)), constant(1))),
  };
}
