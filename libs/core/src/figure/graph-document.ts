import type { DecimalText } from '../decimal';
import type { Figure, FigureFacts } from './figure';
import { headingOf, isSection, type Member, membersOf, Rows, type Section } from './outline';
import { sum } from './primitives';

export interface GraphNode extends FigureFacts {
  /** Present on every node that has a label. */
  readonly key?: string;
  readonly value: DecimalText | null;
  /** Positions in the document's nodes, always before this node's own. */
  readonly operands: readonly number[];
}

/** A capital graph as plain JSON. */
export interface GraphDocument {
  readonly nodes: readonly GraphNode[];
  /** The keys of the models' own lines, in the order of the forms. */
  readonly lines: readonly string[];
  /** Each section's and list's label, by path. */
  readonly sections: Readonly<Record<string, string>>;
  /** Each list's ids, by path. */
  readonly rows: Readonly<Record<string, readonly string[]>>;
}

function placeLines(results: Section) {
  const keys = new Map<Figure, string>();
  const sections: Record<string, string> = {};
  const rows: Record<string, string[]> = {};

  const place = (path: string, member: Member): void => {
    if (isSection(member)) {
      sections[path] = headingOf(member).label;
      for (const [name, child] of membersOf(member)) place(`${path}.${name}`, child);
    } else if (member instanceof Rows) {
      sections[path] = member.label;
      rows[path] = member.rows.map(({ id }) => id);
      for (const row of member.rows) place(`${path}.${row.id}`, row.section);
    } else if (member.label === undefined) {
      throw new Error(`The figure at ${path} has no label.`);
    } else {
      // One node has one key, so a figure that stands in several places is carried to the others.
      const isShared = keys.has(member) || member.operation === 'parameter';
      keys.set(
        isShared ? { ...sum(member), label: member.label, source: member.source, scale: member.scale } : member,
        path,
      );
    }
  };
  for (const [name, member] of membersOf(results)) place(name, member);
  return { keys, sections, rows };
}

export function toDocument(results: Section): GraphDocument {
  const { keys, sections, rows } = placeLines(results);
  const nodes: GraphNode[] = [];
  const positions = new Map<Figure, number>();
  const taken = new Map<string, number>();

  const keyOfWorking = (base: string, isOrigin: boolean): string => {
    const count = (taken.get(base) ?? 0) + 1;
    taken.set(base, count);
    return isOrigin && count === 1 ? base : `${base}#${count}`;
  };

  const add = (figure: Figure, owner: string): number => {
    const known = positions.get(figure);
    if (known !== undefined) return known;
    const lineKey = keys.get(figure);
    const operands = figure.operands.map((operand) => add(operand, lineKey ?? owner));
    const key =
      lineKey ??
      (figure.label === undefined ? undefined : keyOfWorking(figure.origin ?? owner, figure.origin !== undefined));
    positions.set(figure, nodes.length);
    return nodes.push({ ...figure, key, value: figure.value?.toFixed() ?? null, operands }) - 1;
  };
  for (const [figure, key] of keys) add(figure, key);
  return { nodes, lines: [...keys.values()], sections, rows };
}
