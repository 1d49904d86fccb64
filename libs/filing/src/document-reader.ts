import { holdingSchema } from '@ballast/book';
import { Faults, keysIn, type Notice, type Place, quoted, suggestion } from '@ballast/core';
import { documentParser, kindOf, Misread, type Table, unwrapped, type ValueParser } from '@ballast/tables';
import * as z from 'zod';
import { COMMA_ADVICE, type Document, type Path } from './document';
import { fetchTable, type NamedTable, tableFileSchema, type TableSettings } from './named-table';
import { VOCABULARY } from './vocabulary';

type Schema = z.core.$ZodType;
type Keyed = z.ZodObject<z.ZodRawShape> | z.ZodRecord;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A holding's parsers give each value its type, so a book's many rows need checking only for numbers with a range. */
function rangesOf(holdings: readonly unknown[]): z.ZodType {
  const given = keysIn(holdings);
  const ranged = Object.entries(holdingSchema.shape).filter(
    ([name, field]) => given.has(name) && kindOf(field) !== 'date' && unwrapped(field)._zod.def.checks?.length,
  );
  return z.array(ranged.length ? z.object(Object.fromEntries(ranged)) : z.custom(isRecord));
}

/** Reads a document against a schema: spellings made plain, tables fetched, every fault placed. */
export class DocumentReader {
  readonly faults = new Faults();
  readonly tables = new Map<string, Table & { readonly file: string }>();
  /** Paths that have a fault already, on which the schema's own complaint would be noise. */
  private readonly faulty = new Set<string>();
  private readonly aboveFaulty = new Set<string>();
  /** The tables that are in files, each with the list that is to take its rows. */
  private readonly named: (NamedTable & { path: Path; rows: unknown[] })[] = [];
  private readonly parsers = new Map<Schema, ValueParser>();

  constructor(
    private readonly document: Document,
    private readonly settings: TableSettings,
    private readonly warnings: Notice[],
  ) {}

  /** The content in plain spellings. It meets the schema only if there are no faults. */
  async read<S extends z.ZodType>(schema: S): Promise<z.infer<S>> {
    const content = this.plain(schema, this.document.content, []);
    for (const named of this.named) await this.fetch(named);
    const holdings = isRecord(content) && content.holdings;
    if (!Array.isArray(holdings)) return this.check(schema, content, []) as z.infer<S>;
    const sections = this.check(schema, { ...(content as object), holdings: [] }, []) as z.infer<S> & object;
    this.check(rangesOf(holdings), holdings, ['holdings']);
    return { ...sections, holdings };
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
    this.markFaulty(path);
  }

  hasFaultWithin(path: Path): boolean {
    return this.faulty.size > 0 && (this.isFaulty(path) || this.aboveFaulty.has(path.join('.')));
  }

  isFaulty(path: Path): boolean {
    return this.faulty.size > 0 && [...path, ''].some((_, length) => this.faulty.has(path.slice(0, length).join('.')));
  }

  private markFaulty(path: Path): void {
    this.faulty.add(path.join('.'));
    path.forEach((_, length) => this.aboveFaulty.add(path.slice(0, length).join('.')));
  }

  private async fetch({ path, rows, ...named }: (typeof this.named)[number]): Promise<void> {
    const { faults, warnings } = this;
    const table = await faults.attempt(() =>
      fetchTable(this.document.file, named, this.settings, { faults, warnings }),
    );
    if (!table) {
      this.markFaulty(path);
      return;
    }
    this.tables.set(path.join('.'), table);
    if (!table.records.length) this.markFaulty(path);
    for (const position of table.faulty) this.markFaulty([...path, position]);
    for (const record of table.records) rows.push(record);
  }

  private check(schema: z.ZodType, content: unknown, at: Path): unknown {
    const checked = schema.safeParse(content);
    for (const issue of checked.error?.issues ?? []) {
      const steps = issue.path as Path;
      const path = [...at, ...steps];
      if (this.isFaulty(path)) continue;
      const value = steps.reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], content);
      if (value === undefined) this.fault(path, 'MISSING_VALUE', 'This is required.');
      else this.fault(path, 'INVALID_VALUE', `This ${issue.message}.`);
    }
    return checked.data ?? content;
  }

  private plain(declared: Schema, value: unknown, path: Path): unknown {
    const schema = unwrapped(declared);
    if (value === undefined) return undefined;
    if (value === null) {
      // Exports write null for a row's empty cell. Elsewhere a key without its number is a mistake.
      const isMistake = kindOf(schema) === 'amount' && typeof path.at(-2) !== 'number';
      if (isMistake) this.fault(path, 'MISSING_VALUE', 'This has no value. Give one, or remove the key.');
      return undefined;
    }
    const { type } = schema._zod.def;
    if (type === 'object' || type === 'record') return this.plainKeys(schema as Keyed, value, path);
    if (type === 'array') return this.plainList(schema as z.ZodArray, value, path);
    if (typeof value === 'string' || typeof value === 'boolean') return this.plainValue(schema, String(value), path);
    this.fault(path, 'INVALID_VALUE', 'This should be a single value, not a list or a group of keys.');
    return undefined;
  }

  private plainKeys(schema: Keyed, value: unknown, path: Path): unknown {
    if (!isRecord(value)) {
      this.fault(path, 'INVALID_VALUE', 'This should be a group of keys and values.');
      return undefined;
    }
    if ('valueType' in schema) {
      const entries = Object.entries(value).map(([key, member]) => [
        key,
        member === null || member === '' ? '' : this.plain(schema.valueType, member, [...path, key]),
      ]);
      return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
    }
    const { shape } = schema;
    const group: Record<string, unknown> = {};
    for (const key of Object.keys(value)) {
      const memberSchema = Object.hasOwn(shape, key) ? shape[key] : undefined;
      if (memberSchema) {
        const member = this.plain(memberSchema, value[key], [...path, key]);
        if (member !== undefined) group[key] = member;
      } else if (key !== '$schema' || path.length) {
        const advice = /^\d{3}(\.\d+)?$/.test(key) ? ` ${COMMA_ADVICE}.` : suggestion(key, Object.keys(shape));
        this.fault([...path, key], 'UNKNOWN_KEY', `${quoted(key)} is not a known key.${advice}`);
      }
    }
    return group;
  }

  private plainList(schema: z.ZodArray, value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return value.map((item, index) => this.plain(schema.element, item, [...path, index]));
    if (!(schema.element instanceof z.ZodObject) || kindOf(schema) !== 'table') {
      this.fault(path, 'INVALID_VALUE', 'This should be a list.');
      return undefined;
    }
    const reference = tableFileSchema.safeParse(
      typeof value === 'string' ? { file: value } : this.plain(tableFileSchema, value, path),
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
    const rows: unknown[] = [];
    this.named.push({ name: file, row: schema.element, options, path, rows });
    return rows;
  }

  private plainValue(schema: Schema, text: string, path: Path): unknown {
    let parse = this.parsers.get(schema);
    if (!parse)
      this.parsers.set(schema, (parse = documentParser(schema, { ...this.settings, vocabulary: VOCABULARY })));
    const value = parse(text);
    if (value === undefined) return this.plain(schema, null, path);
    if (!(value instanceof Misread)) return value;
    this.fault(path, value.code, value.message);
    return undefined;
  }
}
