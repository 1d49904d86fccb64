import { counted, type Faults, firstFew, holdingSchema, type Notice } from '@ballast/core';
import { isBlank, isNotAvailable, Misread } from '../cells/cell';
import { valueParser } from '../cells/value-parser';
import type { Table } from '../table/read-table';
import { restoreCusip } from './identifiers';
import { isExempt } from './layout';

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** Joins designations to their modifiers, and reads a blank carrying value as Schedule D means it. */
export function completeHoldingsTable(table: Table, file: string, faults: Faults, warnings: Notice[]): Table {
  const parse = valueParser(holdingSchema.shape.designation, {
    decimalMark: 'point',
    dateOrder: 'mdy',
    amountsIn: 'dollars',
    firstYear: 0,
  });
  const faulty = new Set(table.faulty);
  const blanks: number[] = [];

  const records = table.records.map((stated, position) => {
    const { designationModifier, ...rest } = stated;
    const record = 'designationModifier' in table.headings ? rest : stated;
    const row = table.rows[position] ?? 0;
    const written = text(record.designation) ?? '';
    const modifier = /^[1-5](\.0)?$/.test(written) ? text(designationModifier) : undefined;
    const hasModifier = modifier !== undefined && !isBlank(modifier) && !isNotAvailable(modifier);
    const designation = isExempt(written)
      ? undefined
      : parse(hasModifier ? `${written.charAt(0)}.${modifier}` : written);
    if (isExempt(written)) record.backing ??= 'government';
    if (designation instanceof Misread) {
      faults.add(designation.code, designation.message, { file, row, column: table.headings.designation });
      faulty.add(position);
    }
    record.designation = designation instanceof Misread ? undefined : designation;

    if (record.carryingValue === undefined && 'carryingValue' in table.headings && !table.faulty.has(position)) {
      record.carryingValue = '0';
      blanks.push(row);
    }
    return record;
  });

  const place = { file, column: table.headings.carryingValue };
  if (blanks.length && blanks.length === records.length)
    faults.add('EMPTY_COLUMN', 'Every carrying value is blank.', place);
  else if (blanks.length) {
    const message = `A blank carrying value was read as zero, as Schedule D prints it, in ${counted(blanks.length, 'row')}: ${firstFew(blanks)}.`;
    warnings.push({ code: 'BLANK_CARRYING_VALUE', message, ...place });
  }
  return { ...table, records, faulty };
}

/** Puts each CUSIP in plain form, and drops placeholders. */
export function restoreCusips(
  holdings: readonly { cusip?: string; isin?: string }[],
  rows: readonly number[],
  file: string,
  warnings: Notice[],
): void {
  const damaged = { repaired: [] as number[], lost: [] as number[] };
  holdings.forEach((holding, position) => {
    if (holding.cusip === undefined && holding.isin === undefined) return;
    const { cusip, damage } = restoreCusip(holding.cusip, holding.isin);
    if (damage) damaged[damage].push(rows[position] ?? 0);
    // What is no CUSIP stays on record, though it identifies no issuer.
    if (damage !== 'lost') holding.cusip = cusip;
  });
  const report = (code: string, outcome: string, found: number[]): void => {
    if (found.length)
      warnings.push({ code, message: `${outcome} in ${counted(found.length, 'row')}: ${firstFew(found)}.`, file });
  };
  report('CUSIP_REPAIRED', 'A damaged CUSIP was restored from its ISIN or check digit', damaged.repaired);
  report('CUSIP_UNREADABLE', 'The CUSIP is not one, so the name identifies the issuer,', damaged.lost);
}
