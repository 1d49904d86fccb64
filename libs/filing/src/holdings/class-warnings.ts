import { isBond, type StatedHolding, summary } from '@ballast/book';
import type { Notice } from '@ballast/core';
import type { Sequence } from '@ballast/tables';
import { isCash, type Meaning } from './meaning';
import { hasDebtNumber, mayBeStock } from './own-evidence';

const OTHER_MEANINGS = /^(cash|realEstate|\w+Mortgage)$/;
const OVERRIDE = 'An "assetClass" column overrides this.';

const NOT_USED = {
  mislabeled:
    'labeled Treasury, real estate or common stock, but their names, CUSIPs or ratings show other bonds. The label was not used.',
  outlasting: 'labeled cash or short-term, but due in more than a year. They were read as long-term.',
};

const IN_DOUBT = {
  shortTerm:
    'read as short-term because they are labeled cash, though no maturity confirms it. A "term" column overrides this.',
  cash: 'read as cash, as labeled, though their CUSIPs are numbered like those of bonds. With a designation they are short-term bonds.',
  preferred: `read as preferred stock, as labeled, though their CUSIPs are numbered like those of bonds. ${OVERRIDE}`,
  common: `labeled only as stock and read as common, though they have NAIC designations, as preferred stock does. ${OVERRIDE}`,
  twoClasses: `two columns name different kinds of asset. The asset class column was used, or else the main category. ${OVERRIDE}`,
};

type Doubt = keyof typeof NOT_USED | keyof typeof IN_DOUBT;

/** The holdings whose own rows contradict their labels, or put them in doubt. */
export type Doubts = { readonly doubt: Doubt; readonly holding: StatedHolding }[];

interface Labels {
  /** What they all say together. */
  readonly meaning: Meaning;
  readonly stated?: Meaning;
  readonly categories: readonly (Meaning | undefined)[];
  readonly others: readonly (Meaning | undefined)[];
}

/** Why a holding's class, once it is given, may still be wrong. */
export function doubtAbout(holding: StatedHolding, { meaning, stated, categories, others }: Labels): Doubt | undefined {
  const { assetClass = 'bond' } = holding;
  // Bonds' own classes are charged alike, and "Cash" or "Real Estate" beside them says something else.
  const namesAnother = ({ classes = [] }: Meaning = {}): boolean =>
    !classes.includes(assetClass) && classes.some((named) => !isBond(named) && !OTHER_MEANINGS.test(named));
  if (categories.some(namesAnother) && !(isBond(assetClass) && hasDebtNumber(holding))) return 'twoClasses';
  if (assetClass === 'cash') return hasDebtNumber(holding) ? 'cash' : undefined;
  if (assetClass === 'preferredStock') return !stated && hasDebtNumber(holding) ? 'preferred' : undefined;
  if (assetClass === 'commonStock')
    return holding.designation && meaning.classes?.includes('preferredStock') ? 'common' : undefined;
  const isShortAsCash = holding.term === 'short' && (isCash(stated) || others.some(isCash));
  return isShortAsCash && !holding.maturity ? 'shortTerm' : undefined;
}

export function classWarnings(
  holdings: Sequence<StatedHolding>,
  classedByName: readonly StatedHolding[],
  doubts: Doubts,
): Notice[] {
  const noticesOf = (code: string, outcomes: Readonly<Record<string, string>>): Notice[] =>
    Object.entries(outcomes).flatMap(([kind, outcome]) =>
      summary(
        code,
        doubts.filter(({ doubt }) => doubt === kind).map(({ holding }) => holding),
        outcome,
      ),
    );
  return [
    ...noticesOf('LABEL_NOT_USED', NOT_USED),
    ...noticesOf('LABEL_IN_DOUBT', IN_DOUBT),
    ...summary('CLASS_FROM_NAME', classedByName, `classed by name as stock or cash. ${OVERRIDE}`),
    ...summary(
      'MAY_BE_STOCK',
      holdings.filter(mayBeStock),
      `read as bonds, though they have no maturity and their CUSIPs are numbered like those of stocks. ${OVERRIDE}`,
    ),
  ];
}
