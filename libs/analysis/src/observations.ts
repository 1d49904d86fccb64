import { catalog, type CatalogEntry } from '@ballast/capital';
import { Decimal, type DecimalText, type IsoDate, refuse } from '@ballast/core';

export interface Peer {
  readonly id: string;
  readonly name: string;
}

interface Observed {
  readonly value: DecimalText | null;
  /** Why there is no value. */
  readonly missing: string | null;
  /** The value is based on results that the company published. */
  readonly isReported: boolean;
}

/** One figure of one filing. */
export interface Point extends Observed {
  readonly asOf: IsoDate;
  readonly revision: number;
  readonly rules: string;
}

export interface ObservedFiling extends Pick<Point, 'asOf' | 'revision' | 'rules'> {
  readonly byKey: ReadonlyMap<string, Observed | undefined>;
}

/** The figures that a question asks for. */
export interface Measure {
  /** As they are to be shown, after any division. */
  readonly figures: readonly CatalogEntry[];
  readonly divisorKey?: string;
  /** The keys whose values are needed. */
  readonly keys: readonly string[];
}

export interface Observations {
  readonly measure: Measure;
  readonly companies: readonly { readonly company: Peer; readonly filings: readonly ObservedFiling[] }[];
}

const ABSENT = { value: null, isReported: false, missing: 'The filing has no inputs for this figure.' };

function dividedEntry({ key, label, unit }: CatalogEntry, divisor: CatalogEntry): CatalogEntry {
  const entry = { key, label: `${label} ÷ ${divisor.label}` };
  if (unit === divisor.unit) return { ...entry, unit: 'ratio' };
  return { ...entry, unit: unit === 'dollars' ? 'dollars' : 'factor' };
}

/** Refuses an unknown key. */
export function measureOf(keys: readonly string[], divisorKey?: string | null): Measure {
  const figures = keys.map((key) => catalog().entry(key));
  if (!divisorKey) return { figures, keys };
  const divisor = catalog().entry(divisorKey);
  const grade = [...figures, divisor].find(({ unit }) => unit === 'grade');
  if (grade) refuse('INVALID_VALUE', `${grade.key} is a grade, which cannot be divided.`);
  return { figures: figures.map((figure) => dividedEntry(figure, divisor)), divisorKey, keys: [...keys, divisorKey] };
}

function divided(dividend: Observed, divisor: Observed, divisorKey: string): Observed {
  if (dividend.value === null) return dividend;
  const isReported = dividend.isReported || divisor.isReported;
  if (divisor.value === null || divisor.value === '0') {
    const reason = divisor.missing ? `has no value. ${divisor.missing}` : 'is zero.';
    return { value: null, isReported, missing: `${divisorKey} ${reason}` };
  }
  return { value: new Decimal(dividend.value).dividedBy(divisor.value).toFixed(), isReported, missing: null };
}

export function pointOf({ asOf, revision, rules, byKey }: ObservedFiling, key: string, { divisorKey }: Measure): Point {
  const own = byKey.get(key) ?? ABSENT;
  const { value, missing, isReported } = divisorKey ? divided(own, byKey.get(divisorKey) ?? ABSENT, divisorKey) : own;
  return { asOf, revision, rules, value, missing, isReported };
}
