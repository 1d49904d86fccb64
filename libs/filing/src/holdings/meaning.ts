import { type AssetClass, type BondType, CLASSES_OF_TYPE, type StatedHolding } from '@ballast/book';

/** The schedules that list what is held. `activity` stands for the parts that list trades or totals. */
export type Schedule = 'D1' | 'D1S1' | 'D1S2' | 'D2' | 'DA' | 'B' | 'BA' | 'A' | 'activity';

export type Traits = Pick<
  StatedHolding,
  | 'bondType'
  | 'backing'
  | 'term'
  | 'affiliated'
  | 'insured'
  | 'mortgageStatus'
  | 'mortgageConcern'
  | 'deliversHealthCare'
>;

/** What a title, a heading, a subtotal or a category says about the holdings that it covers. */
export interface Meaning {
  readonly schedule?: Schedule;
  /** The classes that they can be. The first is taken if nothing says more, unless `unsettled`. */
  readonly classes?: readonly AssetClass[];
  /** What must be known, and is not, if several classes remain. */
  readonly unsettled?: string;
  readonly traits?: Traits;
  /** They are not exempt, though some may be an agency's. */
  readonly isNotExempt?: boolean;
  /** It is one of Schedule D's own lines. */
  readonly isOfForm?: boolean;
}

export const ofClass = (assetClass: AssetClass, traits?: Traits): Meaning => ({ classes: [assetClass], traits });

export const ofType = (bondType: BondType, traits?: Traits): Meaning => ({
  classes: CLASSES_OF_TYPE[bondType],
  traits: { bondType, ...traits },
});

export const isCash = (meaning: Meaning | undefined): boolean => meaning?.classes?.[0] === 'cash';

/** The classes that both allow, in the first one's order unless the second is narrower. */
function shared(first: Meaning, second: Meaning): readonly AssetClass[] | undefined {
  if (!first.classes || !second.classes) return first.classes ?? second.classes;
  const [wide, narrow] =
    first.classes.length > second.classes.length ? [first.classes, second.classes] : [second.classes, first.classes];
  return narrow.filter((assetClass) => wide.includes(assetClass));
}

export const agree = (first: Meaning, second: Meaning): boolean => shared(first, second)?.length !== 0;

/** What they say together. Each may narrow those before it, and is passed over if it contradicts them. */
export function combined(meanings: readonly (Meaning | undefined)[]): Meaning {
  return meanings.reduce<Meaning>((first, second) => {
    if (!second) return first;
    // Schedule DA is short-term, whatever its holdings turn out to be.
    const term = first.traits?.term ?? second.traits?.term;
    if (!agree(first, second)) return { ...first, traits: { ...first.traits, term } };
    const classes = shared(first, second);
    const isNarrowed = classes?.length !== first.classes?.length;
    const bondType =
      (isNarrowed ? second.traits?.bondType : undefined) ?? first.traits?.bondType ?? second.traits?.bondType;
    const traits = { ...second.traits, ...first.traits, bondType, term };
    return {
      schedule: first.schedule ?? second.schedule,
      classes,
      unsettled: isNarrowed ? second.unsettled : first.unsettled,
      traits: first.isNotExempt && traits.backing === 'government' ? { ...traits, backing: undefined } : traits,
      isNotExempt: first.isNotExempt ?? second.isNotExempt,
    };
  }, {});
}
