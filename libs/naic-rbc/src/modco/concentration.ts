import { ASSET_CLASSES, type Portfolio } from '@ballast/book';
import type { Context } from '../context';
import { basisOf } from './basis';
import { MODCO_KIND_NAMES, MODCO_KINDS } from './kinds';

/**
 * The assets that LR010 and LR011 rank. The instructions leave out an asset if one reinsurer takes over half of it. A
 * share does not say which assets those are, unless it is all of them.
 */
export function rankedAssets(context: Omit<Context, 'consolidated'>, holdings: Portfolio): Portfolio {
  const consolidated = holdings.where({ heldAs: [null, 'own', 'assumed', 'subsidiary'] });
  const ofOthers = consolidated.where({ heldAs: ['assumed', 'subsidiary'] }).distinct('assetClass');
  const allCeded = MODCO_KIND_NAMES.flatMap((kind) => {
    const basis = basisOf(context, kind, 'ceded');
    return basis.method === 'share' && basis.share.value?.gte(1) ? MODCO_KINDS[kind].classes : [];
  }).filter((assetClass) => !ofOthers.includes(assetClass));
  if (!allCeded.length) return consolidated;
  return consolidated.where({ assetClass: ASSET_CLASSES.filter((assetClass) => !allCeded.includes(assetClass)) });
}
