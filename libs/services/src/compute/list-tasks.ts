// Lists that grow with a book. Only the range that was asked for leaves the thread.
import {
  allocate,
  type AllocationRow,
  type Grouping,
  type HoldingMarginal,
  holdingMarginals,
  holdingsBehind,
  type InputMarginal,
  inputMarginals,
} from '@ballast/analysis';
import { Book, type Holding } from '@ballast/book';
import type { Reading } from '@ballast/capital';
import { type Range, type Slice, sliceOf, sliceOfListing } from '../paging';
import { type Origin, originOf } from './origin';
import type { Subject } from './subject';
import type { Tools } from './tools';
import { assessmentOf, listOf, readingOf } from './workspace';

export interface ListQuestion {
  readonly subject: Subject;
  /** The figure's key. */
  readonly key: string;
  readonly range: Range;
}

export type LocatedHolding = Holding & Origin;
export type LocatedMarginal = HoldingMarginal & { readonly origin: Origin };

/** What the cursors of each list name. */
export const LIST_IDS = {
  holdings: ({ position }: Holding): string => String(position),
  holdingMarginals: ({ holding }: HoldingMarginal): string => String(holding.position),
  inputMarginals: ({ path }: InputMarginal): string => path,
  allocation: ({ id }: AllocationRow): string => id,
};

const bookOf = ({ filing }: Reading): Book => Book.of(filing.holdings ?? []);

export const LIST_TASKS = {
  async holdings({ subject, key, range }: ListQuestion, tools: Tools): Promise<Slice<LocatedHolding>> {
    const reading = await readingOf(subject, tools);
    const list = await listOf(subject, ['holdings', key], async () => {
      const { graph } = await assessmentOf(subject, tools);
      const figure = graph.figure(key);
      if (!figure) throw new Error('Holdings are listed only for a figure of the same assessment.');
      return holdingsBehind(graph, figure, bookOf(reading));
    });
    const slice = sliceOfListing(list, range);
    return { ...slice, items: slice.items.map((holding) => ({ ...holding, ...originOf(holding, reading) })) };
  },

  async holdingMarginals({ subject, key, range }: ListQuestion, tools: Tools): Promise<Slice<LocatedMarginal>> {
    const reading = await readingOf(subject, tools);
    const list = await listOf(subject, ['holdingMarginals', key], async () => {
      const { graph } = await assessmentOf(subject, tools);
      return holdingMarginals(graph, key, bookOf(reading));
    });
    const slice = sliceOfListing(list, range);
    return { ...slice, items: slice.items.map((row) => ({ ...row, origin: originOf(row.holding, reading) })) };
  },

  async inputMarginals(
    { subject, key, range, kind }: ListQuestion & { kind: 'inputs' | 'factors' },
    tools: Tools,
  ): Promise<Slice<InputMarginal>> {
    const { graph } = await assessmentOf(subject, tools);
    return sliceOf(inputMarginals(graph, key, kind), range, LIST_IDS.inputMarginals);
  },

  async allocation(
    { subject, key, range, by }: ListQuestion & { by: Grouping },
    tools: Tools,
  ): Promise<Slice<AllocationRow>> {
    const list = await listOf(subject, ['allocation', key, by], async () => {
      const { graph } = await assessmentOf(subject, tools);
      return allocate(graph, key, bookOf(await readingOf(subject, tools)), by);
    });
    return sliceOfListing(list, range);
  },
};
