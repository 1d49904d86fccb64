import { Book } from '@ballast/book';
import { groupBy, isIsoDate, type IsoDate, type Notice, quoted, refuse, yearOf } from '@ballast/core';
import { type AmountsIn, choiceParser, mergedOptions, Misread, SCALES, type TableOptions } from '@ballast/tables';
import { normalize } from 'node:path';
import { checkFiling } from './check-filing';
import type { Document } from './document';
import { DocumentReader, isRecord } from './document-reader';
import type { FileSource } from './files';
import { type Format, sectionOf, type SharedFiling } from './filing.schema';
import { differ } from './holdings/scope';
import { YEARS_BACK } from './named-table';
import type { HoldingsOrigin } from './origins';
import { readDocument } from './read-document';

export interface ReadOptions {
  /** Required for a holdings file on its own. It overrides a filing's date. */
  readonly asOf?: IsoDate;
  /** The number of bond issuers, where the holdings do not show it. */
  readonly issuers?: number;
  /** How to read the holdings' files. */
  readonly table?: TableOptions;
  /** How to read one of them, by its path or its name. These outrank `table`. */
  readonly tables?: Readonly<Record<string, TableOptions>>;
}

export interface ReadingOf<Filing> {
  readonly file: string;
  readonly filing: Filing;
  readonly warnings: readonly Notice[];
  /** Where each holding stands, and for a table's file, the heading that each field was read from. */
  readonly holdingsOrigin?: HoldingsOrigin;
}

export const isFilingDocument = (file: string): boolean => /\.(ya?ml|json)$/i.test(file);

export const isStatement = (file: string): boolean => /\.pdf$/i.test(file);

/** Whether the file is a whole filing, with its own company and date. */
export const isWholeFiling = (file: string): boolean => isFilingDocument(file) || isStatement(file);

const means = (name: string, file: string): boolean =>
  `/${normalize(file)}`.replaceAll('\\', '/').endsWith(`/${normalize(name)}`.replaceAll('\\', '/'));

/** The options for one holdings file. */
export const optionsFor = (file: string, { table, tables = {} }: ReadOptions = {}): TableOptions =>
  mergedOptions(table, ...Object.entries(tables).flatMap(([name, own]) => (means(name, file) ? own : [])));

/** Finds where the holdings stand, and checks that against the options and the filing's date. */
function originOf(asOf: IsoDate, document: Document, reader: DocumentReader, warnings: Notice[]): HoldingsOrigin {
  const { file } = document;
  const read = reader.tables.get('holdings');
  const [first] = read?.tables ?? [];

  for (const [name, tables] of groupBy(read?.tables ?? [], (table) => table.file)) {
    const date = tables.find((table) => asOf && table.date && differ(table.date, asOf))?.date;
    if (date)
      warnings.push({
        code: 'OTHER_DATE',
        message: `The file is dated ${date}, but was read as the holdings at ${asOf}.`,
        file: name,
      });
  }
  return {
    file: first?.file ?? file,
    rows: reader.holdingRows,
    headings: first?.headings ?? {},
    ...(read && { tables: read.tables }),
  };
}

async function openDocument(
  file: string,
  bytes: Buffer,
  warnings: Notice[],
  encoding?: string,
): Promise<Document & { content: Record<string, unknown> }> {
  const document = await readDocument(file, bytes, warnings, encoding);
  const { content } = document;
  if (!isRecord(content))
    return refuse('NOT_A_FILING', 'A filing is a group of keys that starts with "format: 1".', { file });
  if (typeof content.format === 'string' && Number(content.format) > 1) {
    refuse('NEWER_FORMAT', `This is format ${quoted(content.format)}. This version of Ballast reads format 1.`, {
      file,
      row: document.lineOf(['format']),
    });
  }
  return { ...document, content: Number(content.format) === 1 ? { ...content, format: '1' } : content };
}

/** The content of a filing that was read from another kind of file. */
export type Opened = Record<string, unknown>;

/** `kept` has the sections that holdings files join, from the filing that they correct. */
export async function readFiling(
  { schema, models }: Format,
  names: readonly string[],
  files: FileSource,
  options: ReadOptions,
  kept: object = {},
  opened?: Opened,
): Promise<ReadingOf<SharedFiling>> {
  if (options.asOf !== undefined && !isIsoDate(options.asOf))
    refuse('NOT_A_DATE', `${quoted(options.asOf)} is not a date. Write it as YYYY-MM-DD.`);
  const warnings: Notice[] = [];
  const [filingFile, second] = names.filter(opened ? isWholeFiling : isFilingDocument);
  if (second)
    refuse('INVALID_VALUE', 'Only one filing can be read at a time, with any number of holdings files.', {
      file: second,
    });
  const file = filingFile ?? names[0] ?? refuse('MISSING_VALUE', 'No file is named.');
  const holdingsStandAlone = filingFile === undefined;
  const document =
    holdingsStandAlone || opened
      ? { file, content: opened ?? { format: '1' }, lineOf: () => (opened ? 0 : 1) }
      : await openDocument(file, await files.read(file), warnings, options.table?.encoding);

  const { amountsIn: statedUnit, asOf: statedDate } = document.content;
  const unit = typeof statedUnit === 'string' ? choiceParser(Object.keys(SCALES))(statedUnit) : undefined;
  const year = options.asOf ? yearOf(options.asOf) : Number(/\d{4}/.exec(String(statedDate))?.[0] ?? 2020);
  const settings = {
    files,
    amountsIn: unit instanceof Misread ? undefined : (unit as AmountsIn | undefined),
    firstYear: year - YEARS_BACK,
    holdingsOptions: (name: string) => optionsFor(name, options),
    holdingsStandAlone,
    moreFiles: names.filter((name) => name !== filingFile),
  };
  const reader = new DocumentReader(document, settings, warnings);
  const { amountsIn, asOf: filedAsOf, holdings: columns, ...stated } = await reader.read(schema);
  const content = { ...kept, ...stated, ...(columns && { holdings: Book.of(columns) }) };

  const asOf = options.asOf ?? filedAsOf ?? '';
  if (!asOf && !reader.isFaulty(['asOf'])) {
    const message = `The date of the balance sheet is not given${holdingsStandAlone ? '' : ': the filing has no asOf key'}.`;
    reader.faults.add('MISSING_VALUE', message, { file, remedy: { purpose: 'To state it', option: 'asOf' } });
  }
  if (filedAsOf && filedAsOf !== asOf) {
    warnings.push({
      code: 'DATE_OVERRIDDEN',
      message: `The filing is dated ${filedAsOf}, but was assessed as of ${asOf}.`,
      file,
    });
  }
  if (statedUnit !== undefined && amountsIn === undefined) {
    const message = 'This has no value, so amounts are in dollars unless a table says otherwise.';
    warnings.push({ code: 'UNIT_ASSUMED', message, ...reader.placeOf(['amountsIn']) });
  }
  const table = reader.tables.get('holdings');
  if (options.table?.amountsIn && !table && options.table.amountsIn !== (amountsIn ?? 'dollars')) {
    reader.faults.add(
      'AMBIGUOUS_UNIT',
      'The option for the unit of amounts applies only to a holdings file. Set amountsIn in the filing instead.',
      {
        file,
      },
    );
  }
  for (const name of Object.keys(options.tables ?? {})) {
    if (!reader.isFaulty(['holdings']) && !table?.tables.some((one) => means(name, one.file)))
      reader.faults.add(
        'UNKNOWN_FILE',
        `Options are given for ${quoted(name)}, which is not one of the holdings files.`,
      );
  }
  if (options.issuers !== undefined) {
    if (!Number.isSafeInteger(options.issuers) || options.issuers < 1)
      reader.faults.add('INVALID_VALUE', 'The number of issuers must be a whole number, at least 1.');
    for (const model of models) {
      if (model.withIssuers)
        Object.assign(content, {
          [model.key]: model.withIssuers(sectionOf(content, model) ?? {}, String(options.issuers)),
        });
    }
  }
  const holdingsOrigin = opened ? undefined : columns && originOf(asOf, document, reader, warnings);
  checkFiling({ ...content, asOf }, models, reader);
  reader.faults.throwIfAny();
  return { file, filing: { ...content, asOf }, warnings, holdingsOrigin };
}
