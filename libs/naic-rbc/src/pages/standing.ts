import type { Figure } from '@ballast/core';

/** The two amounts that determine the ratio and the action level, either computed or as reported. */
export interface Standing {
  readonly totalAdjustedCapital: Figure;
  readonly authorizedControlLevel: Figure;
}
