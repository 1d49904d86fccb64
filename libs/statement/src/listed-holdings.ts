import {
  type AssetClass,
  type Book,
  carryingValueOf,
  DESIGNATIONS,
  type Holding,
  isBond,
  MORTGAGE_CLASSES,
  type StatedHolding,
} from '@ballast/book';
import { dollars, firstFew, groupBy, type Notice, refuse } from '@ballast/core';
import { ROUNDING } from './layout/table';

/** A file that is further than this from the statement is part of a schedule, or someone else's. */
const MOST_DIFFERENCE = 0.05;

const COMMON_STOCK: readonly AssetClass[] = ['commonStock', 'privateCommonStock', 'fhlbStock'];
const WITH_OPTIONS: readonly AssetClass[] = ['mbs', 'homeEquityAbs', 'abs'];

/** The schedule that lists the holding. */
function scheduleOf({ assetClass, term, heldAs }: Holding): string {
  if (heldAs && heldAs !== 'own' && heldAs !== 'ceded') return `holdings marked ${heldAs}`;
  if (isBond(assetClass)) return `${term}-term bonds`;
  if (COMMON_STOCK.includes(assetClass)) return 'common stocks';
  return MORTGAGE_CLASSES.includes(assetClass) && assetClass !== 'baMortgage'
    ? 'mortgages'
    : `holdings of class ${assetClass}`;
}

const lineOf = ({ assetClass, backing, designation }: Holding): string => {
  if (!isBond(assetClass)) return 'in all';
  return backing === 'government' ? 'exempt' : (designation ?? 'no designation');
};

function differencesByLine(listed: readonly Holding[], totals: readonly Holding[]): string[] {
  const [byFile, byStatement] = [groupBy(listed, lineOf), groupBy(totals, lineOf)];
  return ['exempt', ...DESIGNATIONS, 'no designation', 'in all'].flatMap((line) => {
    const gap = carryingValueOf(byFile.get(line) ?? []).minus(carryingValueOf(byStatement.get(line) ?? []));
    return gap.abs().gt(ROUNDING) ? `${line} is ${dollars(gap.abs())} ${gap.gt(0) ? 'over' : 'short'}` : [];
  });
}

/** Files that do not say which bonds are structured would drop their option risk. */
function lostOptions(listed: readonly Holding[], totals: readonly Holding[], file: string): Notice[] {
  const withOptions = (all: readonly Holding[]) =>
    carryingValueOf(all.filter(({ assetClass }) => WITH_OPTIONS.includes(assetClass)));
  const clos = carryingValueOf(listed.filter(({ assetClass }) => assetClass === 'clo'));
  // Before 2025, a statement counts CLOs with other ABS.
  const shown = withOptions(listed).plus(totals.some(({ assetClass }) => assetClass === 'clo') ? 0 : clos);
  if (shown.gte(withOptions(totals).times('0.8'))) return [];
  const message = `The files show ${dollars(shown)} of mortgage-backed and asset-backed bonds, in place of ${dollars(withOptions(totals))}. S&P’s option risk and the convexity charge are too low until each has its assetClass.`;
  return [{ code: 'RISK_OMITTED', message, file }];
}

function tie(schedule: string, listed: readonly Holding[], replaced: readonly Holding[], file: string): Notice[] {
  // Otherwise they are from earlier files, which were tied out themselves.
  const areTotals = replaced.some(({ statementLine }) => statementLine);
  const differences = differencesByLine(listed, replaced);
  const both = `The ${schedule} total ${dollars(carryingValueOf(listed))} in the files and ${dollars(carryingValueOf(replaced))} in the ${areTotals ? 'statement' : 'filing'}`;
  const byLine = `${both}: ${firstFew(differences, 24, '; ')}.`;
  if (
    carryingValueOf(listed).minus(carryingValueOf(replaced)).abs().gt(carryingValueOf(replaced).times(MOST_DIFFERENCE))
  )
    refuse('DOES_NOT_TIE', `${byLine} Give the whole schedule, for the same company and date.`, { file });
  const outcome = differences.length
    ? { code: areTotals ? 'DOES_NOT_TIE' : 'TOTALS_REPLACED', message: `${byLine} The files’ are charged.` }
    : { code: 'TOTALS_REPLACED', message: `${both}, and agree on each line. The files’ are charged.` };
  return [...lostOptions(listed, replaced, file), { ...outcome, file }];
}

/** Holdings from files, and then those of a statement's filing for the schedules that the files do not list. */
export function withListedHoldings(statement: Book, listed: Book, file: string) {
  const [byFile, byStatement] = [groupBy(listed.holdings, scheduleOf), groupBy(statement.holdings, scheduleOf)];
  const warnings = [...byFile].flatMap(([schedule, own]) => {
    const replaced = byStatement.get(schedule) ?? [];
    const wasRead =
      replaced.length && replaced.every(({ carryingValue, statementLine }) => carryingValue ?? !statementLine);
    return wasRead && !schedule.startsWith('holdings marked') ? tie(schedule, own, replaced, file) : [];
  });
  const kept = statement.holdings.filter((holding) => !byFile.has(scheduleOf(holding)));
  const holdings: StatedHolding[] = [...listed.toJSON(), ...kept.map(({ position }) => statement.statedAt(position))];
  return { holdings, warnings };
}
