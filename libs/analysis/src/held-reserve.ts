import type { Filing } from '@ballast/capital';
import type { Notice } from '@ballast/core';
import type { Case } from './case';

const MODELS_WITH_AVR = ['naic', 'spLife'] as const;

/** The filing with its computed AVR stated in capital. A change in the AVR comes out of surplus, so their sum stays. */
export function withReserveHeld({ filing, assessment }: Case): { filing: Filing; warnings: Notice[] } {
  const assetValuationReserve = assessment.graph.figure('avr.reserve')?.value;
  const held = MODELS_WITH_AVR.flatMap((key) => {
    const capital = filing[key]?.capital;
    if (!assetValuationReserve || !capital || capital.assetValuationReserve !== undefined) return [];
    return [[key, { ...filing[key], capital: { ...capital, assetValuationReserve } }] as const];
  });
  if (!held.length) return { filing, warnings: [] };
  const message = 'Capital keeps the AVR as it was, since a change in the AVR comes out of surplus.';
  return { filing: { ...filing, ...Object.fromEntries(held) }, warnings: [{ code: 'NOT_MOVED', message }] };
}
