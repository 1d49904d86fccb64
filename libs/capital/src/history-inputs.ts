import type { EstimatedShifts } from '@ballast/convexity';
import type { DecimalText, IsoDate } from '@ballast/core';
import type { BookEstimates } from '@ballast/fpc';
import type { CurvePoint } from '@ballast/rates';

/** What rate history supplied when a filing was read. It is kept with the filing, so later rates change no result. */
export interface FromHistory {
  /** The models that run only because there was a curve to price the book on. */
  readonly models?: readonly ('pricing' | 'convexity' | 'spLife')[];
  readonly curve?: { readonly date: IsoDate; readonly points: readonly CurvePoint[] };
  readonly treasury5Year?: { readonly date: IsoDate; readonly percent: DecimalText };
  readonly shifts?: EstimatedShifts;
  readonly books?: readonly BookEstimates[];
}
