import { classifyHoldings, type Holding } from '@ballast/book';
import type { Reading } from '@ballast/capital';

export type LocatedHolding = Holding & { readonly file?: string; readonly row?: number };

/** A filing's holdings. They are classified when an analysis first needs them. */
export class Book {
  private classified?: readonly Holding[];

  constructor(private readonly reading: Pick<Reading, 'filing' | 'holdingsOrigin'>) {}

  get holdings(): readonly Holding[] {
    this.classified ??= classifyHoldings(this.reading.filing.holdings ?? []).holdings;
    return this.classified;
  }

  /** The holding with the file and row that it was read from. */
  locate(holding: Holding): LocatedHolding {
    const origin = this.reading.holdingsOrigin;
    return { ...holding, file: origin?.file, row: origin?.rows[holding.position] };
  }
}
