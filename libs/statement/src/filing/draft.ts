import { Decimal } from '@ballast/core';
import { Cited } from '../cited';

/** Something that the statement does not disclose, and what is taken in its place. */
export interface Assumption {
  readonly name: string;
  readonly basis: string;
}

/** An input that is assumed, with the least and the most that it could well be. */
export class Assumed {
  readonly values: readonly [assumed: string, least: string, most: string];

  constructor(
    readonly about: Assumption,
    ...values: [assumed: Amount, least: Amount, most: Amount]
  ) {
    const text = (one: Amount): string => new Decimal(one instanceof Cited ? one.value : one).toFixed();
    this.values = [text(values[0]), text(values[1]), text(values[2])];
  }
}

type Amount = Cited | Decimal | number;

/** Zero is left out, as a filing's author would. */
export const unlessZero = (amount: Cited | undefined): Cited | undefined => (amount?.isZero ? undefined : amount);

/** Sections whose amounts are cited or assumed, as plain content and the two lists that say so. */
export function unpacked(sections: Record<string, unknown>) {
  const sources: object[] = [];
  const assumptions: object[] = [];

  function plain(part: unknown, input: string): unknown {
    if (part instanceof Cited) {
      const value = part.value.toFixed();
      sources.push({ input, value, source: part.places.join('; ') });
      return value;
    }
    if (part instanceof Assumed) {
      const [assumed, least, most] = part.values;
      assumptions.push({ name: part.about.name, input, assumed, least, most, basis: part.about.basis });
      return assumed;
    }
    if (Array.isArray(part)) return part.map((row, at) => plain(row, `${input}.${at}`));
    if (typeof part !== 'object' || part === null) return part;
    const given = Object.entries(part).filter(([, member]) => member !== undefined);
    return Object.fromEntries(given.map(([key, member]) => [key, plain(member, input ? `${input}.${key}` : key)]));
  }
  return { content: plain(sections, '') as Record<string, object | undefined>, sources, assumptions };
}
