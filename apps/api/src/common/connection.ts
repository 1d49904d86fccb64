import { refuse } from '@ballast/core';
import { type Range, type Slice, sliceOf } from '@ballast/services';
import { ArgsType, type ClassType, Field, Int, ObjectType } from 'type-graphql';
import { COUNTED_BY_PARENT, DEFAULT_PAGE_SIZE } from './cost';

const MAX_PAGE_SIZE = 1000;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    description: `How many to return: ${DEFAULT_PAGE_SIZE} by default, ${MAX_PAGE_SIZE} at most.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'The cursor after which to start.' })
  after?: string | null;
}

@ObjectType({ description: 'A page’s position in its list.' })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether more follow.' })
  hasNextPage!: boolean;

  @Field(() => Boolean, { description: 'Whether any come before.' })
  hasPreviousPage!: boolean;

  @Field(() => String, { nullable: true, description: 'The cursor of the page’s first item.' })
  startCursor?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The cursor of the page’s last item. Pass it as `after` for the next page.',
  })
  endCursor?: string;
}

export interface Page<T> {
  readonly nodes: readonly T[];
  readonly edges: readonly { readonly node: T; readonly cursor: string }[];
  readonly pageInfo: PageInfo;
  readonly totalCount: number;
}

export function connectionOf<T extends object>(name: string, node: () => ClassType<T>): ClassType {
  @ObjectType(`${name}Edge`, { description: `One ${name} in a list.` })
  class Edge {
    @Field(node, { description: 'The item.' })
    node!: T;

    @Field(() => String, { description: 'Its place in the list.' })
    cursor!: string;
  }

  @ObjectType(`${name}Connection`, { description: `A page of a list of ${name}.` })
  class Connection implements Page<T> {
    @Field(() => [node()], { complexity: COUNTED_BY_PARENT, description: 'The page’s items.' })
    nodes!: T[];

    @Field(() => [Edge], { complexity: COUNTED_BY_PARENT, description: 'The page’s items with their cursors.' })
    edges!: Edge[];

    @Field(() => PageInfo, { description: 'The page’s position in the list.' })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: 'The length of the whole list.' })
    totalCount!: number;
  }
  return Connection;
}

/** A cursor names an item, not a position, so that additions to the list cause no repeats. */
export function rangeOf({ first, after }: PageArgs): Range {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > MAX_PAGE_SIZE) refuse('INVALID_VALUE', `"first" must be from 0 to ${MAX_PAGE_SIZE}.`);
  return { size, afterId: after ? Buffer.from(after, 'base64url').toString() : undefined };
}

export function pageOfSlice<T, N = T>(
  { items, start, totalCount }: Slice<T>,
  idOf: (item: T) => string,
  toNode = (item: T) => item as unknown as N,
): Page<N> {
  const edges = items.map((item) => ({ node: toNode(item), cursor: Buffer.from(idOf(item)).toString('base64url') }));
  return {
    edges,
    nodes: edges.map(({ node }) => node),
    pageInfo: {
      hasNextPage: start + items.length < totalCount,
      hasPreviousPage: start > 0,
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
    },
    totalCount,
  };
}

export function pageOf<T, N = T>(
  items: readonly T[],
  page: PageArgs,
  idOf: (item: T) => string,
  toNode?: (item: T) => N,
): Page<N> {
  return pageOfSlice(sliceOf(items, rangeOf(page), idOf), idOf, toNode);
}

interface StoredList<T> {
  readonly read: (size: number, afterId?: string) => Promise<T[]>;
  readonly count: () => Promise<number>;
}

/** A page of a list that is too long to load, and whose ids are in its own order. */
export async function storedPage<T extends { readonly id: string }>(
  { first, after }: PageArgs,
  list: StoredList<T>,
): Promise<Page<T>> {
  const size = Math.min(Math.max(first ?? DEFAULT_PAGE_SIZE, 0), MAX_PAGE_SIZE);
  // One more than the page shows whether others follow.
  const items = await list.read(size + 1, after ? Buffer.from(after, 'base64url').toString() : undefined);
  const page = pageOf(items, { first }, ({ id }) => id);
  page.pageInfo.hasPreviousPage = Boolean(after);
  return { ...page, totalCount: await list.count() };
}
