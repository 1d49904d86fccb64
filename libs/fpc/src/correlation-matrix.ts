import { Decimal, type DecimalText } from '@ballast/core';

export interface MatrixFault {
  /** The row and column, from 0, if the fault has them. */
  readonly at: readonly number[];
  readonly message: string;
}

// Printed correlations are rounded, which can leave a singular matrix very slightly indefinite.
const TOLERANCE = 1e-6;

/** The size of the first leading block that is not positive semidefinite, by Cholesky's method. */
function firstIndefiniteBlock(matrix: readonly (readonly DecimalText[])[]): number | undefined {
  const lower: number[][] = [];
  for (const [row, cells] of matrix.entries()) {
    const current: number[] = [];
    const dot = (other: readonly number[]): number =>
      current.reduce((total, value, at) => total + value * (other[at] ?? 0), 0);
    for (const [column, other] of lower.entries())
      current.push((Number(cells[column]) - dot(other)) / (other[column] ?? 1));
    const pivot = 1 + TOLERANCE - dot(current);
    if (pivot <= 0) return row + 1;
    lower.push([...current, Math.sqrt(pivot)]);
  }
  return undefined;
}

/** What is wrong with one cell of a square matrix, if anything. */
function cellProblem(
  cell: DecimalText,
  mirror: DecimalText | undefined,
  row: number,
  column: number,
): string | undefined {
  if (row === column) return cell === '1' ? undefined : 'the diagonal must be 1';
  if (new Decimal(cell).abs().gt(1)) return 'a correlation must be from -1 to 1';
  if (column < row && mirror !== cell)
    return `row ${column + 1}, column ${row + 1} is ${String(mirror)}: the matrix must be symmetric`;
  return undefined;
}

/** Why a matrix is not a valid correlation matrix for this number of buckets. */
export function matrixFaults(matrix: readonly (readonly DecimalText[])[], size: number): MatrixFault[] {
  if (matrix.length !== size)
    return [{ at: [], message: `There are ${size} buckets, but the matrix has ${matrix.length} rows.` }];

  const faults: MatrixFault[] = [];
  for (const [row, cells] of matrix.entries()) {
    if (cells.length !== size)
      faults.push({ at: [row], message: `There are ${size} buckets, but row ${row + 1} has ${cells.length} values.` });
  }
  if (faults.length) return faults;

  for (const [row, cells] of matrix.entries()) {
    for (const [column, cell] of cells.entries()) {
      const problem = cellProblem(cell, matrix[column]?.[row], row, column);
      if (problem)
        faults.push({ at: [row, column], message: `Row ${row + 1}, column ${column + 1} is ${cell}, but ${problem}.` });
    }
  }
  if (faults.length) return faults;

  const block = firstIndefiniteBlock(matrix);
  if (block === undefined) return [];
  const message = `The correlations among the first ${block} buckets are inconsistent: the matrix is not positive semidefinite.`;
  return [{ at: [block - 1], message }];
}
