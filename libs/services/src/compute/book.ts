import { classifyHoldings, type Holding } from '@ballast/book';
import type { Reading } from '@ballast/capital';
import { tableAt } from '@ballast/filing';

/** Where a holding was read from. */
export interface Origin {
  readonly file?: string;
  readonly sheet?: string;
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
    const table = tableAt(origin?.tables ?? [], position);
    return { file: table?.file ?? origin?.file, sheet: table?.sheet, row: origin?.rows[position] };
  }
}
