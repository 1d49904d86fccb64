import Papa from 'papaparse';

export type Rows = readonly (readonly (string | number | null | undefined)[])[];

export function save(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Text that a spreadsheet would run is escaped. A negative number is not such text. */
export const saveCsv = (name: string, rows: Rows): void =>
  save(
    `${name}.csv`,
    new Blob(['\ufeff', Papa.unparse(rows as unknown[][], { escapeFormulae: /^(?!-\d+(\.\d+)?$)[=+\-@\t\r]/ })], {
      type: 'text/csv',
    }),
  );
