import { holdingSchema, MORTGAGE_CLASSES, restoreCusips, type StatedHolding, summary } from '@ballast/book';
import { counted, type Faults, firstFew, memoized, type Notice, type Place, totalOf } from '@ballast/core';
import {
  type Block,
  Misread,
  PLAIN_CONVENTIONS,
  type Table,
  type TableContext,
  type TableRecord,
  valueParser,
} from '@ballast/tables';
import { assignClasses } from './assign-classes';
import { repeatLabels } from './class-columns';
import { applyDefaults } from './defaults';
import { EXTRA_FIELDS, isExempt, withoutTotalWord } from './layout';
import { checkFileName, checkOtherColumns, checkTitles } from './other-columns';
import { coverageOf, formOf, labelOf, type Outline } from './outline';
import { checkScope, type Scope, text } from './scope';

type PlaceOf = (field: string, position?: number) => Place;

export interface HoldingsTable extends Table, Scope {
  readonly holdings: StatedHolding[];
}

/** What is known apart from the table. */
export interface Surroundings {
  readonly block: Block;
  readonly outline: Outline;
  readonly defaults: StatedHolding;
  /** The filing's. */
  readonly year: number;
}

/** In a table of totals, "NAIC 1" beside 1.A to 1.G is their subtotal, and would count them twice. */
function checkClassTotals(records: readonly StatedHolding[], placeOf: PlaceOf, faults: Faults): void {
  if (records.length >= 200) return;
  const totals = records.flatMap((record, position) =>
    (record.cusip ?? record.issuer ?? record.id) === undefined ? { record, position } : [],
  );
  for (const { record, position } of totals.filter((row) => /^[1-5]$/.test(text(row.record.designation)))) {
    const parts = totals.filter(
      (row) =>
        text(row.record.designation).startsWith(`${text(record.designation)}.`) && row.record.term === record.term,
    );
    const sum = totalOf(parts.map((row) => text(row.record.carryingValue) || '0'));
    if (!sum.isZero() && sum.eq(text(record.carryingValue) || '0')) {
      const place = placeOf('designation', position);
      faults.add('AMBIGUOUS_TOTAL', 'The row is the total of its class’s categories, and would count them twice.', {
        ...place,
        remedy: { purpose: 'To leave it out', option: 'skipRows', values: [String(place.row)] },
      });
    }
  }
}

function without(fields: readonly string[], stated: TableRecord): Partial<TableRecord> {
  const record: Partial<TableRecord> = {};
  for (const field in stated) if (!fields.includes(field)) record[field] = stated[field];
  return record;
}

/** The rows as holdings: each designation joined to its modifier, and without the columns that are not kept. */
function holdingsIn(
  table: Table & { readonly faulty: Set<number> },
  placeOf: PlaceOf,
  faults: Faults,
): StatedHolding[] {
  const parse = valueParser(holdingSchema.shape.designation, PLAIN_CONVENTIONS);
  const readDesignation = memoized((cell) => {
    // A pivot table prints this for the rows that have none.
    const written = withoutTotalWord(text(cell)).replace(/^\(blank\)$/, '');
    return { exempt: isExempt(written), parsed: isExempt(written) ? undefined : parse(written) };
  });
  const extras = [...Object.keys(EXTRA_FIELDS), 'assetClass'].filter((field) => field in table.headings);

  return table.records.map((stated, position) => {
    const record = extras.length ? without(extras, stated) : stated;
    const { exempt, parsed } = readDesignation(String(stated.designation ?? ''));
    let designation = parsed;
    if (exempt) record.backing ??= 'government';
    if (typeof designation === 'string' && designation.length === 1 && text(stated.designationModifier))
      designation = parse(`${designation}.${text(stated.designationModifier)}`);
    if (designation instanceof Misread) {
      faults.add(designation.code, designation.message, placeOf('designation', position));
      table.faulty.add(position);
    }
    record.designation = designation instanceof Misread ? undefined : designation;
    return record;
  });
}

/** Schedule D prints zero as a blank. */
function zeroBlanks(
  holdings: readonly StatedHolding[],
  table: Table,
  placeOf: PlaceOf,
  { faults, warnings }: TableContext,
): void {
  const blanks: number[] = [];
  holdings.forEach((holding, position) => {
    if (holding.carryingValue !== undefined || table.faulty.has(position)) return;
    holding.carryingValue = '0';
    blanks.push(table.rows[position] ?? 0);
  });
  if (blanks.length && blanks.length === holdings.length)
    faults.add('EMPTY_COLUMN', 'Every carrying value is blank.', placeOf('carryingValue'));
  else if (blanks.length) {
    const message = `A blank carrying value was read as zero, as Schedule D prints it, in ${counted(blanks.length, 'row')}: ${firstFew(blanks)}.`;
    warnings.push({ code: 'BLANK_CARRYING_VALUE', message, ...placeOf('carryingValue') });
  }
}

/** Schedule B lists a loan once, so a repeat may come from its list of loans acquired. */
function warnOfRepeatedLoans(holdings: readonly StatedHolding[], placeOf: PlaceOf, warnings: Notice[]): void {
  const seen = new Set<string>();
  const repeats = holdings.filter(
    ({ id, assetClass = 'bond' }) => id && MORTGAGE_CLASSES.includes(assetClass) && seen.size === seen.add(id).size,
  );
  for (const notice of summary(
    'REPEATED_LOANS',
    repeats,
    'the loan number is in an earlier row too. All were counted.',
  ))
    warnings.push({ ...notice, ...placeOf('id', holdings.indexOf(repeats[0] ?? {})) });
}

/** Turns a table's rows into holdings, with all that the table says about them. */
export function completeHoldingsTable(
  read: Table,
  { block, outline, defaults, year }: Surroundings,
  context: TableContext,
): HoldingsTable {
  const { file, faults, warnings } = context;
  const table = { ...read, faulty: new Set(read.faulty) };
  const placeOf: PlaceOf = (field, position) => ({
    file,
    row: table.rows[position ?? -1],
    column: table.headings[field],
  });

  repeatLabels(table, block, context);
  const scope = checkScope(table, block, context);
  const holdings = holdingsIn(table, placeOf, faults);
  restoreCusips(holdings, table.rows, file, warnings);
  const statementYear = Number(scope.date?.slice(0, 4) ?? year);
  const coverage = coverageOf(block, table, outline, formOf(block, table, statementYear));
  const known = { defaultClass: defaults.assetClass, year: statementYear };
  const classed = assignClasses(holdings, table, coverage, known, context);
  applyDefaults(holdings, defaults, classed, context);
  if ('carryingValue' in table.headings) zeroBlanks(holdings, read, placeOf, context);
  checkClassTotals(holdings, placeOf, faults);
  checkOtherColumns(holdings, table, context);
  checkFileName(holdings, context);
  checkTitles(block.titles.map(labelOf), context);
  if ('id' in table.headings) warnOfRepeatedLoans(holdings, placeOf, warnings);
  return { ...table, ...scope, holdings };
}
