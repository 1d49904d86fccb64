import type { AssetClass, StatedHolding } from '@ballast/book';
import { columnRemedy, Misread, type Table, type TableContext } from '@ballast/tables';
import { apply } from './apply-meaning';
import { classColumns } from './class-columns';
import { classWarnings, doubtAbout, type Doubts } from './class-warnings';
import { SHORT_TERM } from './labels';
import { isDesignatedOrRated } from './layout';
import { combined, isCash, type Meaning, ofClass, ofType } from './meaning';
import { classByNames, isMislabeled, isPaper, outlastsLabel } from './own-evidence';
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

const isRatedSecurity = (holding: StatedHolding): boolean =>
  Boolean(holding.cusip ?? holding.isin) && isDesignatedOrRated(holding);

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/**
 * Gives each holding the class and traits that its row, its subtotals, its headings and its titles state. Returns those
 * that took the default class.
 */
export function assignClasses(
  holdings: readonly StatedHolding[],
  table: Table & { readonly faulty: Set<number> },
  coverage: readonly Coverage[],
  { defaultClass, year }: { readonly defaultClass?: AssetClass; readonly year: number },
  context: TableContext,
): StatedHolding[] {
  const { file, faults } = context;
  const columns = classColumns(table, context);
  const ofDefault = defaultClass && ofClass(defaultClass);
  const defaulted: StatedHolding[] = [];
  const doubts: Doubts = [];
  const reported = new Set<string>();
  let last: { sources: unknown[]; meaning: Meaning; isDefault: boolean } | undefined;

  coverage.forEach(({ setting, ofForm, ofTotals, ofHeadings }, position) => {
    const holding = holdings[position];
    if (!holding || (columns.isEmpty && !ofDefault && !ofForm.length && !ofTotals.length && !ofHeadings.some(Boolean)))
      return;
    const place = { file, row: table.rows[position] };
    const { stated, categories, section } = columns.read(position, setting);
    if (stated instanceof Misread) {
      const remedy = reported.has('column')
        ? undefined
        : columnRemedy('To read only the labels that are known', 'category', table.headings.assetClass);
      faults.add(stated.code, stated.message, { ...place, column: table.headings.assetClass, remedy });
      reported.add('column');
      table.faulty.add(position);
      return;
    }

    const isExact = columns.isOwnColumn && Boolean(stated);
    const others = [...categories, section, ...ofTotals, ...ofHeadings];
    const isCashPaper = !isExact && (stated ? isCash(stated) : others.some(isCash)) && isPaper(holding);
    const isRated = isCashPaper || isRatedSecurity(holding);
    const sources = [isRated, isCashPaper, stated, ...ofForm, ...others];
    if (!last || !sameItems(last.sources, sources)) {
      // The form's subtotals outrank all but a class that the row itself states, and that is more than "bond".
      const own =
        stated?.classes?.[0] === 'bond'
          ? [...ofForm, stated]
          : [isCashPaper || (isRated && stated?.unsettled) ? overRated(stated) : stated, ...ofForm];
      const all = [...own, ...(isRated ? others.map(overRated) : others)];
      // A default may be meant for another file of the book.
      const isForOthers = isRated && defaultClass && NOT_SECURITIES.includes(defaultClass);
      const [filed, meaning] = [combined(all), combined([...all, isForOthers ? undefined : ofDefault])];
      last = { sources, meaning, isDefault: meaning.classes?.length === 1 && filed.classes?.length !== 1 };
    }
    const { meaning, isDefault } = last;
    if (meaning.unsettled && meaning.classes?.length !== 1) {
      const values = (meaning.classes?.length ?? 0) > 5 ? undefined : meaning.classes;
      const remedy = { purpose: 'To state it', option: 'defaults', field: 'assetClass', values } as const;
      if (!reported.has(meaning.unsettled)) faults.add('MISSING_CLASS', meaning.unsettled, { ...place, remedy });
      reported.add(meaning.unsettled);
      table.faulty.add(position);
      return;
    }
    if (!isExact && isMislabeled(meaning, holding, Boolean(stated))) doubts.push({ doubt: 'mislabeled', holding });
    else if (!isExact && isRated && outlastsLabel(meaning, holding, year)) {
      doubts.push({ doubt: 'outlasting', holding });
      apply({ ...meaning, traits: { ...meaning.traits, term: undefined } }, holding);
    } else {
      apply(meaning, holding);
      const isSettled = isExact || isDefault || meaning.schedule || ofForm.length;
      const doubt = isSettled ? undefined : doubtAbout(holding, { meaning, stated, categories, others });
      if (doubt) doubts.push({ doubt, holding });
    }
    // Only commercial mortgages have these categories, so "Residential" is then the kind of property.
    if (!stated && holding.assetClass === 'residentialMortgage' && /^CM[1-5]/.test(holding.mortgageCategory ?? ''))
      holding.assetClass = 'commercialMortgage';
    if (isDefault) defaulted.push(holding);
  });
  columns.warnOfUnknown();
  for (const notice of classWarnings(holdings, classByNames(holdings), doubts))
    context.warnings.push({ ...notice, file });
  return defaulted;
}
