import {
  holdingSchema,
  isBond,
  MORTGAGE_CLASSES,
  mortgageCategoryOf,
  recognizedBacking,
  type StatedHolding,
  summary,
} from '@ballast/book';
import { defaultsOf, type TableContext, type Sequence } from '@ballast/tables';
import { DESIGNATING, isDesignatedOrRated } from './layout';

type Field = keyof StatedHolding;

const UNRATED_KINDS = /Mortgage$|[rR]ealEstate$|^homeOffice$|[cC]ommonStock$|^cash$|^policyLoan$|^baOther$/;

/** A default designation or rating is for what has neither, and is neither exempt nor an agency's. */
function isUnrated(holding: StatedHolding): boolean {
  const { assetClass = 'bond' } = holding;
  if (isDesignatedOrRated(holding) || UNRATED_KINDS.test(assetClass)) return false;
  return !isBond(assetClass) || recognizedBacking(holding) === 'none';
}

const isMortgage = ({ assetClass = 'bond' }: StatedHolding): boolean => MORTGAGE_CLASSES.includes(assetClass);

/** The holdings that a field means something for, where that is not all of them. */
const APPLIES_TO: Partial<Record<Field, (holding: StatedHolding) => boolean>> = {
  ...Object.fromEntries(DESIGNATING.map((name) => [name, isUnrated])),
  mortgageCategory: (holding) =>
    isMortgage(holding) &&
    holding.assetClass !== 'residentialMortgage' &&
    !holding.insured &&
    !mortgageCategoryOf(holding),
  mortgageStatus: isMortgage,
  mortgageConcern: isMortgage,
  insured: isMortgage,
  bondType: ({ assetClass }) => !assetClass,
};

export const holdingDefaults = (context: TableContext): StatedHolding =>
  defaultsOf({ ...context, layout: { ...context.layout, fields: holdingSchema.shape } });

/** Fills in the defaults other than the class, and says what each one covered. `classed` took the default class. */
export function applyDefaults(
  holdings: Sequence<StatedHolding>,
  defaults: StatedHolding,
  classed: readonly StatedHolding[],
  { file, warnings }: TableContext,
): void {
  for (const [field, value] of Object.entries(defaults) as [Field, never][]) {
    const lacks = (holding: StatedHolding): boolean =>
      holding[field] === undefined && (APPLIES_TO[field]?.(holding) ?? true);
    const covered = field === 'assetClass' ? classed : holdings.filter(lacks);
    for (const holding of covered) holding[field] = value;
    for (const notice of summary(
      'DEFAULT_APPLIED',
      covered,
      `${field} is ${String(value)}, by the default that was given.`,
    ))
      warnings.push({ ...notice, file });
  }
}
