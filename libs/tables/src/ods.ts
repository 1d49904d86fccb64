interface Visibility {
  readonly isHidden: boolean;
  /** Whether a row, counted from 0, is hidden. */
  hasRow(row: number): boolean;
}

const attribute = (tag: string, name: string): string | undefined => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];

/** What is hidden on each sheet of an ODS workbook. The workbook library does not say. */
export function hiddenInOds(content: string): Visibility[] {
  const hiddenStyles = new Set<string | undefined>();
  const sheets: { isHidden: boolean; ranges: [number, number][] }[] = [];
  let style: string | undefined;
  let row = 0;
  for (const [tag, name] of content.matchAll(
    /<(style:style|style:table-properties|table:table|table:table-row)(?:[ /][^<>]*)?>/g,
  )) {
    if (name === 'style:style') style = attribute(tag, 'style:name');
    else if (name === 'style:table-properties') {
      if (attribute(tag, 'table:display') === 'false') hiddenStyles.add(style);
    } else if (name === 'table:table') {
      sheets.push({ isHidden: hiddenStyles.has(attribute(tag, 'table:style-name')), ranges: [] });
      row = 0;
    } else {
      const count = Number(attribute(tag, 'table:number-rows-repeated') ?? 1);
      if (/ table:visibility="(collapse|filter)"/.test(tag)) sheets.at(-1)?.ranges.push([row, row + count]);
      row += count;
    }
  }
  return sheets.map(({ isHidden, ranges }) => {
    const single = new Set(ranges.map(([from]) => from));
    const longer = ranges.filter(([from, to]) => to > from + 1);
    return { isHidden, hasRow: (at) => single.has(at) || longer.some(([from, to]) => at >= from && at < to) };
  });
}

/** Gives each number the style of its column, where it has none of its own. The workbook library reads only a cell's. */
function withColumnStyles(xml: string): string {
  let columns: { end: number; style?: string }[] = [];
  let at = 0;
  return xml.replace(/<table:(table|table-column|table-row|(?:covered-)?table-cell)(?:[ /][^<>]*)?>/g, (tag, name) => {
    const count = Number(attribute(tag, 'table:number-columns-repeated') ?? 1);
    if (name === 'table') columns = [];
    else if (name === 'table-row') at = 0;
    else if (name === 'table-column')
      columns.push({ end: (columns.at(-1)?.end ?? 0) + count, style: attribute(tag, 'table:default-cell-style-name') });
    else {
      const lacksStyle = tag.includes(' office:value=') && !tag.includes(' table:style-name=');
      const style = lacksStyle && columns.find(({ end }) => at < end)?.style;
      at += count;
      if (style) return tag.replace(' ', ` table:style-name="${style}" `);
    }
    return tag;
  });
}

/** Marks a number format that shows thousands or millions, as in ÷1000. */
export const DIVISOR_MARK = '÷';

/** Rewrites the cells and number formats that the workbook library would lose, or complain of on the console. */
export const readableOds = (xml: string): string =>
  withColumnStyles(xml)
    .replace(/(<table:table-cell [^<>]*office:(?:date-)?value=[^<>]*)\/>/g, '$1><text:p>0</text:p></table:table-cell>')
    .replace(/<number:number [^<>]*display-factor="(\d+)"[^<>]*\/>/g, `$&<number:text>${DIVISOR_MARK}$1</number:text>`)
    .replace(/<style:map [^<>]*\/>/g, (map) => (/"value\(\)&gt;=?0"/.test(map) ? map.replace('&gt;0', '&gt;=0') : ''));
