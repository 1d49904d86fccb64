import { classifyHoldings, type Holding } from '@ballast/book';
import type { Reading } from '@ballast/capital';

/** Where a holding was read from. */
export interface Origin {
  readonly file?: string;
  readonly row?: number;
}

/** A filing's input. Its holdings are classified when an analysis first needs them. */
export class Book {
  private classified?: readonly Holding[];

  constructor(readonly reading: Reading) {}

  get holdings(): readonly Holding[] {
    this.classified ??= classifyHoldings(this.reading.filing.holdings ?? []).holdings;
    return this.classified;
  }

  originOf({ position }: Holding): Origin {
    const origin = this.reading.holdingsOrigin;
    return { file: origin?.file, row: origin?.rows[position] };
  }
}
