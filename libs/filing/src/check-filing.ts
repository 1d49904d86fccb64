import { checkClosedBlock } from '@ballast/closed-block';
import { checkConvexity } from '@ballast/convexity';
import type { Holding, Report, StatedHolding } from '@ballast/core';
import { checkCredit } from '@ballast/credit';
import { checkFpc } from '@ballast/fpc';
import { checkHolding, checkNaic, needsDesignation } from '@ballast/naic-rbc';
import { checkCurve, checkPricing } from '@ballast/rates';
import { checkSpLife } from '@ballast/sp-life';
import type { DocumentReader } from './document-reader';
import { type Filing, hasOtherModels } from './filing.schema';
import { classifyHoldings } from './holdings/classify';
import { DESIGNATION_ADVICE, RATING_FIELDS } from './holdings/layout';

const DESIGNATING = ['designation', ...RATING_FIELDS] as const;

const isUndesignated = (holding: StatedHolding): boolean =>
  !DESIGNATING.some((name) => holding[name]) &&
  needsDesignation(holding) &&
  classifyHoldings([holding]).holdings[0]?.backing !== 'government';

function checkHoldingsForNaic(holdings: readonly StatedHolding[], reader: DocumentReader, report: Report): void {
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
}

/** Finds the faults that lie between values, each of which is sound on its own. */
export function checkFiling(filing: Partial<Filing>, reader: DocumentReader): void {
  const { holdings = [], naic, curve, credit, convexity, fpc, spLife, closedBlock, pricing, asOf } = filing;
  const report = reader.fault.bind(reader);
  const isSound = (...sections: string[]): boolean => !sections.some((name) => reader.hasFaultWithin([name]));
  let known: Holding[] | undefined;
  const classified = (): Holding[] => (known ??= classifyHoldings(holdings).holdings);

  // A filing for S&P's models alone need not have what the NAIC's form does.
  if (naic ?? !hasOtherModels(filing)) checkHoldingsForNaic(holdings, reader, report);
  if (naic && isSound('naic', 'holdings')) checkNaic(naic, classified, report);
  if (isSound('curve')) checkCurve(curve, report);
  if (pricing && asOf && isSound('pricing', 'holdings')) checkPricing(pricing, asOf, classified, report);
  if (credit && isSound('credit')) checkCredit(credit, report);
  if (convexity && isSound('convexity')) checkConvexity(convexity, report);
  if (fpc && isSound('fpc', 'holdings')) checkFpc(fpc, classified, report);
  if (spLife && isSound('spLife', 'holdings')) checkSpLife(spLife, classified(), report);
  if (closedBlock && isSound('closedBlock', 'fpc'))
    checkClosedBlock(closedBlock, fpc?.books.map(({ id }) => id) ?? [], report);
}
