import { Decimal, type ModelContext, totalOf } from '@ballast/core';
import { disagree, sizeOf } from '@ballast/rates';
import type { ConvexityInput } from './convexity.schema';
import { canMeasureDv01, nearestPair } from './scenarios';

/** The DV01, with its sign, that the nearest rise and fall show. */
function shownDv01(stated: ConvexityInput): Decimal | undefined {
  const pair = nearestPair(stated);
  if (!pair || !canMeasureDv01(pair)) return undefined;
  const [up, down] = pair;
  return new Decimal(down.assets).minus(up.assets).dividedBy(sizeOf(up).plus(sizeOf(down)));
}

/** Warns about inputs that contradict each other, or have no effect. */
export function crossCheck(stated: ConvexityInput, warn: ModelContext['warn']): void {
  const say = (key: keyof ConvexityInput, message: string): void =>
    warn({ code: 'CROSS_CHECK', message, column: `convexity.${key}` });
  if (!stated.scenarios) {
    const message = 'Without scenarios, factors apply and this has no effect.';
    for (const key of Object.keys(stated)) warn({ code: 'INPUT_NOT_USED', message, column: `convexity.${key}` });
    return;
  }
  const summed = stated.partialDv01s?.length ? totalOf(stated.partialDv01s.map(({ dv01 }) => dv01)) : undefined;
  const given = stated.dv01 === undefined ? summed : new Decimal(stated.dv01);
  const shown = shownDv01(stated);
  if (given && summed && disagree(given, summed))
    say('dv01', `The partial DV01s add up to ${summed.toFixed()}, and a partial shift uses them instead.`);
  if (given && shown && disagree(given, shown))
    say('dv01', `The DV01 of ${given.toFixed()} is used, but the nearest scenarios show ${shown.toFixed(2)}.`);
  else if (given?.lt(0)) say('dv01', 'A negative DV01 means assets that lose value as rates fall. Check its sign.');
  if (!given && shown?.lt(0))
    say('scenarios', 'The assets gain as rates rise, but a measured DV01 is always positive. Give a negative dv01.');
}
