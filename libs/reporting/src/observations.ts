import { catalog, type CatalogEntry } from '@ballast/capital';
import { Decimal, type DecimalText, type IsoDate, refuse } from '@ballast/core';
import type { Company, Revision, Store, Values } from '@ballast/store';

interface Observed {
  readonly value: DecimalText | null;
  /** Why there is no value. */
  readonly missing: string | null;
  /** The value rests on results that the company published. */
  readonly isReported: boolean;
}

/** One figure of one filing. */
export interface Point extends Observed {
  readonly asOf: IsoDate;
  readonly revision: number;
  readonly rules: string;
}

export interface Question {
  /** With neither these nor a group, all companies. */
  readonly companies?: readonly string[] | null;
  /** A peer group, whose members follow the companies named. */
  readonly group?: string | null;
  readonly keys: readonly string[];
  /** The key of a figure to divide the others by. */
  readonly per?: string | null;
  readonly rules?: string | null;
  readonly knownAt?: string | null;
}

interface Observations {
  readonly figures: CatalogEntry[];
  readonly companies: { readonly company: Company; pointsOf(key: string): Point[] }[];
}

const ABSENT = { value: null, isReported: false, missing: 'The filing has no inputs for this figure.' };

async function companiesOf(store: Store, { companies, group }: Question): Promise<readonly Company[]> {
  if (!companies && !group) return store.companies.search();
  const members = group ? (await store.peerGroups.require(group)).companies : [];
  return [...(await store.companies.require(companies ?? [])), ...members.filter(({ id }) => !companies?.includes(id))];
}

async function filingsOf(store: Store, question: Question): Promise<[readonly Company[], Revision[][]]> {
  const { companies: named, group, knownAt } = question;
  if (named && !group) return Promise.all([store.companies.require(named), store.revisions.current(named, knownAt)]);
  const companies = await companiesOf(store, question);
  return [
    companies,
    await store.revisions.current(
      companies.map(({ id }) => id),
      knownAt,
    ),
  ];
}

function divided(own: Observed, scale: Observed, { key }: CatalogEntry): Observed {
  const isReported = own.isReported || scale.isReported;
  if (own.value === null) return own;
  if (scale.value === null || scale.value === '0')
    return {
      value: null,
      isReported,
      missing: `${key} ${scale.missing ? `has no value. ${scale.missing}` : 'is zero.'}`,
    };
  return { value: new Decimal(own.value).dividedBy(scale.value).toFixed(), isReported, missing: null };
}

const scaledEntry = (entry: CatalogEntry, scale: CatalogEntry): CatalogEntry => ({
  key: entry.key,
  label: `${entry.label} ÷ ${scale.label}`,
  unit: entry.unit === scale.unit ? 'ratio' : entry.unit === 'dollars' ? 'dollars' : 'factor',
});

/** The figures of the filings that `choose` picks from each company's, in a number of statements that does not grow. */
export async function observe(
  store: Store,
  question: Question,
  choose: (filings: Revision[]) => Revision[],
): Promise<Observations> {
  const { rules, knownAt } = question;
  const figures = question.keys.map((key) => catalog().entry(key));
  const scale = question.per ? catalog().entry(question.per) : undefined;
  const grade = scale && [...figures, scale].find(({ unit }) => unit === 'grade');
  if (grade) refuse('INVALID_VALUE', `${grade.key} is a grade, which cannot be divided.`);
  const [companies, current] = await filingsOf(store, question);
  const chosen = current.map(choose);
  const requests = chosen.flat().map((revision) => ({ revision, rules, knownAt }));
  const values = await store.assessor.values(requests, scale ? [...question.keys, scale.key] : question.keys);
  let next = 0;
  const filings = chosen.map((revisions) =>
    revisions.map((revision) => ({ revision, found: values[next++] as Values })),
  );

  const pointOf = ({ asOf, number }: Revision, { byKey, rules }: Values, key: string): Point => {
    const own = byKey.get(key) ?? ABSENT;
    const { value, missing, isReported } = scale ? divided(own, byKey.get(scale.key) ?? ABSENT, scale) : own;
    return { asOf, revision: number, rules, value, missing, isReported };
  };
  return {
    figures: scale ? figures.map((figure) => scaledEntry(figure, scale)) : figures,
    companies: companies.map((company, index) => ({
      company,
      pointsOf: (key) => filings[index]?.map(({ revision, found }) => pointOf(revision, found, key)) ?? [],
    })),
  };
}
