import type { Listing } from '@ballast/analysis';
import { refuse } from '@ballast/core';

/** The part of a list to return. */
export interface Range {
  readonly size: number;
  /** The id of the item that comes before it. */
  readonly afterId?: string;
}

export const WHOLE_LIST: Range = { size: Infinity };

export interface Slice<T> {
  readonly items: T[];
  /** The index of the first item in the whole list. */
  readonly start: number;
  readonly totalCount: number;
}

export function sliceOfListing<T>(list: Listing<T>, { size, afterId }: Range): Slice<T> {
  const start = afterId === undefined ? 0 : list.indexOfId(afterId) + 1;
  if (afterId !== undefined && start === 0)
    refuse('INVALID_CURSOR', '"after" is not the cursor of an item in this list. Start from the first page.');
  return { items: list.slice(start, start + size), start, totalCount: list.length };
}

export const sliceOf = <T>(list: readonly T[], range: Range, idOf: (item: T) => string): Slice<T> =>
  sliceOfListing(
    {
      length: list.length,
      slice: (from, to) => list.slice(from, to),
      indexOfId: (id) => list.findIndex((item) => idOf(item) === id),
    },
    range,
  );
