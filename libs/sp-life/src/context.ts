import { type Figure, line, type ModelContext, type Portfolio, product, section, sum } from '@ballast/core';
import type { SpLifeInput } from './sp-life.schema';

export const cite = (where: string): string => `S&P life capital model (2001), ${where}`;

export const TABLE_4 = cite('Table 4');

export interface LifeContext extends ModelContext {
  readonly spLife: SpLifeInput;
  /** The assets whose performance the company bears. */
  readonly portfolio: Portfolio;
}

export const factorOf = ({ rules }: ModelContext, key: string): Figure => rules.factor(`sp.life.${key}`);

const MEMBERS = { amount: 'The amount that is charged.', factor: 'The factor.', charge: 'The charge.' };
const FACTOR_LINE = { name: 'SpLifeFactorLine', description: 'A factor applied to an amount.', members: MEMBERS };
const LINE = { name: 'SpLifeLine', description: 'A charge on amounts whose factors differ.', members: MEMBERS };

export function factorLine(label: string, source: string, exposure: Figure, factor: Figure) {
  const amount = line(label, source, exposure);
  return section(FACTOR_LINE, label, {
    amount,
    factor,
    charge: line(`${label}: charge`, source, product(amount, factor)),
  });
}

export const mixedLine = (label: string, source: string, amount: Figure, charge: Figure) =>
  section(LINE, label, { amount: line(label, source, amount), charge: line(`${label}: charge`, source, charge) });

export const chargeOf = (lines: Readonly<Record<string, { readonly charge: Figure }>>): Figure =>
  sum(...Object.values(lines).map(({ charge }) => charge));

export const mapValues = <K extends string, V, R>(of: Readonly<Record<K, V>>, make: (value: V, key: K) => R) =>
  Object.fromEntries(Object.entries<V>(of).map(([key, value]) => [key, make(value, key as K)])) as Record<K, R>;
