import {
  CapitalGraph,
  hasWords,
  type NamedNode,
  type Outline,
  outlineOf,
  quoted,
  refuse,
  type Section,
  type SectionOutline,
  suggestion,
  toDocument,
  type Unit,
} from '@ballast/core';
import { specimenResults } from './specimen';

export interface CatalogEntry {
  /** A `*` stands for the id of a row. */
  readonly key: string;
  readonly label: string;
  readonly unit: Unit;
  readonly source?: string;
  /** The names of a grade's steps, by value. */
  readonly scale?: readonly string[];
}

const ANY_ROW = '*';

/** Within a list's rows, a section's description of its members stands in for the specimen's own names. */
function entriesOf(steps: readonly string[], outline: Outline, isInRow = false, general?: string): CatalogEntry[] {
  if (outline.kind === 'rows') return entriesOf([...steps, ANY_ROW], outline.row, true);
  if (outline.kind === 'section') {
    return [...outline.members].flatMap(([name, member]) =>
      entriesOf([...steps, name], member, isInRow, isInRow ? outline.type.members?.[name] : undefined),
    );
  }
  const { label, unit, source, scale } = outline;
  return [{ key: steps.join('.'), label: general?.replace(/\.$/, '') ?? label, unit, source, scale }];
}

/** Every figure that the models can produce. */
class Catalog {
  readonly outline: SectionOutline;
  readonly entries: readonly CatalogEntry[];
  private readonly byKey: ReadonlyMap<string, CatalogEntry>;
  private graph?: CapitalGraph;

  constructor(private readonly results: Section) {
    this.outline = outlineOf(results);
    this.entries = entriesOf([], this.outline);
    this.byKey = new Map(this.entries.map((entry) => [entry.key, entry]));
  }

  /** A graph that has every page, for what its figures depend on. */
  get specimen(): CapitalGraph {
    return (this.graph ??= new CapitalGraph(toDocument(this.results)));
  }

  find(key: string): CatalogEntry | undefined {
    const entry = this.byKey.get(key) ?? this.byKey.get(this.withAnyRows(key));
    return entry && { ...entry, key };
  }

  /** A mistyped key is an error, never an empty answer. */
  entry(key: string): CatalogEntry {
    return (
      this.find(key) ?? refuse('UNKNOWN_KEY', `There is no figure ${quoted(key)}.${suggestion(key, this.byKey.keys())}`)
    );
  }

  /** The entries whose key, label or source has every word of the text. */
  search(text = ''): CatalogEntry[] {
    return this.entries.filter(({ key, label, source = '' }) => hasWords(`${key} ${label} ${source}`, text));
  }

  /** Follows a key through the outline, to find which of its steps are the ids of rows. */
  private withAnyRows(key: string): string {
    let place: Outline | undefined = this.outline;
    const steps = key.split('.').map((step) => {
      const isRowId = place?.kind === 'rows' && step !== '';
      place = place?.kind === 'rows' ? place.row : place?.kind === 'section' ? place.members.get(step) : undefined;
      return isRowId ? ANY_ROW : step;
    });
    return steps.join('.');
  }
}

let built: Catalog | undefined;

export const catalog = (): Catalog => (built ??= new Catalog(specimenResults()));

/** Undefined if this filing lacks the figure. A key that no filing could have is refused. */
export function findFigure(graph: CapitalGraph, key: string): NamedNode | undefined {
  const figure = graph.figure(key);
  if (!figure) catalog().entry(key);
  return figure;
}

/** The figures directly on a model or one of its pages. They are what most comparisons ask for, so they are indexed. */
export const pageFiguresOf = (graph: CapitalGraph): NamedNode[] =>
  Object.values(graph.document.pages).flatMap(({ figures }) => figures.flatMap((key) => graph.figure(key) ?? []));

let pageKeys: ReadonlySet<string> | undefined;

export const isPageFigure = (key: string): boolean =>
  (pageKeys ??= new Set(pageFiguresOf(catalog().specimen).map((figure) => figure.key))).has(key);
