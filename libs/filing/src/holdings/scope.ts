import { isDollars } from '@ballast/book';
import { firstFew, quoted } from '@ballast/core';
import {
  type Block,
  columnRemedy,
  type Columns,
  filledTexts,
  isBlank,
  isNotAvailable,
  parseDate,
  squeezed,
  type Table,
  type TableContext,
} from '@ballast/tables';

/** Whose holdings a table has, and at what date, as far as it says. The date may be a year alone. */
export interface Scope {
  readonly date?: string;
  readonly company?: string;
}

export const INSURER = /\b(life|insurance|annuity|assurance|reinsurance)\b/i;
const BOND_INSURER = /^(agm|agc|bam|assured|ambac|mbia|natl|national public|fgic|fsa|build america)\b/i;
/** "Term Life" is a product. */
const PRODUCT =
  /^(term|whole|universal|variable|indexed|fixed|individual|group|ordinary|credit|deferred|payout) (life|annuity)$/i;
const DATE = String.raw`\d{4}-\d\d-\d\d|\d\d?[/.-]\d\d?[/.-]\d{2,4}|[a-z]{3,9}\.? \d\d?,? \d{4}|\d\d?[ -][a-z]{3,9}[ -]\d{4}`;
const DATED_TITLE = new RegExp(
  String.raw`(?:as (?:of|at)|ended|ending|owned|holdings at|valuation date|statement date)(?: date)?\W*(${DATE})|for the year (\d{4})|^(${DATE})$`,
  'i',
);

const DATED_SECTION = new RegExp(String.raw`^(?:holdings |positions |balances? )?as (?:of|at)\W*(${DATE})`, 'i');

export const text = (value: unknown): string =>
  typeof value === 'string' && !isBlank(value) && !isNotAvailable(value) ? value : '';

function dateIn(written: string, { options, firstYear }: TableContext): string | undefined {
  const date = parseDate(written, options.dateOrder ?? (/^(1[3-9]|[23]\d)\D/.test(written) ? 'dmy' : 'mdy'), firstYear);
  return typeof date === 'string' ? date : /(?<!\d)(19|20)\d\d(?!\d)/.exec(written)?.[0];
}

/** Whether two dates, either of which may be a year alone, are different ones. */
export const differ = (a: string, b: string): boolean => !a.startsWith(b) && !b.startsWith(a);

/** A name may be cut short, but "Acme Life of New York" is another insurer than "Acme Life". */
export function areOtherCompanies(a: string, b: string): boolean {
  const hasPlace = (name: string): boolean => /\b(of \w|n\.?y\b|new york)/i.test(name);
  return differ(squeezed(a), squeezed(b)) || hasPlace(a) !== hasPlace(b);
}

const isMonthEnd = (date = ''): boolean =>
  date.length === 4 || new Date(Date.parse(date) + 86_400_000).getUTCDate() === 1;

const firstGiven = (columns: Columns, fields: readonly string[], position: number): unknown =>
  fields.map((field) => columns.valueAt(field, position)).find((value) => value !== undefined);

/** A column headed "Company" may name the issuers, and one headed "Insurer" their guarantors. */
function namesIssuers(companies: readonly string[], { columns, headings, rows }: Table): boolean {
  if (companies.some((name) => BOND_INSURER.test(name))) return true;
  if (!/^(company|entity)( name)?$/i.test(headings.company ?? '')) return false;
  const firstWord = (name: unknown): string => squeezed(text(name).split(' ')[0] ?? '');
  const alike = rows.filter(
    (_, at) =>
      firstWord(columns.valueAt('company', at)) === firstWord(firstGiven(columns, ['issuer', 'description'], at)),
  );
  if (alike.length * 2 > rows.length) return true;
  const isNamedOtherwise = 'issuer' in headings || 'description' in headings;
  return (
    !companies.every((name) => INSURER.test(name)) && companies.length * 2 > rows.length + Number(isNamedOtherwise)
  );
}

/** These may date each holding's purchase, vintage or appraisal, and not the book. */
const MAY_BE_OWN_DATE = /^(year|valuation date)$/i;

function areReportingDates(dates: readonly string[]): boolean {
  const years = dates.map((date) => Number(date.slice(0, 4)));
  return dates.every(isMonthEnd) && Math.max(...years) - Math.min(...years) < dates.length;
}

/** Whether any holding is listed under two of a field's values. */
function repeatsAcross(field: string, { columns, rows }: Table): boolean {
  const seen = new Map<unknown, unknown>();
  return rows.some((_, at) => {
    const key = firstGiven(columns, ['cusip', 'isin', 'id', 'description', 'issuer', 'designation'], at);
    if (!seen.has(key)) seen.set(key, columns.valueAt(field, at));
    return seen.get(key) !== columns.valueAt(field, at);
  });
}

function scopeInTitles({ titles, grid: { sheet = '' } }: Block, context: TableContext): Scope {
  const lines = titles.flatMap(({ cells }) => [
    filledTexts(cells).join(' '),
    ...(cells.length > 1 && !/run|print|creat|generat|incep/i.test(cells.join()) ? filledTexts(cells) : []),
  ]);
  const dated = lines.map((line) => DATED_TITLE.exec(line)?.slice(1).find(Boolean)).find(Boolean);
  const ofSheet = /(?<!\d)(?:19|20)\d\d(?![\d-]*[A-Z]\b)|(?<=(?:FY|YE|Q[1-4]) ?)\d\d(?!\d)/i
    .exec(sheet)?.[0]
    .padStart(4, '20');
  const filer = lines.map((line) => /statement for the year \d{4} of the (.+)/i.exec(line)?.[1]).find(Boolean);
  const named = [...lines, sheet].find(
    (line) =>
      line.length < 60 &&
      !PRODUCT.test(line) &&
      /\S (life|insurance|annuity|assurance)( (insurance|company|co\.?|of \w+( \w+)?))*$/i.test(line),
  );
  return { date: (dated && dateIn(dated, context)) ?? ofSheet?.slice(0, 4), company: filer ?? named };
}

/** Headings within a table may date the rows below them. */
function checkDatedSections({ notes, rows }: Table, first: string | undefined, context: TableContext): void {
  const last = rows.at(-1) ?? 0;
  let earlier = first;
  for (const { row, cells } of notes.filter((note) => note.row < last)) {
    const written = DATED_SECTION.exec(filledTexts(cells).join(' '))?.[1];
    const date = written && dateIn(written, context);
    if (date && earlier && differ(date, earlier) && row > (rows[0] ?? 0)) {
      context.faults.add('SEVERAL_DATES', `The rows are of several dates: ${earlier} above, and ${date} below.`, {
        file: context.file,
        row,
        remedy: { purpose: 'To leave out the latter', option: 'skipRows', values: [`${row}-${last}`] },
      });
      return;
    }
    earlier = date ?? earlier;
  }
}

/** Rows of several dates, companies or currencies cannot simply be added up. */
export function checkScope(table: Table, block: Block, context: TableContext): Scope {
  const { file, faults, warnings } = context;
  const { columns, headings, rows } = table;
  function distinct(field: string, keyOf: (written: string) => string): string[] {
    const written = new Set(columns.coded(field)?.values.map(text));
    return [
      ...new Map(
        [...written]
          .filter(Boolean)
          .reverse()
          .map((value) => [keyOf(value), value]),
      ).values(),
    ].reverse();
  }
  function refuseSeveral(code: string, kind: string, field: string, values: readonly string[]): void {
    if (values.length < 2) return;
    const place = {
      file,
      row: rows.find((_, at) => columns.valueAt(field, at) === values[1]),
      column: headings[field],
    };
    const remedy = { purpose: 'To read one', option: 'where', field, values: values.slice(0, 3) } as const;
    faults.add(code, `The rows are of several ${kind}: ${firstFew(values.map(quoted))}.`, { ...place, remedy });
    faults.add(code, 'They would be added up as one book.', {
      ...place,
      remedy: columnRemedy('If they belong together', field, ''),
    });
  }

  const dateKey = (written: string): string =>
    /Q[1-4]/i.test(written) ? written : (dateIn(written, context) ?? written);
  const dates = distinct('asOf', dateKey);
  const periods = distinct('period', dateKey);
  const companies = distinct('company', squeezed);
  const isOfIssuers = namesIssuers(companies, table);
  const areOwnDates =
    dates.length > 1 &&
    MAY_BE_OWN_DATE.test(headings.asOf ?? '') &&
    !areReportingDates(dates.map((date) => dateIn(date, context) ?? '')) &&
    !repeatsAcross('asOf', table);
  if (areOwnDates) {
    const message =
      'These dates differ, and were taken to be each holding’s own, not the book’s. All rows were counted.';
    warnings.push({ code: 'SEVERAL_DATES', message, file, column: headings.asOf });
  } else refuseSeveral('SEVERAL_DATES', 'dates', 'asOf', dates);
  if (!dates.length && periods.every((period) => isMonthEnd(dateIn(period, context))))
    refuseSeveral('SEVERAL_DATES', 'dates', 'period', periods);
  if (!isOfIssuers) refuseSeveral('SEVERAL_COMPANIES', 'companies', 'company', companies);

  const foreign = distinct('currency', String).filter((currency) => !isDollars(currency));
  if (foreign.length) {
    const message = `Some rows are in ${firstFew(foreign)}. Their amounts were taken to be in US dollars already.`;
    warnings.push({ code: 'FOREIGN_CURRENCY', message, file, column: headings.currency });
  }
  const titled = scopeInTitles(block, context);
  checkDatedSections(table, titled.date, context);
  return {
    date: (dates[0] && !areOwnDates ? dateIn(dates[0], context) : undefined) ?? titled.date,
    company: (isOfIssuers ? undefined : companies[0]) ?? titled.company,
  };
}
