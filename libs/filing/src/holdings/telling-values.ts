import { isBond, parseRating } from '@ballast/book';
import type { TableLayout, UnreadColumn } from '@ballast/tables';
import { NOT_THE_RATING } from './heading-patterns';
import { classNamed } from './labels';

/** Columns that name what a holding is tied to, or a sector such as real estate, and not what it is. */
const OF_SOMETHING_ELSE = /underlying|collateral|conver|sector|industry|property|prior|previous/i;
/** Headings that would be read as a class if no better column were there. */
const OF_TYPES = /^(security|sec|asset|instrument|investment|holding)[ _]?type$|\b(asset|sub)[ _-]?(class|categ)/i;

/**
 * Under other headings, only a class other than bonds makes a column worth reading. "Equity" and "Preferred" have other
 * meanings, unless they stand beside bonds.
 */
function namesClasses({ heading, texts }: UnreadColumn): boolean {
  const named = texts.flatMap((text) => {
    const assetClass = classNamed(text)?.classes?.[0];
    return assetClass ? { text, assetClass } : [];
  });
  if (OF_TYPES.test(heading) && !OF_SOMETHING_ELSE.test(heading)) return named.length > 0;
  const others = named.filter(({ assetClass }) => !isBond(assetClass) && !['realEstate', 'cash'].includes(assetClass));
  const hasBonds = named.some(({ assetClass }) => isBond(assetClass));
  const isPlain = others.some(({ text }) => hasBonds || /stock|shares|mortgage loan/i.test(text));
  return isPlain && named.length * 2 >= texts.length && !OF_SOMETHING_ELSE.test(heading);
}

const showsArrears = ({ heading, texts }: UnreadColumn): boolean =>
  /status|standing|delinq|perform/i.test(heading) && texts.some((text) => /foreclos|\b90\+? ?days/i.test(text));

export const SHOWN_BY_VALUES: TableLayout['shownByValues'] = {
  category: namesClasses,
  subcategory: namesClasses,
  mortgageStatus: showsArrears,
};

export const holdsRatings = ({ heading, texts }: UnreadColumn): boolean =>
  !new RegExp(`${NOT_THE_RATING}|class|tranche|series`, 'i').test(heading) &&
  texts.some((text) => /^(Baa|Ba|Aa|Caa)[1-3]$|^(AA|BBB?|A)[+-]$|^BBB$/.test(text)) &&
  texts.every((text) => parseRating(text) !== undefined);
