import type { Case } from '@ballast/analysis';
import { type Assessment, type Reading, withPriorYears } from '@ballast/capital';
import type { IsoDate } from '@ballast/core';
import type { Revision, StoredValue } from '@ballast/store';
import { isDeepStrictEqual } from 'node:util';
import type { PortableRules } from './portable';

/** The figures that are read from earlier filings, by date and then by key. */
export type PriorValues = Readonly<Record<IsoDate, Readonly<Record<string, StoredValue | undefined>>>>;

/** Names a stored filing's assessment, with nothing in it that grows with the book. */
export interface StoredCase {
  readonly revision: Revision;
  readonly assessmentId: string;
  readonly rules: PortableRules;
  readonly priors: PriorValues;
}

/** It stays on the thread that read the file. */
export interface FileCase extends Case {
  readonly reading: Reading;
}

/** What an analysis is of. */
export type Subject = StoredCase | FileCase;

export const isStored = (subject: Subject): subject is StoredCase => 'revision' in subject;

// Filling in passes over the whole graph, so it is repeated only when a prior year has changed.
const lastCompleted = new WeakMap<Assessment, { readonly priors: PriorValues; readonly result: Assessment }>();

/** Fills in the prior years of the case's assessment, or of a variant's. */
export function completed(assessment: Assessment, { revision, priors }: StoredCase): Assessment {
  const last = lastCompleted.get(assessment);
  if (last && isDeepStrictEqual(last.priors, priors)) return last.result;
  const result = withPriorYears(assessment, revision.asOf, (date, key) => priors[date]?.[key]);
  lastCompleted.set(assessment, { priors, result });
  return result;
}
