import { isIsoDate, type IsoDate } from '@ballast/core';
import type { Revision } from '@ballast/store';

/** A stored filing by its exact date and revision, each the latest by default, and the rules to apply. */
export interface FilingChoice {
  readonly company: string;
  readonly asOf?: IsoDate | null;
  readonly revision?: number | null;
  readonly rules?: string | null;
}

/** Of a company's revisions in order, the last at each date. */
export const currentOf = (revisions: readonly Revision[]): Revision[] =>
  revisions.filter(({ asOf }, index) => revisions[index + 1]?.asOf !== asOf);

/** The revisions that had been imported by a moment, or by the end of a day in UTC. */
export function knownBy(revisions: readonly Revision[], knownAt?: string | null): readonly Revision[] {
  if (!knownAt) return revisions;
  const moment = Date.parse(isIsoDate(knownAt) ? `${knownAt}T23:59:59.999Z` : knownAt);
  return revisions.filter(({ importedAt }) => Date.parse(importedAt) <= moment);
}

/** The revision at an exact date and number. Each is the latest by default. */
export function revisionAt(
  revisions: readonly Revision[],
  asOf?: IsoDate | null,
  number?: number | null,
): Revision | undefined {
  const date = asOf ?? revisions.at(-1)?.asOf;
  const atDate = revisions.filter((revision) => revision.asOf === date);
  if (number === undefined || number === null) return atDate.at(-1);
  return atDate.find((revision) => revision.number === number);
}
