// Lists that grow with a book. Only the range that was asked for leaves the thread.
import {
  allocate,
  type AllocationRow,
  type AttributedHolding,
  type Grouping,
  type HoldingMarginal,
  holdingMarginals,
  holdingsBehind,
  type InputMarginal,
  inputMarginals,
  pricesOf,
} from '@ballast/analysis';
import type { Holding } from '@ballast/book';
import type { HoldingPrice } from '@ballast/rates';
import { pricesRendering } from '@ballast/reporting';
import { type Range, type Slice, sliceOf, sliceOfListing } from '../paging';
import { type Origin, originOf } from './origin';
import type { Subject } from './subject';
import type { Tools } from './tools';
import { assessmentOf, caseOf, listOf, readingOf } from './workspace';

export interface ListQuestion {
  readonly subject: Subject;
  /** The figure's key. */
  readonly key: string;
  readonly range: Range;
}

export type LocatedHolding = Holding & Origin;
export type LocatedMarginal = HoldingMarginal & { readonly origin: Origin };
export type LocatedPrice = HoldingPrice & { readonly origin: Origin };

/** What the cursors of each list name. */
export const LIST_IDS = {
  holdings: ({ position }: Holding): string => String(position),
  attributedHoldings: ({ id }: AttributedHolding): string => id,
  holdingMarginals: ({ holding }: { holding: Holding }): string => String(holding.position),
  inputMarginals: ({ path }: InputMarginal): string => path,
  allocation: ({ id }: AllocationRow): string => id,
  // The id of the holdings without an issuer is empty, which is no cursor.
  returns: ({ id }: { id: string }): string => `#${id}`,
};

export const LIST_TASKS = {
  async holdings({ subject, key, range }: ListQuestion, tools: Tools): Promise<Slice<LocatedHolding>> {
    const reading = await readingOf(subject, tools);
    const list = await listOf(subject, ['holdings', key], async () => {
      const assessed = await caseOf(subject, tools);
      const figure = assessed.assessment.graph.figure(key);
      if (!figure) throw new Error('Holdings are listed only for a figure of the same assessment.');
      return holdingsBehind(assessed, figure);
    });
    const slice = sliceOfListing(list, range);
    return { ...slice, items: slice.items.map((holding) => ({ ...holding, ...originOf(holding, reading) })) };
  },

  async holdingMarginals({ subject, key, range }: ListQuestion, tools: Tools): Promise<Slice<LocatedMarginal>> {
    const reading = await readingOf(subject, tools);
    const list = await listOf(subject, ['holdingMarginals', key], async () =>
      holdingMarginals(await caseOf(subject, tools), key),
    );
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
    const list = await listOf(subject, ['allocation', key, by], async () =>
      allocate(await caseOf(subject, tools), key, by),
    );
    return sliceOfListing(list, range);
  },

  async prices({ subject, range }: Omit<ListQuestion, 'key'>, tools: Tools): Promise<Slice<LocatedPrice>> {
    const reading = await readingOf(subject, tools);
    const list = await listOf(subject, ['prices'], () => Promise.resolve(pricesOf(reading.filing)));
    const slice = sliceOfListing(list, range);
    return { ...slice, items: slice.items.map((row) => ({ ...row, origin: originOf(row.holding, reading) })) };
  },

  async pricesCsv({ subject }: Pick<ListQuestion, 'subject'>, tools: Tools): Promise<string> {
    return pricesRendering(pricesOf((await readingOf(subject, tools)).filing).slice()).csv();
  },
};
