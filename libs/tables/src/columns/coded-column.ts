/** Values kept by dictionary: each row has the code of its value. Code 0 is the blank. */
export class CodedColumn<T = unknown> {
  private codeOfValue?: Map<T | undefined, number>;

  /** Several codes may have one value, as when two spellings mean the same. */
  constructor(
    readonly codes: Int32Array,
    readonly values: (T | undefined)[] = [undefined],
  ) {}

  static blank<T>(length: number): CodedColumn<T> {
    return new CodedColumn<T>(new Int32Array(length));
  }

  /** For identifiers, which repeat too seldom to be worth looking up. */
  static listing<T>(length: number, valueAt: (position: number) => T | undefined): CodedColumn<T> {
    const codes = new Int32Array(length);
    const values = new Array<T | undefined>(length + 1).fill(undefined);
    for (let position = 0; position < length; position += 1)
      values[(codes[position] = position + 1)] = valueAt(position);
    return new CodedColumn(codes, values);
  }

  codeAt(position: number): number {
    return this.codes[position] ?? 0;
  }

  at(position: number): T | undefined {
    return this.values[this.codes[position] ?? 0];
  }

  set(position: number, value: T | undefined): void {
    this.codes[position] = this.codeFor(value);
  }

  /** The code that `set` uses for a value. A new value gets a new one. */
  codeFor(value: T | undefined): number {
    this.codeOfValue ??= new Map([[undefined, 0]]);
    let code = this.codeOfValue.get(value);
    if (code === undefined) this.codeOfValue.set(value, (code = this.values.push(value) - 1));
    return code;
  }

  /** The code of a value that has been set. */
  find(value: T): number | undefined {
    return this.codeOfValue?.get(value);
  }

  /** Converts each code's value once. Blanks stay blank. */
  map<U>(convert: (value: T) => U | undefined): CodedColumn<U> {
    const values = this.values.map((value) => (value === undefined ? undefined : convert(value)));
    return new CodedColumn(this.codes.slice(), values);
  }

  /** Takes over another column's rows, from a position on. */
  paste(other: CodedColumn<T>, start: number): void {
    const shift = this.values.length - 1;
    for (const value of other.values.slice(1)) this.values.push(value);
    other.codes.forEach((code, at) => (this.codes[start + at] = code && code + shift));
  }
}
