import type { StatedHolding } from '@ballast/book';
import { firstFew, quoted } from '@ballast/core';
import {
  cellAt,
  codeOf,
  columnRemedy,
  type Table,
  type TableContext,
  type UnreadColumn,
  type Sequence,
} from '@ballast/tables';
import { overlapsAmong } from './overlaps';
import { holdsRatings } from './telling-values';

const OF_VERSIONS =
  /scenario|version|snapshot|yyyy|^(fy|month|qtr|(fiscal |accounting )?period|(acc(oun)?t(ing)? |reporting )?basis|(val(uation)?|as ?of|report|run)[ _]?(dt|date))$/i;
const OF_LOTS = /acq|purch|trade|settle|issue|lot|open|matur|vintage|orig|cost/i;
const A_VERSION = /^((us )?gaap|stat(utory)?|sap|ifrs|(fy|ye|q[1-4]) ?'?\d{2,4}|20\d\d ?(q[1-4]|-?[01]\d))$/i;
const NOT_HELD = /^(sold|matured|disposed|redeemed|paid off)$/i;
const OF_SHORT_TERM = /^(is )?(short[-_ ]?term(\W*$|.*(flag|indicator|value|bacv))|st (flag|indicator))/i;
const SEPARATE_ACCOUNT = /\bsep(arate|\.)? acc(oun)?ts?\b/i;

function holdingsBy({ at, texts }: UnreadColumn, holdings: Sequence<StatedHolding>, { items }: Table) {
  const labels = items.map((row) => codeOf(cellAt(row, at)));
  return texts.map((text) => ({ text, holdings: holdings.filter((_, position) => labels[position] === text) }));
}

/** Why a column shows that the rows cannot all be added up, and the labels to choose from. */
function objectionOf(column: UnreadColumn, holdings: Sequence<StatedHolding>, table: Table) {
  const { heading, texts } = column;
  if (texts.length < 2) return undefined;
  if (/status/i.test(heading) && texts.some((text) => NOT_HELD.test(text))) {
    const gone = holdingsBy(column, holdings, table).find(
      (group) => NOT_HELD.test(group.text) && group.holdings.some(({ carryingValue = '0' }) => carryingValue !== '0'),
    );
    const values = texts.filter((text) => !NOT_HELD.test(text));
    return gone && { message: `Rows marked ${quoted(gone.text)} have a carrying value, and would be counted.`, values };
  }
  if (OF_LOTS.test(heading) || !(OF_VERSIONS.test(heading) || texts.every((text) => A_VERSION.test(text))))
    return undefined;
  const groups = holdingsBy(column, holdings, table).filter((group) => group.holdings.length > 1);
  const repeats = overlapsAmong(groups).filter(({ count, first }) => count * 2 > first.holdings.length || count > 2);
  if (!repeats.length) return undefined;
  return { message: `The rows give the same securities for each of ${firstFew(texts.map(quoted))}.`, values: texts };
}

/** Checks the columns that no field is read from for signs that the rows are not one book. */
export function checkOtherColumns(holdings: Sequence<StatedHolding>, table: Table, context: TableContext): void {
  const { file, faults, warnings } = context;
  for (const column of table.unread) {
    const { heading, texts } = column;
    const place = { file, column: heading };
    const objection = objectionOf(column, holdings, table);
    if (objection) {
      const { message, values } = objection;
      const remedy = { purpose: 'To read one', option: 'where', field: heading, values: values.slice(0, 3) } as const;
      faults.add('SEVERAL_BOOKS', message, { ...place, row: table.rows[0], remedy });
      faults.add('SEVERAL_BOOKS', 'They would be added up as one book.', {
        ...place,
        remedy: columnRemedy('If they belong together', 'segment', heading),
      });
    } else if (holdsRatings(column)) {
      const remedy = columnRemedy('If they are today’s, name their agency’s field', 'moodysRating', heading);
      warnings.push({
        code: 'COLUMN_NOT_READ',
        message: 'This column has ratings, and was not read.',
        remedy,
        ...place,
      });
    } else if (OF_SHORT_TERM.test(heading) && !holdings.some(({ term }) => term)) {
      const message =
        'This column was not read, so all bonds are long-term. Add a "term" column of "long" and "short".';
      warnings.push({ code: 'COLUMN_NOT_READ', message, ...place });
    } else if (texts.some((text) => SEPARATE_ACCOUNT.test(text)) && !context.options.where?.[heading]) {
      const remedy = { purpose: 'To read only some rows', option: 'where', field: heading } as const;
      const message = 'Some rows are of a separate account, and were counted in the general account.';
      warnings.push({ code: 'SEPARATE_ACCOUNT', message, remedy, ...place });
    }
  }
}

/** A separate account has a statement of its own, on the same schedules. */
export function checkTitles(titles: readonly string[], { file, warnings }: TableContext): void {
  if (!titles.some((title) => SEPARATE_ACCOUNT.test(title) && !/exclud|general/i.test(title))) return;
  const message = 'A title names a separate account. Its holdings were counted in the general account.';
  warnings.push({ code: 'SEPARATE_ACCOUNT', message, file });
}

/** A file's name decides nothing, but one such as short-term.csv raises the question. */
export function checkFileName(holdings: Sequence<StatedHolding>, { file, warnings }: TableContext): void {
  const name = file.replace(/^.*[\\/]/, '');
  if (!/short[-_ ]?term/i.test(name) || /long|[-_ ]and[-_ ]/i.test(name) || holdings.some(({ term }) => term)) return;
  warnings.push({
    code: 'TERM_ASSUMED',
    message: 'Bonds were read as long-term, though the file’s name suggests short-term.',
    file,
    remedy: { purpose: 'If they are short-term', option: 'defaults', field: 'term', values: ['short'] },
  });
}
