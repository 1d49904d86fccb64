import { type CapitalGraph, Decimal, type GraphNode, groupBy, slopesOf, totalOf, ZERO } from '@ballast/core';

/** Each node's page. A step within a formula is on that of the first line that uses it. */
function pagesOf(nodes: readonly GraphNode[]): (string | undefined)[] {
  const pages = nodes.map(({ page }) => page);
  for (let at = nodes.length - 1; at >= 0; at -= 1)
    for (const operand of nodes[at]?.operands ?? []) if (nodes[operand]?.page === undefined) pages[operand] = pages[at];
  return pages;
}

/** A line that a factor moves: by how much for a unit of it, and whether it is the last on its page to be moved. */
interface Moved {
  readonly node: GraphNode;
  readonly amount: Decimal;
  readonly isLast: boolean;
}

/** What rests on a factor on one page: the move in its total, or else in the lines that carry the factor furthest. */
function amountOn(moved: readonly Moved[], totals: readonly GraphNode[]): Decimal {
  if (totals.length === 1 && totals[0]?.isEntered) return ZERO;
  const largest = (lines: readonly Moved[]): Decimal => Decimal.max(0, ...lines.map(({ amount }) => amount));
  const ofTotals = largest(moved.filter(({ node }) => totals.includes(node)));
  if (ofTotals.gt(0)) return ofTotals;
  // A factor that only shifts a charge between components moves no total.
  return totals.length ? largest(moved) : totalOf(moved.filter(({ isLast }) => isLast).map(({ amount }) => amount));
}

/** The dollars that each factor multiplies, on the pages that apply it. Those that only carry lines forward add nothing. */
export function amountsUnder(
  { document: { nodes } }: CapitalGraph,
  factors: readonly GraphNode[],
  results: readonly GraphNode[],
): Decimal[] {
  if (!factors.length) return [];
  const pages = pagesOf(nodes);
  const totals = groupBy(results, ({ page }) => page);
  const users = nodes.map((): number[] => []);
  nodes.forEach(({ operands }, at) => {
    for (const operand of operands) users[operand]?.push(at);
  });
  // A factor worked out from another is applied on other pages too.
  const carries = (from: number, to: number): boolean => pages[from] === pages[to] || nodes[from]?.unit === 'factor';

  return factors.map((factor) => {
    const start = nodes.indexOf(factor);
    const reached = new Set(users[start]);
    for (const at of reached) for (const user of users[at] ?? []) if (carries(at, user)) reached.add(user);

    const slopes = new Map([[start, new Decimal(1)]]);
    const moved: (Moved & { readonly page?: string })[] = [];
    for (const at of [...reached].sort((a, b) => a - b)) {
      const node = nodes[at];
      if (!node) continue;
      const slope = totalOf(
        slopesOf(node, nodes).map((inner, index) => {
          const operand = node.operands[index] ?? -1;
          return operand === start || carries(operand, at) ? inner.times(slopes.get(operand) ?? 0) : ZERO;
        }),
      );
      slopes.set(at, slope);
      const isLast = !users[at]?.some((user) => carries(at, user));
      if (node.unit === 'dollars') moved.push({ node, page: pages[at], amount: slope.abs(), isLast });
    }
    return totalOf([...groupBy(moved, ({ page }) => page)].map(([page, own]) => amountOn(own, totals.get(page) ?? [])));
  });
}
