import { Book, classNameOf, type Holding, selectionOf } from '@ballast/book';
import type { Filing } from '@ballast/capital';
import { Decimal, type GraphNode, totalOf } from '@ballast/core';
import { scaledText } from '@ballast/tables';
import type { Graphs } from './causes';
import type { Part } from './exact-parts';
import { changesBetween } from './graph-changes';
import { HoldingShares } from './holding-shares';
import { leafSlopes } from './marginal';

export interface RuleCause extends Part {
  readonly label: string;
}

const cause = (label: string, amount: Decimal): RuleCause => ({ id: label, label, amount });

const kindOf = ({ assetClass = 'bond', designation }: Partial<Holding>): string =>
  `Treatment of ${classNameOf(assetClass)} holdings${designation ? `, NAIC ${designation}` : ''}`;

function byKind(shares: HoldingShares): RuleCause[] {
  const { cells, cellCodes } = shares.book.base;
  const scaled = shares.scaled();
  const totals = cells.map(() => 0n);
  cellCodes.forEach((code, position) => (totals[code] = (totals[code] ?? 0n) + scaled.at(position)));
  return cells.map(({ traits, code }) =>
    cause(kindOf(traits), new Decimal(scaledText(totals[code] ?? 0n, scaled.places))),
  );
}

const isOneNumber = (node: GraphNode | undefined): boolean =>
  node !== undefined && !node.operands.length && (!node.selection || node.selection.measure === 'issuers');

/**
 * What another rule set changes in one filing's figure: each factor that differs, and for holdings that move to other
 * lines, each kind of them.
 */
export function ruleCauses(key: string, graphs: Graphs, { holdings }: Filing): RuleCause[] {
  const shares = new HoldingShares(Book.of(holdings ?? []));
  const causes = changesBetween(...graphs, key).flatMap(({ before, after, within, weight }) => {
    const change = weight.times(new Decimal(after?.value ?? 0).minus(before?.value ?? 0));
    const figure = graphs[1].figure(within) ?? graphs[0].figure(within);
    const label = (after ?? before)?.label ?? figure?.label ?? within;
    if ([before, after].every(isOneNumber) || (after ?? before)?.unit !== 'dollars') return cause(label, change);

    const explained = [before, after].flatMap((node, side) => {
      const signed = side ? weight : weight.negated();
      return (node ? leafSlopes(graphs[side ? 1 : 0], node) : []).flatMap(({ leaf, slope }) => {
        const selection = selectionOf(leaf);
        if (!selection || leaf.unit !== 'dollars') return [];
        shares.add(selection, signed.times(slope));
        return signed.times(slope).times(leaf.value ?? 0);
      });
    });
    return cause(`The formula for: ${figure?.label ?? label}`, change.minus(totalOf(explained)));
  });
  return [...causes, ...byKind(shares)];
}
