import type { Filing } from '@ballast/capital';
import type { CapitalGraph, Notice } from '@ballast/core';

const MODELS_WITH_AVR = ['naic', 'spLife'] as const;

type Start = { filing: Filing; warnings: Notice[] };

/** With a computed AVR stated in capital. A change in the AVR comes out of surplus, so their sum stays. */
function withReserveHeld(filing: Filing, graph: CapitalGraph): Start {
  const assetValuationReserve = graph.figure('avr.reserve')?.value;
  const held = MODELS_WITH_AVR.flatMap((key) => {
    const capital = filing[key]?.capital;
    if (!assetValuationReserve || !capital || capital.assetValuationReserve !== undefined) return [];
    return [[key, { ...filing[key], capital: { ...capital, assetValuationReserve } }] as const];
  });
  if (!held.length) return { filing, warnings: [] };
  const message = 'Capital keeps the AVR as it was, since a change in the AVR comes out of surplus.';
  return { filing: { ...filing, ...Object.fromEntries(held) }, warnings: [{ code: 'NOT_MOVED', message }] };
}

/** With the estimate as it stands, so that reported headlines move by its change. */
function withEstimateNoted(filing: Filing, graph: CapitalGraph): Filing {
  const { naic } = filing;
  const totalAdjustedCapital = graph.figure('naic.capital.total')?.value;
  const authorizedControlLevel = graph.figure('naic.covariance.authorizedControlLevel')?.value;
  if (naic?.headline !== 'reported' || naic.estimateBefore || !totalAdjustedCapital || !authorizedControlLevel)
    return filing;
  return { ...filing, naic: { ...naic, estimateBefore: { totalAdjustedCapital, authorizedControlLevel } } };
}

/** The filing that changes are made to. It has the same results, and states what must not move with them. */
export const startingPoint = (filing: Filing, graph: CapitalGraph): Start =>
  withReserveHeld(withEstimateNoted(filing, graph), graph);
