import Papa from 'papaparse';

// What a spreadsheet would treat as a formula. A negative number is not one.
const FORMULA = /^(?!-\d+(\.\d+)?$)[=+\-@\t\r]/;

export const toCsv = (rows: readonly (readonly (string | number | null | undefined)[])[]): string =>
  Papa.unparse(rows as unknown[][], { escapeFormulae: FORMULA, newline: '\n' });
