import Papa from 'papaparse';
import { workbook } from './holdings.test-kit';

// prettier-ignore
const ROWS = [
  ['91282CJZ5', 'Note 2031', 'treasury', 'government', '1.A', 'AAA', 'Aaa', 512_000],
  ['99101AAA5', 'Alder Rail', 'bond', 'none', '1.F', 'A', 'A2', 1_000_000],
  ['99101AAA5', 'Alder Rail', 'bond', 'none', '1.F', 'A', 'A2', 2_000_000],
  ['99102AAA4', 'Birch Power', 'bond', 'none', '2.C', 'BBB-', 'Baa3', 3_000_000],
  ['99103AAA3', 'Total Cedar SA', 'bond', 'none', '4.A', 'B+', 'B1', 4_137_000],
  ['99104AAA2', 'Dogwood A1', 'mbs', 'none', '1.C', 'AA', 'Aa2', 750_000],
  ['99105AAA1', 'Elm Park B', 'clo', 'none', '2.A', 'BBB+', 'Baa1', 2_250_000],
  ['99106AAA0', 'Fir Hill C', 'clo', 'none', '3.C', 'BB-', 'Ba3', 1_311_000],
  ['99107AAA9', 'Gum Bancorp', 'preferredStock', 'none', '2.B', 'BBB', 'Baa2', 3_000_000],
  ['99108AAA8', 'Hazel Trust', 'preferredStock', 'none', '3.A', 'BB+', 'Ba1', 623_000],
];

export const BOOK = ROWS.map(([cusip, name, assetClass, backing, designation, sp, moodys, amount]) => ({
  cusip,
  name,
  assetClass,
  backing,
  designation,
  sp,
  moodys,
  amount,
}));

const CLASSES = {
  treasury: { label: 'US Treasury', line: '0019999999', caption: 'U.S. government obligations (exempt from RBC)' },
  bond: { label: 'Corporate Bonds', line: '0089999999', caption: 'Corporate bonds (unaffiliated)' },
  mbs: {
    label: 'RMBS',
    line: '1059999999',
    caption: 'Non-agency residential mortgage-backed securities (unaffiliated)',
  },
  clo: { label: 'CLO', line: '1099999999', caption: 'Non-agency - CLOs/CBOs/CDOs (unaffiliated)' },
  preferredStock: {
    label: 'Preferred Stock',
    line: '4019999999',
    caption: 'Preferred stocks - industrial and miscellaneous',
  },
};

const RATINGS = {
  designation: ['NAIC Designation', ({ designation }) => `${designation} FE`],
  pair: ['Rating', ({ moodys }) => `AAA/${moodys}`],
  longAndShort: ['S&P', ({ sp }) => `${sp}/${sp.startsWith('A') ? 'A-1' : 'B'}`],
  dbrs: ['DBRS Rating', ({ sp }) => sp.replace('+', ' (high)').replace('-', ' (low)')],
};

/** Each way in which a layout can vary. */
export const CHOICES = {
  container: ['csv', 'pipes', 'xlsx', 'xlsb', 'biff8', 'ods'],
  split: ['one', 'stacked', 'sheets', 'files'],
  classBy: ['column', 'category', 'pivot', 'merged', 'heading', 'subtotal', 'line', 'groupAbove'],
  subtotals: ['none', 'labeled', 'unlabeled', 'bareAbove'],
  grandTotal: ['none', 'below', 'above'],
  lotTotals: [false, true],
  unit: ['dollars', 'title', 'heading', 'sheetName', 'scaledFormat', 'suffixFormat'],
  rating: Object.keys(RATINGS),
  decoys: [false, true],
  pageBreaks: [false, true],
  footnote: [false, true],
};

const sumOf = (holdings) => holdings.reduce((sum, { amount }) => sum + amount, 0);

function tableOf(groups, layout, isWorkbook) {
  const { classBy, subtotals, grandTotal, lotTotals, decoys, pageBreaks, footnote } = layout;
  // The library that writes these workbooks cannot scale a format in ODS.
  const isWritable = isWorkbook && !(layout.container === 'ods' && layout.unit === 'scaledFormat');
  const unit = isWritable || ['title', 'heading'].includes(layout.unit) ? layout.unit : 'dollars';
  const [ratingHeading, ratingOf] = RATINGS[layout.rating];
  const hasColumn = ['column', 'category', 'pivot', 'merged'].includes(classBy);
  const amountOf = (dollars) =>
    ({
      dollars,
      scaledFormat: { t: 'n', v: dollars, z: '#,##0,' },
      suffixFormat: { t: 'n', v: dollars / 1000, z: '#,##0"K"' },
    })[unit] ?? dollars / 1000;
  const row = (label, cusip, name, rating, dollars) => [
    ...(hasColumn ? [label] : []),
    ...[cusip, name, rating, amountOf(dollars)],
    ...(decoys ? ['AAA', amountOf(dollars * 2)] : []),
  ];
  const header = [
    ...(hasColumn ? [classBy === 'category' ? 'Asset Category' : 'Asset Class'] : []),
    ...['CUSIP', 'Description', ratingHeading, `Statutory Carrying Value${unit === 'heading' ? ' ($000)' : ''}`],
    ...(decoys ? ["Moody's Rating at Purchase", 'Book Value'] : []),
  ];
  const titles = [
    [
      'Sample Life',
      'As of December 31, 2025',
      ...(unit === 'title' || unit === 'scaledFormat' ? ['($ in thousands)'] : []),
    ],
  ];
  const all = groups.flat();
  const rows = [...titles, header];
  const merges = [];
  if (grandTotal === 'above') rows.push(row('', '', 'Whole portfolio', ratingOf(all[0]), sumOf(all)));

  for (const group of groups) {
    const { label, line, caption } = CLASSES[group[0].assetClass];
    const average = ratingOf(group[0]);
    if (pageBreaks && group !== groups[0]) rows.push([], ['Page 2'], ...titles, header);
    if (classBy === 'heading') rows.push([label]);
    const isSummed = ['subtotal', 'line', 'groupAbove'].includes(classBy);
    if (classBy === 'groupAbove' || (subtotals === 'bareAbove' && !isSummed))
      rows.push(row('', '', classBy === 'groupAbove' ? label : 'Sleeve', average, sumOf(group)));
    const first = rows.length;
    group.forEach((holding, at) => {
      const isLabeled = at === 0 || !['pivot', 'merged'].includes(classBy);
      rows.push(row(isLabeled ? label : '', holding.cusip, holding.name, ratingOf(holding), holding.amount));
      const lots = group.filter(({ cusip }) => cusip === holding.cusip);
      if (lotTotals && lots.length > 1 && lots.at(-1) === holding)
        rows.push(row('', holding.cusip, `${holding.name} Total`, ratingOf(holding), sumOf(lots)));
    });
    if (classBy === 'merged' && rows.length > first + 1)
      merges.push({ s: { r: first, c: 0 }, e: { r: rows.length - 1, c: 0 } });
    if (classBy === 'line') rows.push(row('', line, caption, 'XXX', sumOf(group)));
    else if (classBy === 'subtotal') rows.push(row('', '', `Total ${label}`, '', sumOf(group)));
    else if (!isSummed && subtotals !== 'none' && subtotals !== 'bareAbove')
      rows.push(row('', '', subtotals === 'labeled' ? 'Subtotal' : '', '', sumOf(group)));
  }
  if (grandTotal === 'below') rows.push(row('', '', 'Grand Total', '', sumOf(all)));
  if (footnote) rows.push([], ['Unaudited, and subject to change.']);
  return { rows, '!merges': merges };
}

/** The book as files, by name. Its classes come in the given order. */
export function laidOut(layout, order) {
  const { container, split, unit } = layout;
  const isWorkbook = container !== 'csv' && container !== 'pipes';
  const groups = order.map((assetClass) => BOOK.filter((holding) => holding.assetClass === assetClass));
  const parts = (split === 'one' ? [groups] : [groups.slice(0, 2), groups.slice(2)]).map((part) =>
    tableOf(part, layout, isWorkbook),
  );

  function stacked([top, bottom]) {
    if (!bottom) return top;
    const down = (cell) => ({ ...cell, r: cell.r + top.rows.length + 1 });
    return {
      rows: [...top.rows, [], ...bottom.rows],
      '!merges': [...top['!merges'], ...bottom['!merges'].map(({ s, e }) => ({ s: down(s), e: down(e) }))],
    };
  }
  function fileOf(tables) {
    if (!isWorkbook)
      return Papa.unparse(
        stacked(tables).rows.map((cells) => (cells.length ? cells : [''])),
        { delimiter: container === 'csv' ? ',' : '|' },
      );
    const sheets = split === 'sheets' ? tables : [stacked(tables)];
    const nameOf = (at) => `Part ${'XY'[at]}${unit === 'sheetName' ? ' ($000)' : ''}`;
    return workbook(Object.fromEntries(sheets.map((sheet, at) => [nameOf(at), sheet])), { bookType: container });
  }
  return split === 'files' ? { first: fileOf([parts[0]]), second: fileOf([parts[1]]) } : { book: fileOf(parts) };
}
