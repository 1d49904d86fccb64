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
