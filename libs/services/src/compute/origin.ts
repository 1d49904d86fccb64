import type { Holding } from '@ballast/book';
import type { Reading } from '@ballast/capital';
import { tableAt } from '@ballast/filing';

/** Where a holding was read from. */
export interface Origin {
  readonly file?: string;
  readonly sheet?: string;
  readonly row?: number;
}

export function originOf({ position }: Holding, { holdingsOrigin: origin }: Reading): Origin {
  const table = tableAt(origin?.tables ?? [], position);
  return { file: table?.file ?? origin?.file, sheet: table?.sheet, row: origin?.rows[position] };
}
