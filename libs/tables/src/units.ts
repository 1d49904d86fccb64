import { quoted, type Remedy } from '@ballast/core';
import { textOf } from './cells/cell';
import { type AmountsIn, SCALES } from './cells/numbers';
import type { Column } from './conventions';
import type { TableContext } from './layout';
import type { TableRow } from './sort-rows';

const THOUSANDS = /(?<![a-z])thousands|(in |[$(] ?)thousand\b|(^|[$([ _'])000('?s)?(?![\d,.a-z])|(\$|usd ?)k\b|\(k\)/i;
const MILLIONS = /(?<![a-z])millions|(in |[$(] ?)million\b|(\$|usd) ?m[mn]\b|[([](in )?m[mn]( ?(\$|usd))?[)\]]/i;

function scaleStatedIn(text: string): AmountsIn | undefined {
  // "1 000" is a number, not a unit.
  const words = text.replace(/\d 000/g, '');
  return THOUSANDS.test(words) ? 'thousands' : MILLIONS.test(words) ? 'millions' : undefined;
}

/** The rows without data, above the first row of data and from there on. */
export interface Captions {
  readonly titles: readonly TableRow[];
  readonly footnotes: readonly TableRow[];
}

/** The unit of a column of amounts. Its heading or a title can state it; a footnote only raises the question. */
export function unitOf(
  column: Column,
  captions: Captions,
  { file, options, amountsIn, faults, warnings }: TableContext,
): AmountsIn {
  if (options.amountsIn) return options.amountsIn;
  const texts = (rows: readonly TableRow[]): string[] =>
    rows.flatMap(({ cells }) => (cells.filter(textOf).length > 2 ? textOf(cells[column.at]) : cells.map(textOf)));
  const statement = [column.heading, ...texts(captions.titles)].find(scaleStatedIn);
  const footnote = texts(captions.footnotes).find((text) => text.length < 200 && scaleStatedIn(text));
  const stated = statement === undefined ? undefined : scaleStatedIn(statement);
  const place = { file, column: column.heading };

  if (stated && amountsIn && stated !== amountsIn) {
    faults.add(
      'AMBIGUOUS_UNIT',
      `The file says ${quoted(statement ?? '')} and the filing says ${amountsIn}. Give the table its own amountsIn.`,
      place,
    );
  } else if (stated && !amountsIn) {
    const message = `Amounts were read in ${stated}, as the file says ${quoted(statement ?? '')}.`;
    const remedy: Remedy = { purpose: 'If they are not', option: 'amountsIn', values: ['dollars'] };
    warnings.push({ code: 'AMOUNTS_SCALED', message, remedy, ...place });
  } else if (footnote && !stated && !amountsIn) {
    faults.add('AMBIGUOUS_UNIT', `The note ${quoted(footnote)} may give the unit of the amounts.`, {
      ...place,
      remedy: { purpose: 'To state the unit', option: 'amountsIn', values: Object.keys(SCALES) },
    });
  }
  return stated ?? amountsIn ?? 'dollars';
}
