import type { CapitalGraph, Notice } from '@ballast/core';
import type { NaicInput } from './schema/naic.schema';
import { filingPath } from './schema/paths';

export function whatIfLimits(
  naic: NaicInput,
  { isTraded, graph }: { isTraded: boolean; graph: CapitalGraph },
): Notice[] {
  const limits: Notice[] = [];
  if (isTraded && naic.bondIssuers) {
    const message = 'The number of issuers is stated, so trades do not change it.';
    limits.push({ code: 'CROSS_CHECK', message, column: filingPath('bondIssuers') });
  }
  const percent = naic.modco?.cededPercent;
  if (isTraded && percent && percent !== '0') {
    const message = `${percent}% of each trade is taken to be ceded, like the rest of the book. A purchase with heldAs: assumed is wholly at the company’s risk.`;
    limits.push({ code: 'CROSS_CHECK', message, column: filingPath('modco.cededPercent') });
  }
  if (naic.reported && naic.headline === 'reported' && naic.estimateBefore?.authorizedControlLevel) {
    const message =
      'The NAIC results start from those that the company reported, and move by the change in Ballast’s estimate.';
    limits.push({ code: 'REPORTED_RESULTS', message });
  } else if (graph.figure('naic.ratio')?.isReported) {
    const message = 'The NAIC ratio is the one that the company reported, so only a change to naic.reported moves it.';
    limits.push({ code: 'NOT_MOVED', message });
  }
  return limits;
}
