import type { StatedHolding } from './holding';

// For office, industrial, retail and multifamily loans. Secondary source: two independent programs that follow the NAIC's instructions.
const COVERAGE_FROM = [0.95, 1.15, 1.5, 1.75];
const LOAN_TO_VALUE_FROM = [55, 75, 85, 100, 105];
const GRID = [
  [2, 3, 3, 4, 4, 5],
  [2, 2, 3, 3, 4, 4],
  [2, 2, 2, 2, 3, 3],
  [1, 1, 1, 2, 3, 3],
  [1, 1, 1, 2, 2, 2],
].flat();
const CATEGORIES = ['CM1', 'CM2', 'CM3', 'CM4', 'CM5'] as const;

/** Types 2 and 3 are taken as the NAIC worksheet's codes for hotels and farms, which is unconfirmed. */
const HAS_ANOTHER_GRID =
  /^[23]$|\b(hotel|motel|lodging|hospitality|resort|casino|nursing|specialty(?! retail)|construction|land\b|farm|agri|timber|ranch)/i;

/** Above this, a loan-to-value is surely a percentage. */
const LARGEST_FRACTION = 2;

/** Above this, a coverage is likely a percentage. */
const LARGEST_MULTIPLE = 30;

export const GRID_CELLS = GRID.length;

const bandOf = (value: string, lowerBounds: readonly number[]): number =>
  lowerBounds.filter((bound) => Number(value) >= bound).length;

/** The loan's cell in the grid, if that decides its category. */
export function gridCellOf(loan: StatedHolding): number | undefined {
  const { debtServiceCoverage: coverage, loanToValuePercent: loanToValue } = loan;
  if (coverage === undefined || loanToValue === undefined || loan.mortgageCategory) return undefined;
  if (loan.assetClass !== 'commercialMortgage' && loan.assetClass !== 'baMortgage') return undefined;
  if (loan.insured || HAS_ANOTHER_GRID.test(loan.propertyType ?? '')) return undefined;
  return bandOf(coverage, COVERAGE_FROM) * (LOAN_TO_VALUE_FROM.length + 1) + bandOf(loanToValue, LOAN_TO_VALUE_FROM);
}

/** The two programs differ on the lowest coverage with the lowest loan-to-value. */
export const isDisputedCell = (cell: number | undefined): boolean => cell === 0;

export const mayBeMisscaled = ({ loanToValuePercent = '0', debtServiceCoverage = '0' }: StatedHolding): boolean =>
  Number(loanToValuePercent) <= LARGEST_FRACTION || Number(debtServiceCoverage) > LARGEST_MULTIPLE;

/** The stated category, or else the one that coverage and loan-to-value give. A loan that is not senior drops one. */
export function mortgageCategoryOf(loan: StatedHolding): StatedHolding['mortgageCategory'] {
  const number = GRID[gridCellOf(loan) ?? -1];
  if (number === undefined) return loan.mortgageCategory;
  return CATEGORIES[Math.min(number + Number(loan.seniority === 'subordinated'), CATEGORIES.length) - 1];
}
