import { holdingSchema } from '@ballast/book';
import { counted, type Faults, firstFew, memoized, type Notice, type Place, totalOf } from '@ballast/core';
import {
  columnRemedy,
  isBlank,
  isNotAvailable,
  Misread,
  PLAIN_CONVENTIONS,
  type Table,
  type TableRecord,
  valueParser,
} from '@ballast/tables';
import { EXTRA_FIELDS, isExempt, withoutTotalWord } from './layout';

const text = (value: unknown): string =>
  typeof value === 'string' && !isBlank(value) && !isNotAvailable(value) ? value : '';

type PlaceOf = (field: string, position?: number) => Place;

/** Rows of several dates or currencies cannot simply be added up. */
function checkScope({ records, headings }: Table, placeOf: PlaceOf, faults: Faults, warnings: Notice[]): void {
  const distinct = (field: string): string[] =>
    field in headings ? [...new Set(records.map((record) => text(record[field])))].filter(Boolean) : [];
  const dates = distinct('asOf');
  if (dates.length > 1) {
    faults.add('SEVERAL_DATES', `The rows are of several dates: ${firstFew(dates)}. Keep one date's rows.`, {
      ...placeOf('asOf'),
      remedy: columnRemedy('If they belong together', 'asOf', ''),
    });
  }
  const foreign = distinct('currency').filter((currency) => !/^(USD|US ?\$|\$|US Dollars?)$/i.test(currency));
  if (foreign.length) {
    warnings.push({
      code: 'FOREIGN_CURRENCY',
      message: `Some rows are in ${firstFew(foreign)}. Their amounts were taken to be in US dollars already.`,
      ...placeOf('currency'),
    });
  }
}

/** In a table of totals, "NAIC 1" beside 1.A to 1.G is their subtotal, and would count them twice. */
function checkClassTotals(records: readonly TableRecord[], placeOf: PlaceOf, faults: Faults): void {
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
      faults.add(
        'AMBIGUOUS_TOTAL',
        'The row is the total of its class’s categories, and would count them twice. Remove it.',
        placeOf('designation', position),
      );
    }
  }
}

/** Joins designations to their modifiers, and reads a blank carrying value as Schedule D means it. */
export function completeHoldingsTable(table: Table, file: string, faults: Faults, warnings: Notice[]): Table {
  const placeOf: PlaceOf = (field, position) => ({
    file,
    row: table.rows[position ?? -1],
    column: table.headings[field],
  });
  const parse = valueParser(holdingSchema.shape.designation, PLAIN_CONVENTIONS);
  const readDesignation = memoized((cell) => {
    const written = withoutTotalWord(text(cell));
    return { exempt: isExempt(written), parsed: isExempt(written) ? undefined : parse(written) };
  });
  const extras = Object.keys(EXTRA_FIELDS).filter((field) => field in table.headings);
  const faulty = new Set(table.faulty);
  const blanks: number[] = [];
  checkScope(table, placeOf, faults, warnings);

  const records = table.records.map((stated, position) => {
    const record = extras.length
      ? Object.fromEntries(Object.entries(stated).filter(([field]) => !extras.includes(field)))
      : stated;
    const { exempt, parsed } = readDesignation(String(stated.designation ?? ''));
    let designation = parsed;
    if (exempt) record.backing ??= 'government';
    if (typeof designation === 'string' && designation.length === 1 && text(stated.designationModifier))
      designation = parse(`${designation}.${text(stated.designationModifier)}`);
    if (designation instanceof Misread) {
      faults.add(designation.code, designation.message, placeOf('designation', position));
      faulty.add(position);
    }
    record.designation = designation instanceof Misread ? undefined : designation;

    if (record.carryingValue === undefined && 'carryingValue' in table.headings && !table.faulty.has(position)) {
      record.carryingValue = '0';
      blanks.push(table.rows[position] ?? 0);
    }
    return record;
  });
  checkClassTotals(records, placeOf, faults);

  if (blanks.length && blanks.length === records.length)
    faults.add('EMPTY_COLUMN', 'Every carrying value is blank.', placeOf('carryingValue'));
  else if (blanks.length) {
    const message = `A blank carrying value was read as zero, as Schedule D prints it, in ${counted(blanks.length, 'row')}: ${firstFew(blanks)}.`;
    warnings.push({ code: 'BLANK_CARRYING_VALUE', message, ...placeOf('carryingValue') });
  }
  return { ...table, records, faulty };
}
