import type { DecimalText } from '../decimal';
import type { Figure, FigureFacts } from './figure';
import { headingOf, isSection, type Member, membersOf, Rows, type Section } from './outline';
import { sum } from './primitives';

export interface GraphNode extends FigureFacts {
  /** Present on every node that has a label. */
  readonly key?: string;
  /** For a working, which is a named step that is no line of its own: the key of the first line that uses it. */
  readonly owner?: string;
  /** For a line or a working: the path of its page. */
  readonly page?: string;
  /** For a line: the path of the page, or of the section within it, that it is a member of. */
  readonly section?: string;
  readonly value: DecimalText | null;
  /** Positions in the document's nodes, always before this node's own. */
  readonly operands: readonly number[];
}

/** A section or list directly under a model, or the model itself for its own results. */
export interface GraphPage {
  readonly model: string;
  /** The keys of the figures directly on it, as opposed to those within its lines and rows. */
  readonly figures: readonly string[];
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
  /** The rows that have a position, by path. */
  readonly rowPositions: Readonly<Record<string, number>>;
  readonly pages: Readonly<Record<string, GraphPage>>;
}

interface Placement {
  readonly key: string;
  readonly page: string;
  readonly section: string;
}

function placeLines(results: Section) {
  const placements = new Map<Figure, Placement>();
  const sections: Record<string, string> = {};
  const rows: Record<string, string[]> = {};
  const rowPositions: Record<string, number> = {};
  const pages: Record<string, { model: string; figures: string[] }> = {};

  const placeFigure = (figure: Figure, key: string, page: string, parent: string): void => {
    if (figure.label === undefined) throw new Error(`The figure at ${key} has no label.`);
    // One node has one key, so a figure that stands in several places is carried to the others.
    const isShared = placements.has(figure) || figure.operation === 'parameter';
    const { label, source, scale } = figure;
    placements.set(isShared ? Object.assign(sum(figure), { label, source, scale }) : figure, {
      key,
      page,
      section: parent,
    });
    if (parent === page) pages[page]?.figures.push(key);
  };

  const place = (member: Member, path: string, parent: string, model: string, parentPage: string): void => {
    if (!isSection(member) && !(member instanceof Rows)) {
      placeFigure(member, path, parentPage, parent);
      return;
    }
    const page = parentPage === model ? path : parentPage;
    pages[page] ??= { model, figures: [] };
    if (isSection(member)) {
      sections[path] = headingOf(member).label;
      for (const [name, child] of membersOf(member)) place(child, `${path}.${name}`, path, model, page);
      return;
    }
    sections[path] = member.label;
    rows[path] = member.rows.map(({ id }) => id);
    for (const { id, section, position } of member.rows) {
      if (position !== undefined) rowPositions[`${path}.${id}`] = position;
      place(section, `${path}.${id}`, path, model, page);
    }
  };
  for (const [model, member] of membersOf(results)) place(member, model, '', model, model);
  return { placements, sections, rows, rowPositions, pages };
}

export function toDocument(results: Section): GraphDocument {
  const { placements, ...structure } = placeLines(results);
  const nodes: GraphNode[] = [];
  const positions = new Map<Figure, number>();
  const uses = new Map<string, number>();

  const nextUse = (base: string): number => {
    const count = (uses.get(base) ?? 0) + 1;
    uses.set(base, count);
    return count;
  };

  const nameOf = ({ label, origin }: Figure, owner: Placement): Pick<GraphNode, 'key' | 'owner' | 'page'> => {
    if (label === undefined) return {};
    if (origin === undefined) return { key: `${owner.key}#${nextUse(owner.key)}`, owner: owner.key, page: owner.page };
    const count = nextUse(origin);
    return { key: count === 1 ? origin : `${origin}#${count}` };
  };

  const add = (figure: Figure, owner: Placement): number => {
    const known = positions.get(figure);
    if (known !== undefined) return known;
    const own = placements.get(figure);
    const operands = figure.operands.map((operand) => add(operand, own ?? owner));
    positions.set(figure, nodes.length);
    const value = figure.value?.toFixed() ?? null;
    // A spread would give each node a shape of its own in V8.
    return nodes.push(Object.assign({}, figure, own ?? nameOf(figure, owner), { value, operands })) - 1;
  };
  for (const [figure, placement] of placements) add(figure, placement);
  return { nodes, lines: [...placements.values()].map(({ key }) => key), ...structure };
}
