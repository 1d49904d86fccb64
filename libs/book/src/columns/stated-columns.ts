import { Columns, rowViews } from '@ballast/tables';
import { holdingSchema, MEASURES, type StatedHolding } from '../holding';

/** Holdings as their owner stated them, kept by field. */
export type StatedColumns = Columns<StatedHolding>;

export const statedColumns = (holdings: readonly (StatedHolding | undefined)[]): StatedColumns =>
  Columns.from(holdings, MEASURES);

export const joinedColumns = (parts: readonly StatedColumns[]): StatedColumns => Columns.joined(parts, MEASURES);

export const holdingViews = rowViews<StatedHolding>(Object.keys(holdingSchema.shape) as (keyof StatedHolding)[]);
