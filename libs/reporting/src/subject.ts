import type { Assessment } from '@ballast/capital';
import { type CapitalGraph, groupBy, type IsoDate, type NamedNode } from '@ballast/core';
import type { Series } from './trend';

/** What a report is of. */
export interface Subject extends Assessment {
  readonly name: string;
  readonly asOf: IsoDate;
  /** The company's figures at its other dates, if it is stored. */
  readonly history?: readonly Series[];
}

export const DISCLAIMER =
  'Computed by Ballast, which is not affiliated with the NAIC or S&P. This is neither a regulatory filing nor a rating.';

const HEADLINES = [
  'naic.ratio',
  'naic.actionLevel',
  'naic.totalAdjustedCapital',
  'naic.authorizedControlLevel',
  'naic.bonds.total',
  'spLife.ratio',
  'spLife.band',
  'convexity.bbb.charge',
  'fpc.total',
  'closedBlock.timingCharge',
  'pricing.marketValue',
  'pricing.dv01',
];

/** The results that a reader looks for first, of those that the filing has. */
export const headlinesOf = (graph: CapitalGraph): NamedNode[] =>
  HEADLINES.flatMap((key) => graph.figure(key) ?? []).filter(({ value }) => value !== null);

/** The page that a key is on: its model and section, or the model for one of its own results. */
function pageOf(key: string): string {
  const steps = key.replace(/#.*/, '').split('.');
  return steps.slice(0, steps.length > 2 ? 2 : 1).join('.');
}

export const byPage = (figures: readonly NamedNode[]): Map<string, NamedNode[]> =>
  groupBy(figures, ({ key }) => pageOf(key));
