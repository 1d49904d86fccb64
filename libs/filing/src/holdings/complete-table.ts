import {
  holdingSchema,
  holdingViews,
  MEASURES,
  MORTGAGE_CLASSES,
  restoreCusips,
  type StatedColumns,
  type StatedHolding,
  summary,
} from '@ballast/book';
import { counted, type Faults, firstFew, type Notice, type Place, totalOf } from '@ballast/core';
import {
  type Block,
  CodedColumn,
  Columns,
  combinations,
  Misread,
  PLAIN_CONVENTIONS,
  type RowView,
  type Table,
  type TableContext,
  valueParser,
  type Sequence,
  sequenceOf,
} from '@ballast/tables';
import { assignClasses } from './assign-classes';
import { repeatLabels } from './class-columns';
import { applyDefaults } from './defaults';
import { EXTRA_FIELDS, isExempt, withoutTotalWord } from './layout';
import { checkFileName, checkOtherColumns, checkTitles } from './other-columns';
import { coverageOf, formOf, labelOf, type Outline } from './outline';
import { completePricingTerms } from './pricing-terms';
import { checkScope, type Scope, text } from './scope';

type PlaceOf = (field: string, position?: number) => Place;

export interface HoldingsTable extends Table, Scope {
  readonly stated: StatedColumns;
  /** Views of those columns. */
  readonly holdings: Sequence<StatedHolding>;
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
function checkClassTotals(records: Sequence<StatedHolding>, placeOf: PlaceOf, faults: Faults): void {
  if (records.length >= 200) return;
  const totals = records
    .map((record, position) => ({ record, position }))
    .filter(({ record }) => (record.cusip ?? record.issuer ?? record.id) === undefined);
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

/** The table's columns as holdings: each designation joined to its modifier, and without the columns that are not kept. */
function holdingsIn(table: Table & { readonly faulty: Set<number> }, placeOf: PlaceOf, faults: Faults): StatedColumns {
  const { columns } = table;
  const stated = new Columns<StatedHolding>(columns.length, MEASURES);
  for (const field of columns.fields) {
    const column = field in EXTRA_FIELDS || field === 'assetClass' ? undefined : columns.get(field);
    if (column) stated.put(field as keyof StatedHolding, column);
  }
  const [cells, modifiers] = [columns.coded('designation'), columns.coded('designationModifier')];
  if (!cells) return stated;

  const parse = valueParser(holdingSchema.shape.designation, PLAIN_CONVENTIONS);
  const designations = CodedColumn.blank(columns.length);
  function read(position: number) {
    // A pivot table prints this for the rows that have none.
    const written = withoutTotalWord(text(cells?.at(position))).replace(/^\(blank\)$/, '');
    const modifier = text(modifiers?.at(position));
    const exempt = isExempt(written);
    const bare = exempt ? undefined : parse(written);
    const parsed = typeof bare === 'string' && bare.length === 1 && modifier ? parse(`${bare}.${modifier}`) : bare;
    return { exempt, parsed, code: parsed instanceof Misread ? 0 : designations.codeFor(parsed) };
  }
  const known: ReturnType<typeof read>[] = [];
  combinations(columns.length, modifiers ? [cells, modifiers] : [cells]).codes.forEach((written, position) => {
    const { exempt, parsed, code } = (known[written] ??= read(position));
    designations.codes[position] = code;
    if (exempt && !stated.valueAt('backing', position)) stated.set('backing', position, 'government');
    if (!(parsed instanceof Misread)) return;
    faults.add(parsed.code, parsed.message, placeOf('designation', position));
    table.faulty.add(position);
  });
  stated.put('designation', designations);
  return stated;
}

/** Schedule D prints zero as a blank. */
function zeroBlanks(holdings: StatedColumns, table: Table, placeOf: PlaceOf, { faults, warnings }: TableContext): void {
  const blanks: number[] = [];
  const carried = holdings.amounts('carryingValue');
  for (let position = 0; carried && position < holdings.length; position += 1) {
    if (!carried.isBlank(position) || table.faulty.has(position)) continue;
    carried.set(position, '0');
    blanks.push(table.rows[position] ?? 0);
  }
  if (blanks.length && blanks.length === holdings.length)
    faults.add('EMPTY_COLUMN', 'Every carrying value is blank.', placeOf('carryingValue'));
  else if (blanks.length) {
    const message = `A blank carrying value was read as zero, as Schedule D prints it, in ${counted(blanks.length, 'row')}: ${firstFew(blanks)}.`;
    warnings.push({ code: 'BLANK_CARRYING_VALUE', message, ...placeOf('carryingValue') });
  }
}

/** Schedule B lists a loan once, so a repeat may come from its list of loans acquired. */
function warnOfRepeatedLoans(holdings: Sequence<RowView<StatedHolding>>, placeOf: PlaceOf, warnings: Notice[]): void {
  const seen = new Set<string>();
  const repeats = holdings.filter(
    ({ id, assetClass = 'bond' }) => id && MORTGAGE_CLASSES.includes(assetClass) && seen.size === seen.add(id).size,
  );
  for (const notice of summary(
    'REPEATED_LOANS',
    repeats,
    'the loan number is in an earlier row too. All were counted.',
  ))
    warnings.push({ ...notice, ...placeOf('id', repeats[0]?.position) });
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
  const stated = holdingsIn(table, placeOf, faults);
  restoreCusips(stated, table.rows, file, warnings);
  completePricingTerms(stated, table, context);
  const holdings = sequenceOf(stated.length, holdingViews(stated));
  const statementYear = Number(scope.date?.slice(0, 4) ?? year);
  const coverage = coverageOf(block, table, outline, formOf(block, table, statementYear));
  const known = { defaultClass: defaults.assetClass, year: statementYear };
  const classed = assignClasses(holdings, table, coverage, known, context);
  applyDefaults(holdings, defaults, classed, context);
  if ('carryingValue' in table.headings) zeroBlanks(stated, read, placeOf, context);
  checkClassTotals(holdings, placeOf, faults);
  checkOtherColumns(holdings, table, context);
  checkFileName(holdings, context);
  checkTitles(block.titles.map(labelOf), context);
  if ('id' in table.headings) warnOfRepeatedLoans(holdings, placeOf, warnings);
  return { ...table, ...scope, stated, holdings };
}
