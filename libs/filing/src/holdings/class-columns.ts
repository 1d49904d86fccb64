import { ASSET_CLASSES, type AssetClass, isBond } from '@ballast/book';
import { counted, firstFew, memoized, quoted } from '@ballast/core';
import { type Block, combinations, isNotAvailable, Misread, type Table, type TableContext } from '@ballast/tables';
import { withoutBroad } from './broad-labels';
import { classNamed, meaningOf, parseClass, sectionMeaning, type Setting } from './labels';
import { type Meaning, ofClass } from './meaning';
import { hasDebtNumber } from './own-evidence';

const KIND_COLUMNS = ['assetClass', 'category', 'subcategory'] as const;
const CLASS_COLUMNS = [...KIND_COLUMNS, 'section'] as const;
/** The other labels that a pivot table gives once for a group of rows. */
const OTHER_LABELS = [
  'designation',
  'rating',
  'issuer',
  'segment',
  'term',
  'backing',
  'asOf',
  'company',
  'mortgageCategory',
];

const isOwnSpelling = (text: unknown): boolean => ASSET_CLASSES.some((name) => name === text);

/** Whether a column's blanks repeat the label above them, say nothing, or could do either. */
function blanksIn(field: string, { columns, headings, rows }: Table, { header }: Block): 'repeat' | 'none' | 'unclear' {
  const column = columns.coded(field);
  if (!column?.at(0) || column.at(0) === column.at(1)) return 'none';
  const labels = rows.map((_, at) => column.at(at));
  const leading = labels.filter((label, at) => label && at + 1 < labels.length && !labels[at + 1]).map(String);
  const isGivenOnce = labels.every((label, at) => !label || label !== labels[at - 1]);
  const isHandWritten = headings[field] === field && labels.every((label) => !label || isOwnSpelling(label));
  if (!leading.length || !isGivenOnce || isHandWritten) return 'none';

  const classes = leading.map((label) => meaningOf(label, { form: 'from2025' })?.classes ?? classNamed(label)?.classes);
  const isPlainBond = (among: readonly AssetClass[] | undefined): boolean => among?.[0] === 'bond';
  const isPivot = header.headings.some((heading) => /^sum of /i.test(heading));
  const namesBonds = labels.some((label) => label && isPlainBond(classNamed(String(label))?.classes));
  const isOutermost = header.claims.get(field)?.[0] === header.headings.findIndex(Boolean);
  const isBondBelowStock = labels.some((label, at) => {
    const [above, own] = [{ cusip: columns.valueAt('cusip', at - 1) }, { cusip: columns.valueAt('cusip', at) }];
    const startsDebt = !label && above.cusip && !hasDebtNumber(above) && hasDebtNumber(own);
    return startsDebt && classNamed(String(labels[at - 1] ?? ''))?.classes?.[0]?.endsWith('Stock');
  });
  if (isBondBelowStock && !isPivot) return 'none';
  if (isPivot || namesBonds || (isOutermost && leading.length > 1)) return 'repeat';
  return classes.some((among) => among && !isPlainBond(among)) ? 'unclear' : 'none';
}

/** A pivot table's labels to the left of its first column without blanks. */
function outerLabels({ columns, headings, rows }: Table, { header }: Block): string[] {
  const placeOf = (field: string): number => header.claims.get(field)?.[0] ?? Infinity;
  const full = Object.keys(headings).filter((field) => rows.every((_, at) => columns.valueAt(field, at)));
  return OTHER_LABELS.filter((field) => field in headings && placeOf(field) < Math.min(...full.map(placeOf)));
}

/** Gives each row the labels that a pivot table prints only on the first row of its group. */
export function repeatLabels(table: Table, block: Block, { file, options, faults, warnings }: TableContext): void {
  const { columns, headings, rows } = table;
  const present = CLASS_COLUMNS.filter((field) => field in headings);
  const verdicts = present.map((field) => ({ field, blanks: options.blankLabels ?? blanksIn(field, table, block) }));
  for (const { field } of verdicts.filter(({ blanks }) => blanks === 'unclear')) {
    faults.add(
      'AMBIGUOUS_CLASS',
      'A blank here could repeat the class above it, as in a pivot table, or could mean a bond.',
      {
        file,
        row: rows.find((_, at) => !columns.valueAt(field, at)),
        column: headings[field],
        remedy: { purpose: 'To say which', option: 'blankLabels', values: ['repeat', 'none'] },
      },
    );
  }
  const repeated: string[] = verdicts.filter(({ blanks }) => blanks === 'repeat').map(({ field }) => field);
  const isPivot =
    options.blankLabels === 'repeat' ||
    (!options.blankLabels && block.header.headings.some((heading) => /^sum of /i.test(heading)));
  if (isPivot) repeated.push(...outerLabels(table, block));

  for (const field of repeated) {
    const blanks = [...rows.keys()].filter((at) => columns.valueAt(field, at) === undefined);
    for (const at of blanks) columns.set(field, at, columns.valueAt(field, at - 1));
    if (!blanks.length || options.blankLabels) continue;
    warnings.push({
      code: 'LABELS_REPEATED',
      message: `In ${counted(blanks.length, 'row')}, a blank was read as the label above it, as in a pivot table.`,
      file,
      column: headings[field],
      remedy: { purpose: 'If that is wrong', option: 'blankLabels', values: ['none'] },
    });
  }
}

/** In Ballast's own column, a class is exact. Under another heading, "Bond" may be any kind of bond. */
function statedClass(label: string, setting: Setting, isOwnColumn: boolean): Meaning | Misread {
  const parsed = parseClass(label);
  if (isOwnColumn && isOwnSpelling(label) && !(parsed instanceof Misread)) return ofClass(parsed);
  const meaning = meaningOf(label, setting);
  if (parsed instanceof Misread) return meaning?.classes || meaning?.traits?.term ? meaning : parsed;
  const isBroader =
    parsed === 'bond' || setting.schedule === 'BA' || (!isBond(parsed) && meaning?.classes?.[0] === parsed);
  return isBroader && meaning?.classes ? meaning : ofClass(parsed);
}

/** Reads what each row's own cells say of its class. Only the asset class column must be understood. */
export function classColumns({ headings, columns }: Table, { file, warnings }: TableContext) {
  const bySetting = new Map<
    Setting['schedule'],
    Record<(typeof CLASS_COLUMNS)[number], (label: string) => Meaning | Misread | undefined>
  >();
  const unknown = new Set<string>();
  const isOwnColumn = headings.assetClass === 'assetClass';
  const mayGiveWay = !isOwnColumn && KIND_COLUMNS.filter((field) => field in headings).length > 1;
  let isAnyKnown = false;

  function readersUnder(setting: Setting) {
    const readers = bySetting.get(setting.schedule) ?? {
      assetClass: memoized((label) => statedClass(label, setting, isOwnColumn)),
      section: memoized((label) => sectionMeaning(label, setting)),
      subcategory: memoized((label) => meaningOf(label, setting)),
      category: memoized((label) => {
        const meaning = meaningOf(label, setting);
        if (meaning) isAnyKnown = true;
        else if (!isNotAvailable(label)) unknown.add(label);
        return meaning;
      }),
    };
    bySetting.set(setting.schedule, readers);
    return readers;
  }

  return {
    isOwnColumn,
    /** The same for rows with the same labels. */
    codes: combinations(
      columns.length,
      CLASS_COLUMNS.flatMap((field) => columns.coded(field) ?? []),
    ).codes,
    isEmpty: !CLASS_COLUMNS.some((field) => field in headings),
    read(position: number, setting: Setting) {
      const read = (field: (typeof CLASS_COLUMNS)[number], under: Setting) => {
        const label = columns.valueAt(field, position);
        return typeof label === 'string' && !/^-+$/.test(label) ? readersUnder(under)[field](label) : undefined;
      };
      const section = read('section', setting) as Meaning | undefined;
      const within = section?.schedule ? { ...setting, schedule: section.schedule } : setting;
      const meanings = KIND_COLUMNS.map((field) => read(field, within));
      const [stated, category, subcategory] = mayGiveWay
        ? withoutBroad(
            KIND_COLUMNS.map((field, at) => ({
              text: String(columns.valueAt(field, position) ?? ''),
              meaning: meanings[at],
            })),
          )
        : meanings;
      return { section, stated, categories: [category, subcategory] as (Meaning | undefined)[] };
    },
    warnOfUnknown(): void {
      if (!isAnyKnown || !unknown.size) return;
      const message = `These name no asset class, so their rows were classed without them: ${firstFew([...unknown].map(quoted))}.`;
      warnings.push({ code: 'CATEGORY_NOT_KNOWN', message, file, column: headings.category });
    },
  };
}
