import {
  type CapitalGraph,
  hasWords,
  type NamedNode,
  type Outline,
  outlineOf,
  quoted,
  refuse,
  type SectionOutline,
  suggestion,
  type Unit,
} from '@ballast/core';
import { classifyHoldings, type Filing } from '@ballast/filing';
import { CLOSED_BLOCK_SPECIMEN } from '@ballast/closed-block';
import { CONVEXITY_SPECIMEN } from '@ballast/convexity';
import { FPC_SPECIMEN } from '@ballast/fpc';
import { NAIC_SPECIMEN } from '@ballast/naic-rbc';
import { SP_LIFE_SPECIMEN } from '@ballast/sp-life';
import { runModels } from './models';
import { BUILT_IN_RULES } from './rule-book';

export interface CatalogueEntry {
  /** A `*` stands for the id of a row. */
  readonly key: string;
  readonly label: string;
  readonly unit: Unit;
  readonly source?: string;
  /** The names of a grade's steps, by value. */
  readonly scale?: readonly string[];
}

const PRICED_POOL = {
  assetClass: 'mbs',
  backing: 'agency',
  par: '1',
  carryingValue: '1',
  couponPercent: '5',
  maturity: '2025-12-31',
} as const;

/** A filing that brings out every figure of every model, so that none has to be declared twice. */
const SPECIMEN: Filing = {
  format: '1',
  asOf: '2024-12-31',
  targetRating: 'AA',
  holdings: [...NAIC_SPECIMEN.holdings, ...FPC_SPECIMEN.holdings, ...SP_LIFE_SPECIMEN.holdings, PRICED_POOL],
  curve: [{ termMonths: '12', yieldPercent: '5' }],
  convexity: CONVEXITY_SPECIMEN,
  fpc: FPC_SPECIMEN.fpc,
  closedBlock: CLOSED_BLOCK_SPECIMEN,
  spLife: SP_LIFE_SPECIMEN.spLife,
  naic: NAIC_SPECIMEN.naic,
};

/** Within a list's rows, `general` describes a member without the specimen's own names. */
function entriesOf(key: string, outline: Outline, general?: string): CatalogueEntry[] {
  if (outline.kind === 'figure')
    return [
      {
        key,
        label: general?.replace(/\.$/, '') ?? outline.label,
        unit: outline.unit,
        source: outline.source,
        scale: outline.scale,
      },
    ];
  if (outline.kind === 'rows') return entriesOf(`${key}.*`, outline.row);
  return [...outline.members].flatMap(([name, member]) =>
    entriesOf(key ? `${key}.${name}` : name, member, key.includes('*') ? outline.type.members?.[name] : undefined),
  );
}

/** Every figure that the models can produce. */
class Catalogue {
  readonly outline: SectionOutline;
  readonly entries: readonly CatalogueEntry[];
  private readonly byKey: ReadonlyMap<string, CatalogueEntry>;

  constructor() {
    const { holdings } = classifyHoldings(SPECIMEN.holdings ?? []);
    this.outline = outlineOf(
      runModels(SPECIMEN, holdings, {
        asOf: SPECIMEN.asOf,
        rules: BUILT_IN_RULES.named(NAIC_SPECIMEN.rules),
        warn: () => undefined,
      }).results,
    );
    this.entries = entriesOf('', this.outline);
    this.byKey = new Map(this.entries.map((entry) => [entry.key, entry]));
  }

  find(key: string): CatalogueEntry | undefined {
    const entry =
      this.byKey.get(key) ??
      this.entries.find(
        ({ key: pattern }) =>
          pattern.includes('*') && new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '[^.]+')}$`).test(key),
      );
    return entry && { ...entry, key };
  }

  /** A mistyped key is an error, never an empty answer. */
  entry(key: string): CatalogueEntry {
    return (
      this.find(key) ?? refuse('UNKNOWN_KEY', `There is no figure ${quoted(key)}.${suggestion(key, this.byKey.keys())}`)
    );
  }

  /** The entries whose key, label or source has every word of the text. */
  search(text = ''): CatalogueEntry[] {
    return this.entries.filter(({ key, label, source = '' }) => hasWords(`${key} ${label} ${source}`, text));
  }
}

let built: Catalogue | undefined;

export const catalogue = (): Catalogue => (built ??= new Catalogue());

/** Headline figures are those near the top of a model: the totals of its pages, not each line's parts. */
export const isHeadline = (key: string): boolean => key.split('.').length <= 3;

/** Undefined if this filing lacks the figure. A key that no filing could have is refused. */
export function findFigure(graph: CapitalGraph, key: string): NamedNode | undefined {
  const figure = graph.figure(key);
  if (!figure) catalogue().entry(key);
  return figure;
}
