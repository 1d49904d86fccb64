import { type CapitalGraph, Decimal, type GraphNode, slopesOf, totalOf, ZERO } from '@ballast/core';

/** Each node's page. A step within a formula is on that of the first line that uses it. */
function pagesOf(nodes: readonly GraphNode[]): (string | undefined)[] {
  const pages = nodes.map(({ page }) => page);
  for (let at = nodes.length - 1; at >= 0; at -= 1)
    for (const operand of nodes[at]?.operands ?? []) if (nodes[operand]?.page === undefined) pages[operand] = pages[at];
  return pages;
}

/**
 * The dollars that each factor multiplies. On each page that applies it, that is the most that any line moves for a
 * unit of the factor. Pages that only carry those lines forward add nothing.
 */
export function amountsUnder({ document: { nodes } }: CapitalGraph, factors: readonly GraphNode[]): Decimal[] {
  if (!factors.length) return [];
  const pages = pagesOf(nodes);
  const users = nodes.map((): number[] => []);
  nodes.forEach(({ operands }, at) => {
    for (const operand of operands) users[operand]?.push(at);
  });

  return factors.map((factor) => {
    const start = nodes.indexOf(factor);
    const reached = new Set(users[start]);
    for (const at of reached) for (const user of users[at] ?? []) if (pages[user] === pages[at]) reached.add(user);

    const slopes = new Map([[start, new Decimal(1)]]);
    const largest = new Map<string | undefined, Decimal>();
    for (const at of [...reached].sort((a, b) => a - b)) {
      const node = nodes[at];
      if (!node) continue;
      const slope = totalOf(
        slopesOf(node, nodes).map((inner, index) => {
          const operand = node.operands[index] ?? -1;
          return operand === start || pages[operand] === pages[at] ? inner.times(slopes.get(operand) ?? 0) : ZERO;
        }),
      );
      slopes.set(at, slope);
      if (node.unit === 'dollars') largest.set(pages[at], Decimal.max(slope.abs(), largest.get(pages[at]) ?? 0));
    }
    return totalOf([...largest.values()]);
  });
}
