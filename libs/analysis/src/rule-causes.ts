import { amountHeld, classNameOf, type Holding } from '@ballast/book';
import { Decimal, type GraphNode, totalOf } from '@ballast/core';
import { scaledText } from '@ballast/tables';
import type { Assessed } from './case';
import type { Cause } from './cause';
import { changesBetween } from './graph-changes';
import { HoldingShares } from './holding-shares';
import { isOfHoldings } from './input-groups';
import { leafSlopes } from './marginal';
import { identityOf } from './movements';

export type RuleCause = Omit<Cause, 'group'>;

const cause = (label: string, amount: Decimal): RuleCause => ({ id: label, label, amount });

const kindOf = ({ assetClass = 'bond', designation }: Partial<Holding>): string =>
  `Treatment of ${classNameOf(assetClass)} holdings${designation ? `, NAIC ${designation}` : ''}`;

function byKind(shares: HoldingShares): RuleCause[] {
  const { cells, cellCodes } = shares.book.base;
  const scaled = shares.scaled();
  const totals = cells.map(() => 0n);
  cellCodes.forEach((code, position) => (totals[code] = (totals[code] ?? 0n) + scaled.at(position)));
  const listed = (position: number) => {
    const holding = shares.book.holdingAt(position);
    const [size, { designation }] = [amountHeld(holding).toFixed(), holding];
    const ends = {
      carryingValueBefore: size,
      carryingValueAfter: size,
      designationBefore: designation,
      designationAfter: designation,
    };
    return { id: identityOf(holding).trim(), holding, amount: shares.shareOf(holding), ...ends };
  };
  return cells.map(({ traits, code, positions }) => ({
    ...cause(kindOf(traits), new Decimal(scaledText(totals[code] ?? 0n, scaled.places))),
    holdings: () => Array.from(positions, listed).filter(({ amount }) => !amount.isZero()),
  }));
}

const isOneNumber = (node: GraphNode | undefined): boolean =>
  node !== undefined && !node.operands.length && (!node.selection || node.selection.measure === 'issuers');

/**
 * What another rule set changes in one filing's figure: each factor that differs, and for holdings that move to other
 * lines, each kind of them.
 */
export function ruleCauses(key: string, from: Assessed, to: Assessed): RuleCause[] {
  const graphs = [from.assessment.graph, to.assessment.graph] as const;
  const shares = new HoldingShares(to);
  const causes = changesBetween(...graphs, key).flatMap(({ before, after, within, weight }) => {
    const change = weight.times(new Decimal(after?.value ?? 0).minus(before?.value ?? 0));
    const figure = graphs[1].figure(within) ?? graphs[0].figure(within);
    const label = (after ?? before)?.label ?? figure?.label ?? within;
    if ([before, after].every(isOneNumber) || (after ?? before)?.unit !== 'dollars') return cause(label, change);

    const explained = [before, after].flatMap((node, side) => {
      const signed = side ? weight : weight.negated();
      return (node ? leafSlopes(graphs[side ? 1 : 0], node) : []).flatMap(({ leaf, slope }) => {
        if (!leaf.selection || !isOfHoldings(leaf)) return [];
        shares.add(leaf, signed.times(slope));
        return signed.times(slope).times(leaf.value ?? 0);
      });
    });
    return cause(`The formula for: ${figure?.label ?? label}`, change.minus(totalOf(explained)));
  });
  return [...causes, ...byKind(shares)];
}
