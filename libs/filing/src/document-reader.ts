import {
  holdingSchema,
  joinedColumns,
  restoreCusips,
  type StatedColumns,
  statedColumns,
  type StatedHolding,
} from '@ballast/book';
import { Faults, type Notice, type Place, quoted, type Remedy, suggestion, valueAt } from '@ballast/core';
import { Columns, documentParser, kindOf, Misread, unwrapped, type ValueParser } from '@ballast/tables';
import { normalize } from 'node:path';
import * as z from 'zod';
import { COMMA_ADVICE, type Document, type Path } from './document';
import { rangeFaults } from './holdings/ranges';
import { fetchTable, type NamedFile, type NamedTable, tableFileSchema, type TableSettings } from './named-table';
import { type Rows, tableAt } from './origins';
import { VOCABULARY } from './vocabulary';

type Schema = z.core.$ZodType;
type Keyed = z.ZodObject<z.ZodRawShape> | z.ZodRecord;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const namesFile = (item: unknown): boolean => typeof item === 'string' || (isRecord(item) && 'file' in item);

/** A filing's content, with its holdings in columns. */
type Content<S> = Omit<z.infer<S>, 'holdings'> & { holdings?: StatedColumns };

/** Reads a document against a schema: spellings made plain, tables fetched, every fault placed. */
export class DocumentReader {
  readonly faults = new Faults();
  readonly tables = new Map<string, Pick<Rows, 'rows' | 'tables'>>();
  /** Each holding's line in the document, or its row in a file. */
  holdingRows: readonly number[] = [];
  private readonly filedHoldings: StatedColumns[] = [];
  /** Paths that have a fault already, on which the schema's own complaint would be noise. */
  private readonly faulty = new Set<string>();
  private readonly aboveFaulty = new Set<string>();
  /** The tables that are in files, each with the list that is to take its rows, and the lines of any rows that are in it already. */
  private readonly named: (NamedTable & { path: Path; rows: unknown[]; lines: number[] })[] = [];
  private readonly advised = new Set<string>();
  private readonly parsers = new Map<Schema, ValueParser>();

  constructor(
    private readonly document: Document,
    private readonly settings: TableSettings,
    private readonly warnings: Notice[],
  ) {}

  /** The content in plain spellings. It meets the schema only if there are no faults. */
  async read<S extends z.ZodType>(schema: S): Promise<Content<S>> {
    const content = this.plain(schema, this.document.content, []);
    if (isRecord(content)) this.addMoreFiles(content);
    for (const named of this.named) await this.fetch(named);
    const holdings = isRecord(content) && content.holdings;
    if (!Array.isArray(holdings)) return this.check(schema, content) as Content<S>;
    const sections = this.check(schema, { ...(content as object), holdings: [] }) as Content<S>;
    const inline = statedColumns(holdings as StatedHolding[]);
    this.holdingRows =
      this.tables.get('holdings')?.rows ?? holdings.map((_, at) => this.document.lineOf(['holdings', at]));
    // Those in files have had theirs restored.
    restoreCusips(inline, this.holdingRows, this.document.file, this.warnings);
    const columns = joinedColumns([inline, ...this.filedHoldings]);
    for (const { position, field, message } of rangeFaults(columns)) {
      const path = ['holdings', position, field];
      if (!this.isFaulty(path)) this.fault(path, 'INVALID_VALUE', `This ${message}.`);
    }
    return { ...sections, holdings: columns };
  }

  placeOf(path: Path): Place {
    const at = path.findIndex((step) => typeof step === 'number');
    const read = at < 0 ? undefined : this.tables.get(path.slice(0, at).join('.'));
    const table = read && tableAt(read.tables, Number(path[at]));
    if (!table)
      return { file: this.document.file, row: this.document.lineOf(path), column: path.join('.') || undefined };
    const name = path[at + 1];
    const isAmongSheets = read.tables.some(({ file, sheet }) => file === table.file && sheet !== table.sheet);
    return {
      file: table.file,
      ...(isAmongSheets && { sheet: table.sheet }),
      row: read.rows[Number(path[at])],
      column: name === undefined ? undefined : (table.headings[name] ?? String(name)),
    };
  }

  /** A remedy is an option for reading a file, so it is given only for a row of one, and once for each field. */
  fault(path: Path, code: string, message: string, remedy?: Remedy): void {
    const place = this.placeOf(path);
    const advice = `${place.file ?? ''} ${remedy?.field ?? ''}`;
    const isOfTable = this.named.some(({ files }) => files.some(({ file }) => file === place.file));
    const isAdvised = remedy && isOfTable && !this.advised.has(advice);
    if (isAdvised) this.advised.add(advice);
    this.faults.add(code, message, isAdvised ? { ...place, remedy } : place);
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

  private addMoreFiles(content: Record<string, unknown>): void {
    const named = this.named.flatMap(({ files }) => files.map(({ file }) => normalize(file)));
    const more = (this.settings.moreFiles ?? []).filter((file) => !named.includes(normalize(file)));
    if (!more.length) return;
    if (content.holdings === undefined && !this.isFaulty(['holdings'])) {
      const files = more.map((file) => ({ file, options: {}, isBeside: true }));
      this.named.push({ files, row: holdingSchema, path: ['holdings'], rows: (content.holdings = []), lines: [] });
      return;
    }
    for (const file of more)
      this.faults.add('UNUSED_FILE', 'The filing has its own holdings, and does not name this file.', { file });
  }

  private async fetch({ path, rows, lines, ...named }: (typeof this.named)[number]): Promise<void> {
    const { faults, warnings } = this;
    const read = await faults.attempt(() => fetchTable(named, this.settings, { faults, warnings }));
    if (!read) {
      this.markFaulty(path);
      return;
    }
    const inline = { file: this.document.file, headings: {}, read: lines.length, totals: 0, leftOut: 0 };
    this.tables.set(
      path.join('.'),
      lines.length ? { rows: [...lines, ...read.rows], tables: [inline, ...read.tables] } : read,
    );
    if (!read.records.length) this.markFaulty(path);
    for (const position of read.faulty) this.markFaulty([...path, lines.length + position]);
    if (read.records instanceof Columns) this.filedHoldings.push(read.records);
    else for (const record of read.records) rows.push(record);
  }

  private check(schema: z.ZodType, content: unknown): unknown {
    const checked = schema.safeParse(content);
    for (const issue of checked.error?.issues ?? []) {
      const path = issue.path as Path;
      if (this.isFaulty(path)) continue;
      if (valueAt(content, path) === undefined) this.fault(path, 'MISSING_VALUE', 'This is required.');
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
    const { element: row } = schema;
    if (Array.isArray(value) && !(row === holdingSchema && value.some(namesFile)))
      return value.map((item, index) => this.plain(row, item, [...path, index]));
    if (!(row instanceof z.ZodObject) || kindOf(schema) !== 'table') {
      this.fault(path, 'INVALID_VALUE', 'This should be a list.');
      return undefined;
    }
    const items = Array.isArray(value)
      ? value.map((item: unknown, index) => ({ item, at: [...path, index] }))
      : [{ item: value, at: path }];
    const inline = Array.isArray(value) ? items.filter(({ item }) => !namesFile(item)) : [];
    const files = items.filter((one) => !inline.includes(one)).map(({ item, at }) => this.namedFile(item, at));
    if (!files.every((file) => file !== undefined)) return undefined;
    const rows = inline.map(({ item, at }) => this.plain(row, item, at));
    this.named.push({ files, row, path, rows, lines: inline.map(({ at }) => this.document.lineOf(at)) });
    return rows;
  }

  private namedFile(value: unknown, path: Path): NamedFile | undefined {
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
    return { file: this.settings.files.beside(this.document.file, file), options };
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
