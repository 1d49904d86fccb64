import type { StatedHolding } from '@ballast/core';
import { checkHolding, checkNaic, needsDesignation } from '@ballast/naic-rbc';
import type { DocumentReader } from './document-reader';
import type { Filing } from './filing.schema';
import { classifyHoldings } from './holdings/classify';
import { DESIGNATION_ADVICE, RATING_FIELDS } from './holdings/layout';

const DESIGNATING = ['designation', ...RATING_FIELDS] as const;

const isUndesignated = (holding: StatedHolding): boolean =>
  !DESIGNATING.some((name) => holding[name]) &&
  needsDesignation(holding) &&
  classifyHoldings([holding]).holdings[0]?.backing !== 'government';

/** Finds the faults that lie between values, each of which is sound on its own. */
export function checkFiling({ holdings = [], naic }: Pick<Filing, 'holdings' | 'naic'>, reader: DocumentReader): void {
  const report = reader.fault.bind(reader);
  const table = reader.tables.get('holdings');
  const hasColumn = !table || DESIGNATING.some((name) => name in table.headings);
  if (!hasColumn && holdings.some(isUndesignated))
    reader.faults.add('MISSING_COLUMN', DESIGNATION_ADVICE, { file: table.file });

  holdings.forEach((holding, position) => {
    if (reader.hasFaultWithin(['holdings', position])) return;
    checkHolding(holding, position, report);
    if (hasColumn && isUndesignated(holding)) {
      const message =
        'The holding has neither a designation nor a rating. Give one, or "backing: government" if it is an exempt bond.';
      report(['holdings', position, 'designation'], 'MISSING_DESIGNATION', message);
    }
  });
  if (naic && !reader.hasFaultWithin(['naic']) && !reader.hasFaultWithin(['holdings']))
    checkNaic(naic, () => classifyHoldings(holdings).holdings, report);
}
