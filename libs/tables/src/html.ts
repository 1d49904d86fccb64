const rowsOf = (markup: string): string =>
  markup
    .split(/<\/?(?:br|p|div|h\d|li)\b[^<>]*>/i)
    .map((line) => line.replace(/<[^<>]*>/g, '').trim())
    .filter(Boolean)
    .map((line) => `<tr><td>${line}</td></tr>`)
    .join('');

/** A page as one table, as a spreadsheet opens it. The workbook library would drop the titles between its tables. */
export function asOneTable(html: string): string {
  let body = '';
  let depth = 0;
  let isShown = true;
  for (const part of html.split(/(<\/?(?:table|caption|head|style|script)\b[^<>]*>)/i)) {
    const [, end, tag] = /^<(\/?)(table|caption|head|style|script)\b/i.exec(part.toLowerCase()) ?? [];
    if (tag === 'table' || tag === 'caption') depth += (tag === 'table') === !end ? 1 : -1;
    else if (tag) isShown = Boolean(end);
    else if (isShown) body += depth > 0 ? part : rowsOf(part);
  }
  // A footnote's number would become the amount's last digit.
  return `<table>${body.replace(/<sup\b[^<>]*>[^<>]*<\/sup>/gi, '')}</table>`;
}

/** Whether each row of a table is hidden. */
export const hiddenInHtml = (table: string): boolean[] =>
  Array.from(table.matchAll(/<tr\b[^<>]*>/gi), ([tag]) => /display: ?none|\shidden\b/i.test(tag));
