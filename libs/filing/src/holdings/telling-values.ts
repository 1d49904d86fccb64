import { isBond, parseRating } from '@ballast/book';
import type { TableLayout, UnreadColumn } from '@ballast/tables';
import { NOT_THE_RATING } from './heading-patterns';
import { classNamed } from './labels';

/** Columns that name what a holding is tied to, or a sector such as real estate, and not what it is. */
const OF_SOMETHING_ELSE = /underlying|collateral|conver|sector|industry|property|prior|previous/i;

/** Only a class other than bonds would change the charge, so only that makes a column worth reading. */
function namesClasses({ heading, texts }: UnreadColumn): boolean {
  const named = texts.flatMap((text) => classNamed(text)?.classes?.[0] ?? []);
  const hasOthers = named.some((name) => !isBond(name) && name !== 'realEstate');
  return hasOthers && named.length * 2 >= texts.length && !OF_SOMETHING_ELSE.test(heading);
}

const showsArrears = ({ texts }: UnreadColumn): boolean =>
  texts.some((text) => text.length < 40 && /foreclos|\b90\+? ?days/i.test(text));

export const SHOWN_BY_VALUES: TableLayout['shownByValues'] = { category: namesClasses, mortgageStatus: showsArrears };

export const holdsRatings = ({ heading, texts }: UnreadColumn): boolean =>
  !new RegExp(`${NOT_THE_RATING}|class|tranche|series`, 'i').test(heading) &&
  texts.some((text) => /^(Baa|Ba|Aa|Caa)[1-3]$|^(AA|BBB?|A)[+-]$|^BBB$/.test(text)) &&
  texts.every((text) => parseRating(text) !== undefined);
