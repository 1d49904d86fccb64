import type { AssetClass, StatedHolding } from '@ballast/book';
import { columnRemedy, Misread, type Sequence, type Table, type TableContext } from '@ballast/tables';
import { apply } from './apply-meaning';
import { classColumns } from './class-columns';
import { classWarnings, doubtAbout, type Doubts } from './class-warnings';
import { Labeling } from './labeling';
import { isDesignatedOrRated } from './layout';
import { classByNames, isMislabeled, isPaper, isUnclassed, outlastsLabel } from './own-evidence';
import type { Coverage } from './outline';

const isRatedSecurity = (holding: StatedHolding): boolean =>
  Boolean(holding.cusip ?? holding.isin) && isDesignatedOrRated(holding);

/**
 * Gives each holding the class and traits that its row, its subtotals, its headings and its titles state. Returns those
 * that took the default class.
 */
export function assignClasses(
  holdings: Sequence<StatedHolding>,
  table: Table & { readonly faulty: Set<number> },
  coverage: readonly Coverage[],
  { defaultClass, year }: { readonly defaultClass?: AssetClass; readonly year: number },
  context: TableContext,
): StatedHolding[] {
  const { file, faults } = context;
  const columns = classColumns(table, context);
  const defaulted: StatedHolding[] = [];
  const doubts: Doubts = [];
  const reported = new Set<string>();
  let last: { covering: Coverage; isBare: boolean; byLabels: Map<number, Labeling | Misread> } | undefined;

  /** Undefined if nothing says anything of the row. */
  function labelingAt(covering: Coverage, position: number): Labeling | Misread | undefined {
    if (last?.covering !== covering) {
      const { ofForm, ofTotals, ofHeadings } = covering;
      const isBare = columns.isEmpty && !defaultClass && ![...ofForm, ...ofTotals, ...ofHeadings].some(Boolean);
      last = { covering, isBare, byLabels: new Map() };
    }
    const code = columns.codes[position] ?? 0;
    let labeling = last.byLabels.get(code);
    if (labeling || last.isBare) return labeling;
    const { stated, categories, section } = columns.read(position, covering.setting);
    labeling = stated instanceof Misread ? stated : new Labeling(stated, categories, section, covering, defaultClass);
    last.byLabels.set(code, labeling);
    return labeling;
  }

  coverage.forEach((covering, position) => {
    const holding = holdings.at(position);
    const labeling = labelingAt(covering, position);
    if (!holding || !labeling) return;
    if (labeling instanceof Misread) {
      const remedy = reported.has('column')
        ? undefined
        : columnRemedy('To read only the labels that are known', 'category', table.headings.assetClass);
      faults.add(labeling.code, labeling.message, {
        file,
        row: table.rows[position],
        column: table.headings.assetClass,
        remedy,
      });
      reported.add('column');
      table.faulty.add(position);
      return;
    }

    const { stated, categories, others } = labeling;
    const isExact = columns.isOwnColumn && Boolean(stated);
    const isCashPaper = !isExact && labeling.mentionsCash && isPaper(holding);
    const isRated = isCashPaper || (labeling.heedsRating && isRatedSecurity(holding));
    const { meaning, isDefault } = labeling.verdictOn(isRated, isCashPaper);
    if (meaning.unsettled && meaning.classes?.length !== 1) {
      const values = (meaning.classes?.length ?? 0) > 5 ? undefined : meaning.classes;
      const remedy = { purpose: 'To state it', option: 'defaults', field: 'assetClass', values } as const;
      if (!reported.has(meaning.unsettled))
        faults.add('MISSING_CLASS', meaning.unsettled, { file, row: table.rows[position], remedy });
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
      const isSettled = isExact || isDefault || meaning.schedule || covering.ofForm.length;
      const doubt = isSettled ? undefined : doubtAbout(holding, { meaning, stated, categories, others });
      if (doubt) doubts.push({ doubt, holding });
    }
    // Only commercial mortgages have these categories, so "Residential" is then the kind of property.
    if (!stated && holding.assetClass === 'residentialMortgage' && /^CM[1-5]/.test(holding.mortgageCategory ?? ''))
      holding.assetClass = 'commercialMortgage';
    if (isDefault) defaulted.push(holding);
  });
  columns.warnOfUnknown();
  const open = holdings.filter((holding) => isUnclassed(holding) || holding.affiliated);
  for (const notice of classWarnings(open, classByNames(open), doubts)) context.warnings.push({ ...notice, file });
  return defaulted;
}
