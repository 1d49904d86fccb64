import {
  Book,
  type HoldingChecks,
  type ModelDescription,
  type Portfolio,
  recognizedBacking,
  isBond,
  type StatedHolding,
} from '@ballast/book';
import type { Remedy, Report } from '@ballast/core';
import { checkCredit } from '@ballast/credit';
import { checkCurve } from '@ballast/rates';
import type { DocumentReader } from './document-reader';
import { isMeantFor, sectionOf, type SharedFiling } from './filing.schema';
import { DESIGNATING, DESIGNATION_ADVICE, isDesignatedOrRated } from './holdings/layout';
import { tableAt } from './origins';

const FOR_UNRATED: Remedy = {
  purpose: 'To give one to all that are unrated',
  option: 'defaults',
  field: 'designation',
};

function checkHoldings(holdings: Book, checks: HoldingChecks, reader: DocumentReader, changedOnly: boolean): void {
  const report: Report = reader.fault.bind(reader);
  const isBacked = (holding: StatedHolding): boolean =>
    holding.backing === 'government' || (isBond(holding.assetClass ?? 'bond') && recognizedBacking(holding) !== 'none');
  const tables = reader.tables.get('holdings')?.tables ?? [];
  const lackingColumn = new Set(
    tables.filter(({ headerRow, headings }) => headerRow && !DESIGNATING.some((name) => name in headings)),
  );
  const reported = new Set<unknown>();

  holdings.forEachStated((holding, position) => {
    if (reader.faults.any && reader.hasFaultWithin(['holdings', position])) return;
    checks.check(holding, position, report);
    if (isDesignatedOrRated(holding) || !checks.needsDesignation(holding) || isBacked(holding)) return;
    const table = tableAt(tables, position);
    if (!table || !lackingColumn.has(table)) {
      const message =
        'The holding has neither a designation nor a rating. Give one, or "backing: government" if it is an exempt bond.';
      report(['holdings', position, 'designation'], 'MISSING_DESIGNATION', message, FOR_UNRATED);
    } else if (!reported.has(table)) {
      const { message, remedy } = DESIGNATION_ADVICE;
      reader.faults.add('MISSING_COLUMN', message, {
        ...reader.placeOf(['holdings', position]),
        row: table.headerRow,
        remedy,
      });
      reported.add(table);
    }
  }, changedOnly);
}

/** Finds the faults that lie between values, each of which is valid on its own. `checked` is the filing that it was changed from. */
export function checkFiling(
  filing: Partial<SharedFiling>,
  models: readonly ModelDescription[],
  reader: DocumentReader,
  checked?: Partial<SharedFiling>,
): void {
  const { holdings = Book.of([]), curve, credit, asOf } = filing;
  const report: Report = reader.fault.bind(reader);
  const isValid = (section: string): boolean => !reader.hasFaultWithin([section]);
  let portfolio: Portfolio | undefined;
  const classified = (): Portfolio => (portfolio ??= holdings.portfolio());

  // A filing for some models need not have what the others demand of its holdings.
  for (const model of models)
    if (model.holdingChecks && isMeantFor(filing, model, models))
      checkHoldings(holdings, model.holdingChecks, reader, !!checked && isMeantFor(checked, model, models));
  if (isValid('curve')) checkCurve(curve, report);
  if (credit && isValid('credit')) checkCredit(credit, report);

  const takenSegments: string[] = [];
  for (const model of models) {
    const input = sectionOf(filing, model);
    if (input === undefined || !isValid(model.key)) continue;
    model.check?.(input, { report, asOf, holdings: isValid('holdings') ? classified : undefined, takenSegments });
    takenSegments.push(...(model.segments?.(input) ?? []));
  }
}
