import type { ConvexityInput } from './convexity.schema';

const shift = { upBp: '100', downBp: '100' };

/** Inputs that produce every list of the model. */
export const CONVEXITY_SPECIMEN: ConvexityInput = {
  shifts: { AAA: shift, AA: shift, A: shift, BBB: shift },
  dv01: '1',
  scenarios: ['100', '0', '-100'].map((shiftBp) => ({ shiftBp, assets: '1' })),
};
