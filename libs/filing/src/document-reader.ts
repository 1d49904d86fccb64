import { Faults, holdingSchema, type Notice, type Place, quoted, suggestion } from '@ballast/core';
import { z } from 'zod';
import { Misread } from './cells/cell';
import { orderShownBy } from './cells/dates';
import { type Conventions, kindOf, unwrapped, valueParser, type ValueParser } from './cells/value-parser';
import type { Document, Path } from './document';
import type { FileSource } from './files';
import { tableFileSchema } from './filing.schema';
import { holdingsLayout } from './holdings/layout';
import { completeHoldingsTable } from './holdings/complete-table';
import type { TableLayout } from './table/layout';
import { columnOption, type TableOptions } from './table/options';
import { readTable, type Table } from './table/read-table';

type Schema = z.core.$ZodType;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function layoutOf({ shape }: z.ZodObject<z.ZodRawShape>): TableLayout {
  const names = Object.keys(shape);
  const required = names.filter((name) => !(shape[name] instanceof z.ZodOptional));
  const needs = (required.length ? required.map((name) => [name]) : [names]).map((anyOf) => ({
    anyOf,
    advice: () =>
      `No column is headed ${anyOf.map(quoted).join(' or ')}. Add one, or name it with ${columnOption(anyOf[0] ?? '')}.`,
  }));
  return { fields: shape, needs, totalled: names.find((name) => shape[name] && kindOf(shape[name]) === 'amount') };
}

interface Settings {
  readonly files: FileSource;
  readonly amountsIn?: Conventions['amountsIn'];
  readonly firstYear: number;
  /** For the holdings' file, over what the filing says of it. */
  readonly holdingsOptions?: TableOptions;
  readonly holdingsStandAlone?: boolean;
}

/** Reads a document against a schema: spellings made plain, tables fetched, every fault placed. */
export class DocumentReader {
  readonly faults = new Faults();
  readonly tables = new Map<string, Table & { readonly file: string }>();
  /** Paths that have a fault already, on which the schema's own complaint would be noise. */
  private readonly spoiled = new Set<string>();
  private readonly aboveSpoiled = new Set<string>();
  private readonly parsers = new Map<Schema, ValueParser>();

  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
    private readonly warnings: Notice[],
  ) {}

  /** The content in plain spellings. It meets the schema only if there are no faults. */
  async read<S extends z.ZodType>(schema: S): Promise<z.infer<S>> {
    const content = await this.plain(schema, this.document.content, []);
    const checked = schema.safeParse(content);
    for (const issue of checked.error?.issues ?? []) {
      const path = issue.path as Path;
      if (this.isSpoiled(path)) continue;
      const isAbsent =
        path.reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], content) ===
        undefined;
      this.fault(
        path,
        isAbsent ? 'MISSING_VALUE' : 'INVALID_VALUE',
        isAbsent ? 'This is required.' : `This ${issue.message}.`,
      );
    }
    return checked.data ?? (content as z.infer<S>);
  }

  placeOf(path: Path): Place {
    const at = path.findIndex((step) => typeof step === 'number');
    const table = at < 0 ? undefined : this.tables.get(path.slice(0, at).join('.'));
    if (!table)
      return { file: this.document.file, row: this.document.lineOf(path), column: path.join('.') || undefined };
    const name = path[at + 1];
    return {
      file: table.file,
      row: table.rows[Number(path[at])],
      column: name === undefined ? undefined : (table.headings[name] ?? String(name)),
    };
  }

  fault(path: Path, code: string, message: string): void {
    this.faults.add(code, message, this.placeOf(path));
    this.spoil(path);
  }

  hasFaultWithin(path: Path): boolean {
    return this.spoiled.size > 0 && (this.isSpoiled(path) || this.aboveSpoiled.has(path.join('.')));
  }

  isSpoiled(path: Path): boolean {
    return (
      this.spoiled.size > 0 && [...path, ''].some((_, length) => this.spoiled.has(path.slice(0, length).join('.')))
    );
  }

  private spoil(path: Path): void {
    this.spoiled.add(path.join('.'));
    path.forEach((_, length) => this.aboveSpoiled.add(path.slice(0, length).join('.')));
  }

  private async plain(declared: Schema, value: unknown, path: Path): Promise<unknown> {
    const schema = unwrapped(declared);
    if (value === undefined) return undefined;
    if (value === null) {
      // Exports write null for a row's empty cell. Elsewhere a key without its number is a slip.
      const isSlip = kindOf(schema) === 'amount' && typeof path.at(-2) !== 'number';
      if (isSlip) this.fault(path, 'MISSING_VALUE', 'This has no value. Give one, or remove the key.');
      return undefined;
    }
    if (schema instanceof z.ZodObject || schema instanceof z.ZodRecord) return this.plainKeys(schema, value, path);
    if (schema instanceof z.ZodArray) return this.plainList(schema, value, path);
    if (typeof value === 'string' || typeof value === 'boolean') return this.plainValue(schema, String(value), path);
    this.fault(path, 'INVALID_VALUE', 'This should be a single value, not a list or a group of keys.');
    return undefined;
  }

  private async plainKeys(
    schema: z.ZodObject<z.ZodRawShape> | z.ZodRecord,
    value: unknown,
    path: Path,
  ): Promise<unknown> {
    if (!isRecord(value)) {
      this.fault(path, 'INVALID_VALUE', 'This should be a group of keys and values.');
      return undefined;
    }
    const entries: [string, unknown][] = [];
    for (const [key, member] of Object.entries(value)) {
      if (schema instanceof z.ZodRecord) {
        entries.push([
          key,
          member === null || member === '' ? '' : await this.plain(schema.valueType, member, [...path, key]),
        ]);
        continue;
      }
      const memberSchema = Object.hasOwn(schema.shape, key) ? schema.shape[key] : undefined;
      if (memberSchema) entries.push([key, await this.plain(memberSchema, member, [...path, key])]);
      else if (key !== '$schema' || path.length) {
        this.fault(
          [...path, key],
          'UNKNOWN_KEY',
          `${quoted(key)} is not a known key.${suggestion(key, Object.keys(schema.shape))}`,
        );
      }
    }
    return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
  }

  private async plainList(schema: z.ZodArray, value: unknown, path: Path): Promise<unknown> {
    if (Array.isArray(value)) {
      const items = [];
      for (const [index, item] of value.entries()) items.push(await this.plain(schema.element, item, [...path, index]));
      return items;
    }
    if (!(schema.element instanceof z.ZodObject) || kindOf(schema) !== 'table') {
      this.fault(path, 'INVALID_VALUE', 'This should be a list.');
      return undefined;
    }
    const reference = tableFileSchema.safeParse(
      typeof value === 'string' ? { file: value } : await this.plain(tableFileSchema, value, path),
    );
    if (!reference.success || !reference.data.file.trim()) {
      this.fault(
        path,
        'INVALID_VALUE',
        'This should be a list of rows, the path of a file, or a group with a "file" key.',
      );
      return undefined;
    }
    const { file, ...options } = reference.data;
    const row = schema.element;
    const table = await this.faults.attempt(() => this.fetchTable(row, file, options));
    if (!table) this.spoil(path);
    else this.tables.set(path.join('.'), table);
    for (const position of table?.faulty ?? []) this.spoil([...path, position]);
    return table?.records;
  }

  private async fetchTable(
    row: z.ZodObject<z.ZodRawShape>,
    name: string,
    stated: TableOptions,
  ): Promise<Table & { file: string }> {
    const { files, amountsIn, firstYear, holdingsOptions, holdingsStandAlone = false } = this.settings;
    const { faults, warnings } = this;
    const file = holdingsStandAlone ? this.document.file : files.beside(this.document.file, name);
    const isHoldings = row === holdingSchema;
    const layout = isHoldings ? holdingsLayout(holdingsStandAlone) : layoutOf(row);
    const options = isHoldings
      ? { ...stated, ...holdingsOptions, columns: { ...stated.columns, ...holdingsOptions?.columns } }
      : stated;
    const table = await readTable(await files.read(file), {
      file,
      layout,
      options,
      amountsIn,
      firstYear,
      faults,
      warnings,
    });
    return { ...(isHoldings ? completeHoldingsTable(table, file, faults, warnings) : table), file };
  }

  private plainValue(schema: Schema, text: string, path: Path): unknown {
    const { amountsIn = 'dollars', firstYear } = this.settings;
    const order = kindOf(schema) === 'date' ? orderShownBy(text) : undefined;
    let parse = order === 'dmy' ? undefined : this.parsers.get(schema);
    parse ??= valueParser(schema, {
      decimalMark: 'point',
      dateOrder: order === 'dmy' ? order : 'mdy',
      amountsIn,
      firstYear,
    });
    if (order !== 'dmy') this.parsers.set(schema, parse);

    const value =
      order === 'either'
        ? new Misread(
            'AMBIGUOUS_DATE',
            `${quoted(text)} could have the day or the month first. Write it as YYYY-MM-DD.`,
          )
        : parse(text);
    if (value === undefined) return this.plain(schema, null, path);
    if (!(value instanceof Misread)) return value;
    this.fault(path, value.code, value.message);
    return undefined;
  }
}
