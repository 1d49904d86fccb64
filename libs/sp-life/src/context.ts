import type { Portfolio } from '@ballast/book';
import { type Figure, FilingPart, type ModelContext } from '@ballast/core';
import type { SpLifeInput } from './sp-life.schema';

export const cite = (where: string): string => `S&P life capital model (2001), ${where}`;

export const TABLE_4 = cite('Table 4');

export interface LifeContext extends ModelContext {
  readonly spLife: SpLifeInput;
  /** The assets whose performance the company bears. */
  readonly portfolio: Portfolio;
  /** The AVR as rolled forward, for a filing that states none. */
  readonly computedAvr?: Figure;
  /** The share of the invested assets whose risk is not ceded, where no holding is marked so. */
  readonly retainedShare?: Figure;
}

export const inputsOf = ({ spLife }: LifeContext): FilingPart<SpLifeInput> => new FilingPart('spLife', spLife);
