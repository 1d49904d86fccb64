import { type Book, DESIGNATIONS, type Holding, isBond, MORTGAGE_CLASSES, type StatedHolding } from '@ballast/book';
import { type Decimal, firstFew, groupBy, grouped, type Notice, refuse, totalOf } from '@ballast/core';
import { ROUNDING } from './layout/table';

/** A file that is further than this from the statement is part of a schedule, or someone else's. */
const MOST_DIFFERENCE = 0.05;

/** The schedule that lists the holding. */
function scheduleOf({ assetClass, term, heldAs }: Holding): string {
  if (heldAs && heldAs !== 'own' && heldAs !== 'ceded') return `holdings marked ${heldAs}`;
  if (isBond(assetClass)) return `${term}-term bonds`;
  if (assetClass === 'commonStock' || assetClass === 'privateCommonStock') return 'common stocks';
  return MORTGAGE_CLASSES.includes(assetClass) && assetClass !== 'baMortgage'
    ? 'mortgages'
    : `holdings of class ${assetClass}`;
}

const lineOf = ({ assetClass, backing, designation }: Holding): string => {
  if (!isBond(assetClass)) return 'in all';
  return backing === 'government' ? 'exempt' : (designation ?? 'no designation');
};

const carried = (holdings: readonly Holding[] = []): Decimal =>
  totalOf(holdings.map(({ carryingValue = '0' }) => carryingValue));
const dollars = (amount: Decimal): string => `$${grouped(amount.abs().toFixed(0))}`;

function tie(schedule: string, listed: readonly Holding[], totals: readonly Holding[], file: string): Notice[] {
  const [byFile, byStatement] = [groupBy(listed, lineOf), groupBy(totals, lineOf)];
  const differences = ['exempt', ...DESIGNATIONS, 'no designation', 'in all'].flatMap((line) => {
    const gap = carried(byFile.get(line)).minus(carried(byStatement.get(line)));
    return gap.abs().gt(ROUNDING) ? `${line} is ${dollars(gap)} ${gap.gt(0) ? 'over' : 'short'}` : [];
  });
  const both = `The ${schedule} total ${dollars(carried(listed))} in the files and ${dollars(carried(totals))} in the statement`;
  const byLine = `${both}: ${firstFew(differences, 24, '; ')}.`;
  if (carried(listed).minus(carried(totals)).abs().gt(carried(totals).times(MOST_DIFFERENCE)))
    refuse('DOES_NOT_TIE', `${byLine} Give the whole schedule, for the same company and date.`, { file });
  if (differences.length) return [{ code: 'DOES_NOT_TIE', message: `${byLine} The files’ are charged.`, file }];
  return [{ code: 'TOTALS_REPLACED', message: `${both}, and agree on each line. The files’ are charged.`, file }];
}

/** Holdings from files, and then a statement's totals for the schedules that the files do not list. */
export function withListedHoldings(statement: Book, listed: Book, file: string) {
  const totals = statement.holdings.filter(({ statementLine }) => statementLine);
  const [byFile, byStatement] = [groupBy(listed.holdings, scheduleOf), groupBy(totals, scheduleOf)];
  const warnings = [...byFile].flatMap(([schedule, own]) => {
    const replaced = byStatement.get(schedule);
    const isComparable =
      replaced?.every(({ carryingValue }) => carryingValue) && !schedule.startsWith('holdings marked');
    return replaced && isComparable ? tie(schedule, own, replaced, file) : [];
  });
  const kept = totals.filter((holding) => !byFile.has(scheduleOf(holding)));
  const holdings: StatedHolding[] = [...listed.toJSON(), ...kept.map(({ position }) => statement.statedAt(position))];
  return { holdings, warnings };
}
