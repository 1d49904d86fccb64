import type { CapitalGraph, NamedNode } from '@ballast/core';
import { display } from './display';

const isZeroDollars = ({ value, unit }: NamedNode): boolean => value === '0' && unit === 'dollars';

/** A figure's derivation as an indented tree. Each figure is expanded once, and zeros are not expanded. */
export function explanation(graph: CapitalGraph, top: NamedNode, depth = Infinity): string {
  const lines: string[] = [];
  const shown = new Set<NamedNode>();

  const explain = (figure: NamedNode, level: number): void => {
    const indent = '  '.repeat(level);
    const mark = figure.operation === 'parameter' && figure.mark !== 'primary' ? figure.mark : undefined;
    const remarks = [
      figure.key,
      figure.source,
      mark,
      shown.has(figure) && graph.inputs(figure).length ? 'as above' : undefined,
    ];
    lines.push(`${indent}${figure.label} = ${display(figure, 2)}  (${remarks.filter(Boolean).join('; ')})`);
    if (shown.has(figure) || level >= depth || (level > 0 && isZeroDollars(figure))) return;
    shown.add(figure);

    const formula = graph.formula(figure, (input) => display(input, 2));
    if (formula) lines.push(`${indent}  = ${formula}`);
    if (figure.note) lines.push(`${indent}  note: ${figure.note}`);
    const inputs = graph.inputs(figure);
    if (!inputs.some(({ missing }) => missing))
      lines.push(...(figure.missing ?? []).map((reason) => `${indent}  missing: ${reason}`));
    for (const input of inputs) explain(input, level + 1);
  };
  explain(top, 0);
  return lines.join('\n');
}
