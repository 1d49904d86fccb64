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

export function sliceOf<T>(list: readonly T[], { size, afterId }: Range, idOf: (item: T) => string): Slice<T> {
  const start = afterId === undefined ? 0 : list.findIndex((item) => idOf(item) === afterId) + 1;
  if (afterId !== undefined && start === 0)
    refuse('INVALID_CURSOR', '"after" is not the cursor of an item in this list. Start from the first page.');
  return { items: list.slice(start, start + size), start, totalCount: list.length };
}
