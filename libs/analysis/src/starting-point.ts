import { assess, type Filing } from '@ballast/capital';
import type { CapitalGraph, DecimalText, Notice } from '@ballast/core';

const MODELS_WITH_AVR = ['naic', 'spLife'] as const;

type Start = { filing: Filing; warnings: Notice[] };
type ValueOf = (key: string) => DecimalText | null | undefined;

/** With a computed AVR stated in capital. A change in the AVR comes out of surplus, so their sum stays. */
function withReserveHeld(filing: Filing, valueOf: ValueOf): Start {
  const held = MODELS_WITH_AVR.flatMap((key) => {
    const capital = filing[key]?.capital;
    const assetValuationReserve = capital && capital.assetValuationReserve === undefined && valueOf('avr.reserve');
    if (!assetValuationReserve) return [];
    return [[key, { ...filing[key], capital: { ...capital, assetValuationReserve } }] as const];
  });
  if (!held.length) return { filing, warnings: [] };
  const message = 'Capital keeps the AVR as it was, since a change in the AVR comes out of surplus.';
  return { filing: { ...filing, ...Object.fromEntries(held) }, warnings: [{ code: 'NOT_MOVED', message }] };
}

/** With the estimate as it stands, so that reported headlines move by its change. */
function withEstimateNoted(filing: Filing, valueOf: ValueOf): Filing {
  const { naic } = filing;
  if (naic?.headline !== 'reported' || naic.estimateBefore) return filing;
  const totalAdjustedCapital = valueOf('naic.capital.total');
  const authorizedControlLevel = valueOf('naic.covariance.authorizedControlLevel');
  if (!totalAdjustedCapital || !authorizedControlLevel) return filing;
  return { ...filing, naic: { ...naic, estimateBefore: { totalAdjustedCapital, authorizedControlLevel } } };
}

/**
 * The filing that changes are made to. It has the same results, and states what must not move with them. Without its
 * graph, the filing is assessed only if one of those results is needed.
 */
export function startingPoint(filing: Filing, graph?: CapitalGraph): Start {
  const valueOf: ValueOf = (key) => (graph ??= assess(filing).graph).figure(key)?.value;
  return withReserveHeld(withEstimateNoted(filing, valueOf), valueOf);
}
