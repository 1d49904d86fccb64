import type { Columns, TypedColumn } from './columns';

/** A record whose fields are read from, and written to, its table's columns. Spreading one copies none of them. */
export type RowView<T> = T & { position: number };

interface Source<T extends object> {
  readonly columns: Columns<T>;
  /** Each field's column, by the field's place in the list. */
  readonly slots: (TypedColumn | undefined)[];
}

/** Lets rules that are written for one record run on columns, and pay only for the fields that they look at. */
export function rowViews<T extends object>(fields: readonly (keyof T & string)[]) {
  class View {
    constructor(
      readonly source: Source<T>,
      public position: number,
    ) {}
  }
  fields.forEach((field, slot) =>
    Object.defineProperty(View.prototype, field, {
      get(this: View) {
        return this.source.slots[slot]?.at(this.position);
      },
      set(this: View, value: T[typeof field]) {
        const { columns, slots } = this.source;
        columns.set(field, this.position, value);
        slots[slot] ??= columns.get(field);
      },
    }),
  );

  /** Columns that are put in later are not seen, unless a view adds them. */
  return (columns: Columns<T>): ((position: number) => RowView<T>) => {
    const source = { columns, slots: fields.map((field) => columns.get(field)) };
    return (position) => new View(source, position) as unknown as RowView<T>;
  };
}

/** A list whose items are made as they are visited. An array is one too. */
export interface Sequence<T> {
  readonly length: number;
  at(position: number): T | undefined;
  some(test: (item: T, position: number) => unknown): boolean;
  filter(test: (item: T, position: number) => unknown): T[];
  map<U>(convert: (item: T, position: number) => U): U[];
}

export function sequenceOf<T>(length: number, at: (position: number) => T): Sequence<T> {
  function some(test: (item: T, position: number) => unknown): boolean {
    for (let position = 0; position < length; position += 1) if (test(at(position), position)) return true;
    return false;
  }
  function filter(test: (item: T, position: number) => unknown): T[] {
    const found: T[] = [];
    some((item, position) => test(item, position) && !found.push(item));
    return found;
  }
  return {
    length,
    at,
    some,
    filter,
    map: (convert) => Array.from({ length }, (_, position) => convert(at(position), position)),
  };
}
