import type { Portfolio } from '@ballast/book';
import type { Figure, FilingPart, ModelContext } from '@ballast/core';
import type { Block } from './closed-block.schema';

export const cite = (where: string): string => `S&P closed block criteria (2013), ${where}`;

export interface BlockContext extends ModelContext {
  readonly block: FilingPart<Block>;
  readonly holdings: Portfolio;
  /** The life model's asset risk charge on the holdings. */
  readonly lifeCharge: Figure;
  /** The ratio that the target rating needs in the life model. */
  readonly multiple: Figure;
}
