import type { DecimalText } from './decimal';
import type { Figure, Unit } from './figure/figure';
import { input, percentInput } from './figure/primitives';

/** The keys of `T` whose values are of a given type. */
type KeyTo<T, Value> = { [Key in keyof T & string]: T[Key] extends Value ? Key : never }[keyof T & string];

type RowOf<Table> = Table extends readonly (infer Row)[] ? Row : never;

/**
 * A section, group or row of a filing, with its path. One checked key gives both an input's value and its origin, so a
 * mistyped key does not compile and the two cannot disagree.
 */
export class FilingPart<T> {
  constructor(
    readonly path: string,
    readonly values: T,
  ) {}

  pathOf(key: keyof T & string): string {
    return `${this.path}.${key}`;
  }

  /** A part within this one, or undefined if the filing omits it. */
  part<Key extends KeyTo<T, object | undefined>>(key: Key): FilingPart<NonNullable<T[Key]>> | undefined {
    const values = this.values[key];
    return values ? new FilingPart(this.pathOf(key), values) : undefined;
  }

  /** A part within this one, which is empty if the filing omits it. */
  partOrEmpty<Key extends KeyTo<T, object | undefined>>(key: Key): FilingPart<Partial<NonNullable<T[Key]>>> {
    return new FilingPart(this.pathOf(key), this.values[key] ?? {});
  }

  rows<Key extends KeyTo<T, readonly object[] | undefined>>(key: Key): FilingPart<RowOf<T[Key]>>[] {
    const rows = (this.values[key] ?? []) as readonly RowOf<T[Key]>[];
    return rows.map((row, at) => new FilingPart(`${this.pathOf(key)}.${at}`, row));
  }

  /** An input that is zero if the filing omits it. */
  input(key: KeyTo<T, DecimalText | undefined>, label: string, unit?: Unit): Figure {
    return input(label, this.pathOf(key), this.textOf(key), unit);
  }

  optionalInput(key: KeyTo<T, DecimalText | undefined>, label: string, unit?: Unit): Figure | undefined {
    return this.textOf(key) === undefined ? undefined : this.input(key, label, unit);
  }

  /** A required percentage, as a fraction. */
  percent(key: KeyTo<T, DecimalText>, label: string): Figure {
    return percentInput(label, this.pathOf(key), this.values[key] as DecimalText);
  }

  optionalPercent(key: KeyTo<T, DecimalText | undefined>, label: string): Figure | undefined {
    const percent = this.textOf(key);
    return percent === undefined ? undefined : percentInput(label, this.pathOf(key), percent);
  }

  percentOr(key: KeyTo<T, DecimalText | undefined>, label: string, defaultPercent: DecimalText): Figure {
    return percentInput(label, this.pathOf(key), this.textOf(key) ?? defaultPercent);
  }

  private textOf(key: KeyTo<T, DecimalText | undefined>): DecimalText | undefined {
    return this.values[key] as DecimalText | undefined;
  }
}
