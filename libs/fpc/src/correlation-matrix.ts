import { Decimal, type DecimalText } from '@ballast/core';

export interface MatrixFault {
  /** The row and column, from 0, as far as the fault has them. */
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

/** Why a matrix is not the correlation matrix of so many buckets. */
export function matrixFaults(matrix: readonly (readonly DecimalText[])[], size: number): MatrixFault[] {
  if (matrix.length !== size)
    return [{ at: [], message: `There are ${size} buckets, and the matrix has ${matrix.length} rows.` }];
  const uneven = matrix.flatMap((cells, row) =>
    cells.length === size
      ? []
      : { at: [row], message: `There are ${size} buckets, and row ${row + 1} has ${cells.length} values.` },
  );
  if (uneven.length) return uneven;

  const cellFaults = matrix.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const fault = (cause: string): MatrixFault => ({
        at: [row, column],
        message: `Row ${row + 1}, column ${column + 1} is ${cell}, but ${cause}.`,
      });
      const mirror = matrix[column]?.[row];
      if (row === column) return cell === '1' ? [] : fault('the diagonal must be 1');
      if (new Decimal(cell).abs().gt(1)) return fault('a correlation is from -1 to 1');
      return column < row && mirror !== cell
        ? fault(`row ${column + 1}, column ${row + 1} is ${String(mirror)}: the matrix must be symmetric`)
        : [];
    }),
  );
  const block = cellFaults.length ? undefined : firstIndefiniteBlock(matrix);
  return block
    ? [
        {
          at: [block - 1],
          message: `No rates can have all the correlations among the first ${block} buckets: the matrix is not positive semidefinite.`,
        },
      ]
    : cellFaults;
}
