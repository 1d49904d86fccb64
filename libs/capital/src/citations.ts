import { meets, selectionOf } from '@ballast/book';
import {
  CapitalGraph,
  Decimal,
  firstFew,
  type GraphNode,
  grouped,
  type Supplied,
  supply,
  valueAt,
} from '@ballast/core';
import type { Filing } from './filing';

const statedValue = ({ value, isStatedInPercent }: GraphNode): Decimal =>
  new Decimal(value ?? 0).times(isStatedInPercent ? 100 : 1);

/** Marks the inputs that still have their assumed values, and so all that rests on them. */
function withAssumptions(graph: CapitalGraph, { naic }: Filing): CapitalGraph {
  const assumptions = new Map(naic?.assumptions?.map((one) => [`filing.${String(one.input)}`, one]));
  if (!assumptions.size) return graph;
  const leaves = graph.document.nodes.flatMap((node): [string, Supplied][] => {
    const { origin = '', value } = node;
    const { assumed, basis } = assumptions.get(origin) ?? {};
    if (!value || !assumed || !statedValue(node).eq(assumed)) return [];
    return [[origin, { value, mark: 'assumption', note: basis ? `assumed. ${basis}` : 'assumed' }]];
  });
  return supply(graph, new Map(leaves));
}

/** Takes the zero from inputs that were not read. NAIC RBC has done so itself, since its range depends on them. */
function withGaps(graph: CapitalGraph, filing: Filing): CapitalGraph {
  const gaps = filing.unread?.filter(({ input }) => valueAt(filing, input.split('.')) === undefined) ?? [];
  if (!gaps.length) return graph;
  const leaves = graph.document.nodes.flatMap(({ origin = '' }): [string, Supplied][] => {
    const gap = gaps.find(({ input }) => `${origin}.`.startsWith(`filing.${input}.`));
    return gap ? [[origin, { operation: 'missing', value: null, missing: [gap.reason], note: undefined }]] : [];
  });
  return supply(graph, new Map(leaves));
}

/** The graph with each input's source as its note, so that explanations end at a page and line. */
export function withCitations(plain: CapitalGraph, filing: Filing): CapitalGraph {
  const graph = withAssumptions(withGaps(plain, filing), filing);
  const sources = new Map(filing.sources?.map((one) => [`filing.${one.input}`, one]));
  const book = filing.holdings?.portfolio();
  const totals = book?.where({ statementLine: book.distinct('statementLine') }).holdings ?? [];
  if (!sources.size && !totals.length) return graph;

  function citation(node: GraphNode): string | undefined {
    const selection = selectionOf(node);
    if (selection) {
      const own = totals.filter((holding) => selection.anyOf.some((criteria) => meets(holding, criteria)));
      const places = [...new Set(own.flatMap(({ statementLine }) => statementLine ?? []))];
      return places.length ? `from ${firstFew(places, 8, '; ')}` : undefined;
    }
    const { source, value } = sources.get(node.origin ?? '') ?? {};
    if (!source || node.value === null) return undefined;
    return value === undefined || statedValue(node).eq(value)
      ? `from ${source}`
      : `changed from ${grouped(value)} in ${source}`;
  }
  const nodes = graph.document.nodes.map((node) => {
    const note = node.operands.length ? undefined : citation(node);
    return note ? Object.assign({}, node, { note: node.note ? `${node.note}; ${note}` : note }) : node;
  });
  return new CapitalGraph({ ...graph.document, nodes });
}
