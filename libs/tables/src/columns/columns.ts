import { AmountColumn } from './amount-column';
import { CodedColumn } from './coded-column';
import { TextColumn } from './text-column';

export type TypedColumn = AmountColumn | CodedColumn | TextColumn;

type Field<T> = keyof T & string;

/** Records kept by field. A field that no record has takes no space. */
export class Columns<T extends object = Record<string, string | boolean | undefined>> {
  private readonly byField = new Map<string, TypedColumn>();

  constructor(
    readonly length: number,
    /** The fields that hold money. */
    private readonly amountFields: readonly string[],
  ) {}

  static from<T extends object>(records: readonly (T | undefined)[], amountFields: readonly string[]): Columns<T> {
    const columns = new Columns<T>(records.length, amountFields);
    records.forEach((record, position) => {
      for (const field in record) {
        const value = record[field as Field<T>];
        if (value !== undefined) columns.set(field as Field<T>, position, value);
      }
    });
    return columns;
  }

  /** One after another. */
  static joined<T extends object>(parts: readonly Columns<T>[], amountFields: readonly string[]): Columns<T> {
    const [first, ...others] = parts.filter(({ length }) => length);
    if (first && !others.length) return first;
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    const joined = new Columns<T>(length, amountFields);
    let start = 0;
    for (const part of parts) {
      for (const [field, column] of part.byField) {
        const own = column instanceof TextColumn ? CodedColumn.listing(part.length, (at) => column.at(at)) : column;
        (joined.opened(field) as AmountColumn | CodedColumn).paste(own as never, start);
      }
      start += part.length;
    }
    return joined;
  }

  get fields(): Field<T>[] {
    return [...this.byField.keys()] as Field<T>[];
  }

  get(field: Field<T>): TypedColumn | undefined {
    return this.byField.get(field);
  }

  coded<F extends Field<T>>(field: F): CodedColumn<NonNullable<T[F]>> | undefined {
    const column = this.byField.get(field);
    return column instanceof CodedColumn ? (column as CodedColumn<NonNullable<T[F]>>) : undefined;
  }

  amounts(field: Field<T>): AmountColumn | undefined {
    const column = this.byField.get(field);
    return column instanceof AmountColumn ? column : undefined;
  }

  /** A field of text as lines, however it is kept. */
  texts(field: Field<T>): TextColumn | undefined {
    const column = this.byField.get(field);
    if (!column || column instanceof TextColumn) return column;
    return TextColumn.of(this.length, (position) => column.at(position) as string | undefined);
  }

  put(field: Field<T>, column: TypedColumn): void {
    this.byField.set(field, column);
  }

  valueAt<F extends Field<T>>(field: F, position: number): T[F] | undefined {
    return this.byField.get(field)?.at(position) as T[F] | undefined;
  }

  set<F extends Field<T>>(field: F, position: number, value: T[F] | undefined): void {
    const column = value === undefined ? this.byField.get(field) : this.opened(field);
    if (column instanceof AmountColumn) column.set(position, value === undefined ? undefined : String(value));
    else column?.set(position, value as string);
  }

  recordAt(position: number): T {
    const record: Record<string, unknown> = {};
    for (const [field, column] of this.byField) {
      const value = column.at(position);
      if (value !== undefined) record[field] = value;
    }
    return record as T;
  }

  toRecords(): T[] {
    return Array.from({ length: this.length }, (_, position) => this.recordAt(position));
  }

  private opened(field: string): TypedColumn {
    let column = this.byField.get(field);
    if (!column) {
      column = this.amountFields.includes(field) ? new AmountColumn(this.length) : CodedColumn.blank(this.length);
      this.byField.set(field, column);
    }
    return column;
  }
}
