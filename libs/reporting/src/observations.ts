import { catalogue, type CatalogueEntry } from '@ballast/capital';
import type { DecimalText, IsoDate } from '@ballast/core';
import type { Company, Revision, Store } from '@ballast/store';

/** One figure of one filing. */
export interface Point {
  readonly asOf: IsoDate;
  readonly revision: number;
  readonly rules: string;
  readonly value: DecimalText | null;
  /** Why there is no value. */
  readonly missing: string | null;
  /** The value rests on results that the company published. */
  readonly isReported: boolean;
}

export interface Question {
  readonly companies: readonly string[];
  readonly keys: readonly string[];
  readonly rules?: string | null;
}

export interface Observations {
  readonly figures: CatalogueEntry[];
  readonly companies: { readonly company: Company; pointsOf(key: string): Point[] }[];
}

const ABSENT = { value: null, isReported: false, missing: 'The filing has no inputs for this figure.' };

/** The figures of the filings that `choose` picks from each company's, in a number of statements that does not grow. */
export async function observe(
  store: Store,
  question: Question,
  choose: (filings: Revision[]) => Revision[],
): Promise<Observations> {
  const figures = question.keys.map((key) => catalogue().entry(key));
  const companies = await store.companies.require(question.companies);
  const chosen = (await store.revisions.current(question.companies)).map(choose);
  const requests = chosen.flat().map((revision) => ({ revision, rules: question.rules }));
  const values = await store.assessor.values(requests, question.keys);
  const valuesOf = new Map(requests.map(({ revision }, index) => [revision, values[index]]));

  const pointOf = (revision: Revision, key: string): Point[] => {
    const found = valuesOf.get(revision);
    return found
      ? [{ asOf: revision.asOf, revision: revision.number, rules: found.rules, ...(found.byKey.get(key) ?? ABSENT) }]
      : [];
  };
  return {
    figures,
    companies: companies.map((company, index) => ({
      company,
      pointsOf: (key) => chosen[index]?.flatMap((revision) => pointOf(revision, key)) ?? [],
    })),
  };
}
