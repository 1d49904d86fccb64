import { quoted, type Remedy } from '@ballast/core';
import { type Display, NumberCell, squeezed, textOf } from './cells/cell';
import { type AmountsIn, looksNumeric, SCALES } from './cells/numbers';
import type { Column } from './conventions';
import { filledTexts, type Row } from './grid';
import { isUnit } from './headings';
import type { TableContext, UnreadColumn } from './layout';
import { scaleStatedIn } from './unit-words';

const SUFFIXES: Readonly<Record<string, AmountsIn>> = {
  k: 'thousands',
  thousand: 'thousands',
  thousands: 'thousands',
  mm: 'millions',
  mn: 'millions',
  million: 'millions',
  millions: 'millions',
};
/** The label of a cell, or the heading of a column, that holds the unit. */
const UNIT_LABEL = /^((amount|currency|reporting) )?(units?|scale|multiplier|(amounts?|values?|figures) in):?$/i;
export const STATE_UNIT: Remedy = { purpose: 'To state the unit', option: 'amountsIn', values: Object.keys(SCALES) };

/** What a table says apart from its data. */
export interface Captions {
  readonly sheet?: string;
  readonly headerRow: number;
  /** The rows without data above the first row of data, and then those above earlier tables. */
  readonly titles: readonly Row[];
  readonly footnotes: readonly Row[];
  readonly cover: readonly Row[];
  readonly unread: readonly UnreadColumn[];
}

/** A title may give par one unit, and the other amounts another. */
const clausesOf = (text: string): string[] => text.split(/; ?| (?=\((?:par|face|notional)\b)/i);

/** The texts of these rows that bear on a column, among the columns of amounts. */
function textsFor(column: Column, amounts: readonly Column[], rows: readonly Row[], headerRow = Infinity): string[] {
  const others = amounts.filter((other) => other !== column);
  const names = (text: string, { heading }: Column): boolean =>
    squeezed(text).startsWith(squeezed(heading.split(' ')[0] ?? ''));
  const isAboutOther = (text: string): boolean =>
    (others.some((other) => names(text, other)) || /^\W*(par|face|notional)\b(?!.*\b(and|all)\b)/i.test(text)) &&
    !squeezed(text).includes(squeezed(column.heading).slice(0, 4));
  return rows.flatMap(({ row, cells }) => {
    const filled = filledTexts(cells);
    const isBelowOther = row === headerRow + 1 && others.some(({ at }) => at > 0 && textOf(cells[at]));
    const isRowOfUnits = (filled.length > 1 || isBelowOther) && filled.every(isUnit);
    if (isRowOfUnits) return textOf(cells[column.at]);
    const isSetting = filled.length === 2 && UNIT_LABEL.test(filled[0] ?? '');
    return isSetting ? filled.join(' ') : filled.flatMap(clausesOf).filter((text) => !isAboutOther(text));
  });
}

/** Whether a column's own heading, or its cell in a row of units, says dollars. */
export const statesDollars = (column: Column, amounts: readonly Column[], { titles, headerRow }: Captions): boolean =>
  [column.heading, ...textsFor(column, amounts, titles, headerRow)].some(
    (text) => scaleStatedIn(text) === 'dollars' || /(^|[([])(US ?\$|USD|\$)[)\]]?$/i.test(text),
  );

/** What a column of units says. Under "Units", a number counts shares. */
function unitsInRows(unread: readonly UnreadColumn[]): string[] {
  const statements = unread
    .filter(({ heading }) => UNIT_LABEL.test(heading) && !/multiplier/i.test(heading))
    .map(({ heading, texts }) =>
      texts.map((text) => (/^scale/i.test(heading) || !looksNumeric(text) ? `${heading} ${text}` : '')),
    );
  return statements.find((texts) => texts.some(scaleStatedIn)) ?? [];
}

/** How the column's cells are shown. The divisor is NaN if they all store dollars, and scale them in different ways. */
function displayOf({ at }: Column, rows: readonly Row[]): Display | 'mixed' {
  const found = new Map<string, Display>();
  for (const { cells } of rows) {
    const cell = cells[at];
    if (!(cell instanceof NumberCell) || cell.text === '0') continue;
    const { divisor = 1, suffix = '' } = cell.display ?? {};
    // Other letters, such as a currency's, say nothing of the unit.
    const unit = /^m$/i.test(suffix) || suffix.toLowerCase() in SUFFIXES ? suffix.toLowerCase() : '';
    found.set(`${divisor}${unit}`, { divisor, suffix: unit });
  }
  const [only = { divisor: 1, suffix: '' }, ...others] = found.values();
  const isInDollars = ({ divisor, suffix }: Display): boolean => divisor > 1 || !suffix;
  if (!others.length) return only;
  return [only, ...others].every(isInDollars) ? { divisor: NaN, suffix: '' } : 'mixed';
}

/** The unit of a column of amounts. Its heading, its format, a title or the sheet's name can state it; a footnote only raises the question. */
export function unitOf(
  column: Column,
  table: { readonly amounts: readonly Column[]; readonly rows: readonly Row[]; readonly captions: Captions },
  { file, layout, options, amountsIn, amountsMayBeIn, faults, warnings }: TableContext,
): AmountsIn {
  if (options.amountsIn) return options.amountsIn;
  const { amounts, rows, captions } = table;
  const place = { file, column: column.heading };
  const ambiguous = (message: string): AmountsIn => {
    faults.add('AMBIGUOUS_UNIT', message, { ...place, remedy: STATE_UNIT });
    return 'dollars';
  };

  const display = displayOf(column, rows);
  if (display === 'mixed') return ambiguous('The cells’ formats show the amounts in different units.');
  const ofFormat = display.suffix && display.divisor === 1 ? `(in ${SUFFIXES[display.suffix] ?? 'm'})` : '';
  const ofRows = unitsInRows(captions.unread);
  if (new Set(ofRows.map(scaleStatedIn)).size > 1)
    return ambiguous(`The rows are in different units: ${ofRows.map(quoted).join(', ')}.`);
  const texts = [
    column.heading,
    ...ofRows,
    ...textsFor(column, amounts, captions.titles, captions.headerRow),
    captions.sheet ?? '',
  ];
  const statement = [ofFormat, ...texts].find(scaleStatedIn) ?? '';
  const stated = scaleStatedIn(statement);
  const says =
    statement === ofFormat
      ? `the cells’ format shows ${quoted(display.suffix.toUpperCase())}`
      : `the file says ${quoted(statement)}`;

  const scale = stated === 'unclear' ? undefined : SCALES[stated ?? amountsIn ?? 'dollars'];
  if (display.divisor !== 1 && scale !== 1) {
    if (!stated || Number.isNaN(display.divisor) || display.divisor !== (scale ?? display.divisor))
      return ambiguous(
        'The cells’ format scales the amounts for display, so the unit may be of what is shown or of what is stored.',
      );
    const message = `Amounts were read in dollars: ${says}, but the cells’ format only shows dollars that way.`;
    warnings.push({ code: 'AMOUNTS_NOT_SCALED', message, remedy: STATE_UNIT, ...place });
    return 'dollars';
  }
  if (stated === 'unclear') return amountsIn ?? ambiguous(`The unit of the amounts is unclear: ${says}.`);
  if (stated && amountsIn && stated !== amountsIn) {
    const message = `The filing says ${amountsIn}, and ${says}. Give the table its own amountsIn.`;
    faults.add('AMBIGUOUS_UNIT', message, place);
  } else if (stated && stated !== 'dollars' && !amountsIn) {
    const remedy: Remedy = { purpose: 'If they are not', option: 'amountsIn', values: ['dollars'] };
    warnings.push({ code: 'AMOUNTS_SCALED', message: `Amounts were read in ${stated}, as ${says}.`, remedy, ...place });
  }

  if (!stated && amountsMayBeIn && amountsMayBeIn !== 'dollars')
    return ambiguous(`The filing is in ${amountsMayBeIn}, and this file, which it does not name, states no unit.`);
  const ofName = scaleStatedIn(file.replace(/^.*[\\/]/, '').replace(/[_-]/g, ' '));
  if (!stated && !amountsIn && ofName && ofName !== 'dollars' && column === amounts[0]) {
    const message = 'Amounts were read in dollars, though the file’s name suggests another unit.';
    warnings.push({ code: 'UNIT_ASSUMED', message, remedy: STATE_UNIT, file });
  }

  const neighbor = captions.unread.find(({ heading }) => (scaleStatedIn(heading) ?? 'dollars') !== 'dollars');
  if (!stated && !amountsIn && neighbor && column.field === layout.totaled) {
    const message = `Amounts were read in dollars, though ${quoted(neighbor.heading)} is in another unit.`;
    warnings.push({ code: 'UNIT_ASSUMED', message, remedy: STATE_UNIT, ...place });
  }

  const unit = stated ?? amountsIn ?? 'dollars';
  const differs = (text: string): boolean => text.length < 200 && (scaleStatedIn(text) ?? unit) !== unit;
  const footnote =
    amountsIn && !stated
      ? undefined
      : textsFor(column, amounts, [...captions.footnotes, ...(stated ? [] : captions.cover)]).find(differs);
  return footnote ? ambiguous(`The note ${quoted(footnote)} may give the unit of the amounts.`) : unit;
}
