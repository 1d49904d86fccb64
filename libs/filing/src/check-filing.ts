import {
  classifyHoldings,
  type Holding,
  type HoldingChecks,
  type ModelDescription,
  RATING_FIELDS,
  type StatedHolding,
} from '@ballast/book';
import type { Report } from '@ballast/core';
import { checkCredit } from '@ballast/credit';
import { checkCurve } from '@ballast/rates';
import type { DocumentReader } from './document-reader';
import { isMeantFor, sectionOf, type SharedFiling } from './filing.schema';
import { DESIGNATION_ADVICE } from './holdings/layout';

const DESIGNATING = ['designation', ...RATING_FIELDS] as const;

function checkHoldings(holdings: readonly StatedHolding[], checks: HoldingChecks, reader: DocumentReader): void {
  const report: Report = reader.fault.bind(reader);
  const isUndesignated = (holding: StatedHolding): boolean =>
    !DESIGNATING.some((name) => holding[name]) &&
    checks.needsDesignation(holding) &&
    classifyHoldings([holding]).holdings[0]?.backing !== 'government';

  const table = reader.tables.get('holdings');
  const hasColumn = !table || DESIGNATING.some((name) => name in table.headings);
  if (!hasColumn && holdings.some(isUndesignated)) {
    const { message, remedy } = DESIGNATION_ADVICE;
    reader.faults.add('MISSING_COLUMN', message, { file: table.file, remedy });
  }

  holdings.forEach((holding, position) => {
    if (reader.hasFaultWithin(['holdings', position])) return;
    checks.check(holding, position, report);
    if (hasColumn && isUndesignated(holding)) {
      const message =
        'The holding has neither a designation nor a rating. Give one, or "backing: government" if it is an exempt bond.';
      report(['holdings', position, 'designation'], 'MISSING_DESIGNATION', message);
    }
  });
}

/** Finds the faults that lie between values, each of which is valid on its own. */
export function checkFiling(
  filing: Partial<SharedFiling>,
  models: readonly ModelDescription[],
  reader: DocumentReader,
): void {
  const { holdings = [], curve, credit, asOf } = filing;
  const report: Report = reader.fault.bind(reader);
  const isValid = (section: string): boolean => !reader.hasFaultWithin([section]);
  let known: Holding[] | undefined;
  const classified = (): Holding[] => (known ??= classifyHoldings(holdings).holdings);

  // A filing for some models need not have what the others demand of its holdings.
  for (const model of models)
    if (model.holdingChecks && isMeantFor(filing, model, models)) checkHoldings(holdings, model.holdingChecks, reader);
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
