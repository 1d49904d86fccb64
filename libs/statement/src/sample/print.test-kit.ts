import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

/** Two vendors' ways of setting the same form. */
export const LAYOUTS = {
  leaders: {
    size: [1008, 612],
    font: 'Helvetica',
    fontSize: 6,
    left: 30,
    captionWidth: 300,
    rowsPerPage: 48,
    header: (year, name) => `ANNUAL STATEMENT FOR THE YEAR ${year} OF THE ${name}`,
    cased: (text) => text,
    amount: (value) => (value < 0 ? `(${(-value).toLocaleString('en')})` : value ? value.toLocaleString('en') : ''),
    hasLeaders: true,
  },
  // Printed sideways, with captions that wrap, zeros, minus signs, and column numbers set flush right, and page numbers in the margin.
  sideways: {
    size: [612, 940],
    isTurned: true,
    font: 'Times-Roman',
    fontSize: 7,
    left: 50,
    captionWidth: 130,
    rowsPerPage: 26,
    header: (year, name) => `Statement as of December 31, ${year} of the ${name}`,
    cased: (text) => text.toLowerCase(),
    amount: (value) => value.toLocaleString('en'),
  },
};

function printPage(pdf, layout, header, sheet, rows) {
  const { size, isTurned, left, captionWidth, cased } = layout;
  pdf.addPage({ size, margin: 0 });
  if (isTurned) pdf.translate(0, size[1]).rotate(-90);
  pdf.font(layout.font).fontSize(layout.fontSize);
  let y = 20;
  const put = (text, x) => pdf.text(text, x, y, { lineBreak: false });
  const start = sheet.isText ? left : left + 30 + captionWidth;
  const width = (Math.max(...size) - 30 - start) / (sheet.width ?? sheet.columns);
  const rightOf = (column) => start + column * width - 4;
  const heading = (text, column) =>
    put(
      text,
      layout.hasLeaders || sheet.isText
        ? start + (column - 0.5) * width - pdf.widthOfString(text) / 2
        : rightOf(column) - pdf.widthOfString(text) - 2,
    );
  const leaders = (from, to) =>
    layout.hasLeaders && put('.'.repeat(Math.max((to - from) / pdf.widthOfString('.') - 1, 0)), from);

  for (const text of [header, ...sheet.headings.map((one) => one.toUpperCase())]) {
    put(text, 300);
    y += 10;
  }
  for (let column = 1; column <= sheet.columns; column += 1) heading(String(column), column);
  for (const { text, texts, columnNames, number, caption, cells } of rows) {
    y += 10;
    if (text) put(text, left);
    texts?.forEach((one, at) => put(one, at < 2 ? start + at * width : rightOf(at + 1) - pdf.widthOfString(one)));
    columnNames?.forEach((one, at) => heading(one, at + 1));
    if (!number) continue;
    put(/[.)]/.test(number) ? number : `${number}.`, left);
    let rest = '';
    for (const word of cased(caption).split(' ')) {
      if (pdf.widthOfString(`${rest} ${word}`) > captionWidth) {
        put(rest, left + 30);
        [rest, y] = ['', y + 8];
      }
      rest = `${rest} ${word}`.trim();
    }
    put(rest, left + 30);
    leaders(left + 32 + pdf.widthOfString(rest), start);
    for (const [column, value] of Object.entries(cells)) {
      const shown = typeof value === 'number' ? layout.amount(value) : value;
      const x = rightOf(Number(column)) - pdf.widthOfString(shown);
      leaders(rightOf(column - 1) + 4, x);
      put(shown, x);
    }
  }
  if (!isTurned || !sheet.columns || sheet.isText) y += 20;
  put('21.1', isTurned && sheet.columns ? 15 : 450);
}

/** A sheet with `isScanned` is a page without text. `options` are the PDF's own, such as a password. */
export function printed({ year, name, sheets }, layout = LAYOUTS.leaders, options = {}) {
  const pdf = new PDFDocument({ autoFirstPage: false, ...options });
  for (const sheet of Object.values(sheets)) {
    if (sheet.isScanned) pdf.addPage().rect(50, 50, 400, 600).fill('gray');
    const header = sheet.header ?? layout.header(year, name);
    for (let first = 0; !sheet.isScanned && first < sheet.rows.length; first += layout.rowsPerPage)
      printPage(pdf, layout, header, sheet, sheet.rows.slice(first, first + layout.rowsPerPage));
  }
  pdf.end();
  return buffer(pdf);
}
