import type { AssetClass } from '@ballast/book';
import { isDeepStrictEqual } from 'node:util';
import { SHORT_TERM } from './labels';
import { combined, isCash, type Meaning, ofClass, ofType } from './meaning';
import type { Coverage } from './outline';

const NOT_SECURITIES: readonly AssetClass[] = [
  'realEstate',
  'homeOffice',
  'commercialMortgage',
  'residentialMortgage',
  'farmMortgage',
  'cash',
];

/** Over a rated security, "Real Estate" is a sector, "Mortgages" are mortgage-backed, and "Cash" is short-term paper. */
function overRated(meaning: Meaning | undefined): Meaning | undefined {
  const [first] = meaning?.classes ?? [];
  if (!first || !NOT_SECURITIES.includes(first)) return meaning;
  if (meaning?.schedule) return undefined;
  if (first === 'cash') return SHORT_TERM;
  return first === 'realEstate' || first === 'homeOffice' ? undefined : ofType('assetBacked');
}

/** What a row's labels and all that covers it say. Rows that are alike in those share one. */
export class Labeling {
  readonly others: readonly (Meaning | undefined)[];
  readonly mentionsCash: boolean;
  /** Whether a rated security could be read otherwise than another row. */
  readonly heedsRating: boolean;
  private readonly verdicts: { meaning: Meaning; isDefault: boolean }[] = [];

  constructor(
    readonly stated: Meaning | undefined,
    readonly categories: readonly (Meaning | undefined)[],
    section: Meaning | undefined,
    private readonly coverage: Coverage,
    private readonly defaultClass: AssetClass | undefined,
  ) {
    this.others = [...categories, section, ...coverage.ofTotals, ...coverage.ofHeadings];
    this.mentionsCash = stated ? isCash(stated) : this.others.some(isCash);
    const [plain, rated] = [this.verdictOn(false, false), this.verdictOn(true, false)];
    this.heedsRating = plain.meaning.traits?.term === 'short' || !isDeepStrictEqual(plain, rated);
  }

  verdictOn(isRated: boolean, isCashPaper: boolean): { meaning: Meaning; isDefault: boolean } {
    return (this.verdicts[Number(isRated) + Number(isCashPaper)] ??= this.decide(isRated, isCashPaper));
  }

  private decide(isRated: boolean, isCashPaper: boolean) {
    const { stated, others, defaultClass } = this;
    const { ofForm } = this.coverage;
    // The form's subtotals outrank all but a class that the row itself states, and that is more than "bond".
    const own =
      stated?.classes?.[0] === 'bond'
        ? [...ofForm, stated]
        : [isCashPaper || (isRated && stated?.unsettled) ? overRated(stated) : stated, ...ofForm];
    const all = [...own, ...(isRated ? others.map(overRated) : others)];
    // A default may be meant for another file of the book.
    const isForOthers = !defaultClass || (isRated && NOT_SECURITIES.includes(defaultClass));
    const [filed, meaning] = [combined(all), combined([...all, isForOthers ? undefined : ofClass(defaultClass)])];
    return { meaning, isDefault: meaning.classes?.length === 1 && filed.classes?.length !== 1 };
  }
}
