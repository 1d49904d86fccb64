import { ASSET_CLASSES, isBond } from '@ballast/book';
import { quoted } from '@ballast/core';
import { type Block, filledTexts, looksNumeric, type Row, type Table, type TotalRow } from '@ballast/tables';
import { meaningOf, sectionMeaning, type Setting } from './labels';
import { agree, combined, type Meaning } from './meaning';
import { type Form, formShownBy } from './schedule-d-lines';
import { scheduleHeaded } from './schedules';

const MAX_HEADING_LENGTH = 60;
const NOT_A_HEADING = /^(page\b|notes?\b|source\b|\W)|continued|[.]$|\d{4}/i;

/** A row's words. A number counts only at its start, where a form puts its line's. */
export const labelOf = ({ cells }: Row): string =>
  filledTexts(cells)
    .filter((text, at) => (at === 0 || !looksNumeric(text)) && !/^x{3}$/i.test(text))
    .join(' - ')
    .replace(/^(\d+) - /, '$1 ');

/** The schedule and the section that a reader going down a sheet is in. */
export class Outline {
  private schedule?: Meaning;
  private outer?: Meaning;
  private inner?: Meaning;
  /** The outer heading has others within it, so one that is not understood is a sibling of those. */
  private isNested = false;
  private hasRows = false;

  constructor(private readonly ofSheet: Meaning | undefined) {}

  get meanings(): (Meaning | undefined)[] {
    return [this.inner, this.outer, this.schedule];
  }

  settingUnder(form: Form, headed: Meaning | undefined): Setting {
    return {
      form,
      schedule: this.schedule?.schedule ?? this.outer?.schedule ?? this.ofSheet?.schedule ?? headed?.schedule,
    };
  }

  addRow(): void {
    this.hasRows = true;
  }

  addHeading(label: string, meaning: Meaning | undefined): void {
    if (meaning?.schedule) this.start(meaning);
    else if (meaning) this.enter(meaning);
    else if (label.length <= MAX_HEADING_LENGTH && !NOT_A_HEADING.test(label)) this.enterUnknown(label);
    else return;
    this.hasRows = false;
  }

  /** A total that names the section ends it. */
  addTotal(meaning: Meaning | undefined): void {
    const names = (heading: Meaning | undefined): boolean =>
      !!meaning?.classes && heading?.classes?.join() === meaning.classes.join();
    if (names(this.inner)) this.inner = undefined;
    else if (names(this.outer) && !this.isNested) this.outer = undefined;
  }

  start(schedule?: Meaning): void {
    // A subtitle may name the schedule again, with less detail.
    this.schedule = !this.hasRows && this.schedule && schedule ? combined([this.schedule, schedule]) : schedule;
    [this.outer, this.inner, this.isNested] = [undefined, undefined, false];
  }

  private enter(meaning: Meaning): void {
    // Schedule B's statuses, which leave the class open, follow one another.
    const mayHold = this.outer?.classes !== ASSET_CLASSES && !(this.outer?.unsettled && meaning.unsettled);
    const isWithin = this.outer && mayHold && (!this.hasRows || this.isNested) && agree(this.outer, meaning);
    if (isWithin) [this.inner, this.isNested] = [meaning, true];
    else [this.outer, this.inner, this.isNested] = [meaning, undefined, false];
  }

  private enterUnknown(label: string): void {
    if (!this.hasRows) this.isNested = Boolean(this.outer);
    else if (this.isNested) this.inner = undefined;
    else if (this.outer?.classes?.every(isBond) ?? true) this.outer = undefined;
    else
      this.outer = {
        classes: ASSET_CLASSES,
        unsettled: `The file does not say what kind of asset is under ${quoted(label)}.`,
      };
  }
}

/** What a sheet's name says. */
export const sheetMeaning = (sheet: string | undefined, form: Form): Meaning | undefined =>
  sheet === undefined || /^([12AB]|sheet.*)$/i.test(sheet)
    ? undefined
    : sectionMeaning(sheet.replaceAll('_', ' '), { form });

/** The form that a table's own words show, or else the one in use in its year. */
export function formOf(block: Block, table: Table, year: number): Form {
  const isInSections = block.titles.some((title) => /part\W*1\W*section/i.test(labelOf(title)));
  const shown = table.totals.map((total) => formShownBy(labelOf(total))).find(Boolean);
  return shown ?? (isInSections || year >= 2025 ? 'from2025' : 'before2025');
}

/** What covers one holding: the form's own subtotals, and then the others, the headings and the titles, innermost first. */
export interface Coverage {
  readonly setting: Setting;
  readonly ofForm: readonly Meaning[];
  readonly ofTotals: readonly Meaning[];
  readonly ofHeadings: readonly (Meaning | undefined)[];
}

/** Goes down a table, and finds what covers each of its holdings. Neighbors that are covered alike share one object. */
export function coverageOf(block: Block, table: Table, outline: Outline, form: Form): Coverage[] {
  const headed = scheduleHeaded(block.header.headings);
  const ofSheet = sheetMeaning(block.grid.sheet, form);
  const marks: (Row | TotalRow)[] = [...block.titles, ...table.notes, ...table.totals].sort((a, b) => a.row - b.row);
  const runs: { from: number; to: number; meaning: Meaning }[] = [];
  let next = 0;

  function readMarksAbove(row: number): boolean {
    const first = next;
    for (let mark = marks[next]; mark && mark.row < row; mark = marks[(next += 1)]) {
      const label = labelOf(mark);
      const meaning = meaningOf(label, outline.settingUnder(form, headed));
      if (!('addsUp' in mark)) outline.addHeading(label, meaning);
      else if (mark.run && mark.run.to < mark.row) outline.addTotal(meaning);
      if ('addsUp' in mark && mark.run && meaning) runs.push({ ...mark.run, meaning });
    }
    return next > first;
  }

  let shared: Coverage | undefined;
  const coverage = table.rows.map((row): Coverage => {
    if (readMarksAbove(row) || !shared)
      shared = {
        setting: outline.settingUnder(form, headed),
        ofHeadings: [...outline.meanings, ofSheet, headed],
        ofForm: [],
        ofTotals: [],
      };
    outline.addRow();
    return shared;
  });
  readMarksAbove(Infinity);

  const positions = new Map(runs.length ? table.rows.map((row, position) => [row, position]) : []);
  for (const { from, to, meaning } of runs.sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const first = positions.get(from) ?? table.rows.findIndex((row) => row >= from);
    const list = meaning.isOfForm ? 'ofForm' : 'ofTotals';
    const widened = new Map<Coverage, Coverage>();
    for (let at = first, was = coverage[at]; was && (table.rows[at] ?? 0) <= to; was = coverage[(at += 1)])
      widened.set(was, (coverage[at] = widened.get(was) ?? { ...was, [list]: [...was[list], meaning] }));
  }
  return coverage;
}
