import { ASSET_CLASSES, type Portfolio } from '@ballast/book';
import type { Context } from '../context';
import { basisOf } from './basis';
import { heldOfKind, MODCO_KIND_NAMES } from './kinds';

/**
 * The assets that LR010 and LR011 rank. The instructions leave out an asset if one reinsurer takes over half of it. A
 * share does not say which assets those are, unless it is all of them.
 */
export function rankedAssets(context: Omit<Context, 'consolidated'>, holdings: Portfolio): Portfolio {
  const atRisk = holdings.where({ heldAs: [null, 'own', 'assumed', 'subsidiary'] });
  // A statement's total is no one issuer's exposure.
  const consolidated = atRisk.distinct('statementLine').length ? atRisk.where({ statementLine: [null] }) : atRisk;
  const ceded = MODCO_KIND_NAMES.flatMap((kind) => {
    const basis = basisOf(context, kind, 'ceded');
    const isWhole = basis.method === 'share' && basis.share.value?.gte(1);
    return isWhole ? heldOfKind(context.portfolio.where({ heldAs: [null, 'own'] }), kind, context.rules) : [];
  }).filter(({ size }) => size);
  if (!ceded.length) return consolidated;

  // Leaving out whole classes keeps the rule short. Only what shares its class with other assets is left out one by one.
  const isWholeClass = (part: Portfolio): boolean =>
    part.size === consolidated.where({ assetClass: part.distinct('assetClass') }).size;
  const classes = ceded.filter(isWholeClass).flatMap((part) => part.distinct('assetClass'));
  const others = consolidated.where({ assetClass: ASSET_CLASSES.filter((name) => !classes.includes(name)) });
  const positionsIn = (part: Portfolio): number[] => part.holdings.map(({ position }) => position);
  const gone = new Set(ceded.filter((part) => !isWholeClass(part)).flatMap(positionsIn));
  return gone.size ? others.where({ position: positionsIn(others).filter((at) => !gone.has(at)) }) : others;
}
