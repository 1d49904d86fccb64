import { type Faults, nearest, type Notice, quoted, suggestion } from '@ballast/core';
import { distance } from 'fastest-levenshtein';
import { codeOf, squeezed, textOf } from './cells/cell';
import { looksNumeric } from './cells/numbers';
import { hasNumber, type Row } from './grid';
import type { TableLayout } from './layout';
import { columnRemedy, type TableOptions } from './options';
import { scaleStatedIn } from './unit-words';

export interface Header {
  /** The indices of its first and last rows among the grid's. */
  readonly from: number;
  readonly to: number;
  /** The number of its last row. */
  readonly row: number;
  readonly headings: readonly string[];
  /** For each field, the columns with the best claim to it. More than one is ambiguous. */
  readonly claims: ReadonlyMap<string, readonly number[]>;
  /** How many headings are a field's name or synonym. */
  readonly spelled: number;
  readonly isComplete: boolean;
  readonly score: number;
}

const ROWS_SEARCHED = 200;
const MAX_HEADER_ROWS = 4;
const LAST_RANK = 100;
const UNIT = String.raw`(?:in |us|usd|dollars|thousands|millions|percent|pct|of|mm|k|[$%'’ ,]|000(?:['’]?s)?)+`;
const UNIT_SUFFIX = new RegExp(
  String.raw`[([](?:${UNIT}|p)[)\]]|[ _](?:in )?(?:usd|dollars|thousands|millions|\$?000s?|\$(?:k|mm?))$|[([]\$? ?(?:k|m|bn|(?:in )?billions)[)\]]|^\(?\d\d?[.)] `,
  'gi',
);

export const isUnit = (code: string): boolean =>
  code.length < 40 && new RegExp(String.raw`^[([]?(?:${UNIT}|text|date|years|[mdy/-]+)[)\]]?$`, 'i').test(code);

const withoutUnit = (heading: string): string =>
  heading.replace(UNIT_SUFFIX, '').replace(/\([^()]{1,14}\)$/, (aside) => (scaleStatedIn(aside) ? '' : aside));

const keyOf = (heading: string): string => (heading.length > 200 ? '' : squeezed(withoutUnit(heading)));

/** The headings of a header that runs over these rows. A merged cell repeats its text in each. */
function joined(rows: readonly Row[]): string[] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, at) =>
    [...new Set(rows.map(({ cells }) => textOf(cells[at])))].filter(Boolean).join(' '),
  );
}

/** Finds the row that names a table's columns, and which column holds which field. */
export class HeaderFinder {
  private readonly spellings = new Map<string, { field: string; rank: number }>();
  private readonly chosen: ReadonlyMap<string, string>;

  constructor(
    private readonly layout: TableLayout,
    options: TableOptions,
  ) {
    this.chosen = new Map(Object.entries(options.columns ?? {}));
    for (const field of Object.keys(layout.fields)) {
      const ranks = [field, ...(layout.synonyms?.[field]?.split(';') ?? [])];
      ranks.forEach((words, rank) => {
        // A field's own name has no better claim than its first synonyms: with both present, the user must choose.
        for (const word of words.split(',')) this.spellings.set(squeezed(word), { field, rank: Math.max(rank, 1) });
      });
    }
  }

  /** The first header that names all that is needed, or else the one that comes nearest. */
  find(rows: readonly Row[]): Header | undefined {
    let best: Header | undefined;
    for (let index = 0; index < Math.min(rows.length, ROWS_SEARCHED) && !best?.isComplete; index += 1) {
      const header = this.near(rows, index);
      if (header && header.score > (best?.score ?? 0)) best = header;
    }
    return best;
  }

  /** The best header that ends at this row. If that is complete, the rows of words below it may still improve on it. */
  near(rows: readonly Row[], index: number, earliest = 0): Header | undefined {
    const joins = (at: number): boolean => {
      const [upper, lower] = [rows[at - 1], rows[at]];
      return at > earliest && !!upper && lower?.row === upper.row + 1 && !hasNumber(upper) && !hasNumber(lower);
    };
    let best: Header | undefined;
    for (let to = index; to === index || (best?.isComplete && to < index + MAX_HEADER_ROWS && joins(to)); to += 1) {
      for (let from = to; from === to || (from > to - MAX_HEADER_ROWS && joins(from + 1)); from -= 1) {
        const band = from > earliest && rows[from - 1]?.row === (rows[from]?.row ?? 0) - 1 ? rows[from - 1] : undefined;
        const header = this.read(joined(rows.slice(from, to + 1)), band, { from, to, row: rows[to]?.row ?? 0 });
        if (header.score > (best?.score ?? 0)) best = header;
      }
    }
    return best;
  }

  /** The column of each field. An ambiguous one is a fault. */
  settle({ headings, claims, row }: Header, file: string, faults: Faults, warnings: Notice[]): Map<string, number> {
    const place = { file, row };
    const named = headings.filter(Boolean);
    for (const [field, heading] of this.chosen) {
      if (!Object.hasOwn(this.layout.fields, field)) {
        faults.add(
          'UNKNOWN_KEY',
          `${quoted(field)} is not a field.${suggestion(field, Object.keys(this.layout.fields))}`,
          { file },
        );
      } else if (heading && !claims.has(field)) {
        faults.add('MISSING_COLUMN', `No column is headed ${quoted(heading)}.${suggestion(heading, named)}`, place);
      }
    }
    const { needs, wants = [] } = this.layout;
    const isUnmet = ({ anyOf }: (typeof needs)[number]) =>
      !anyOf.some((field) => claims.has(field) || this.chosen.get(field));
    for (const need of needs.some(isUnmet) ? [...needs, ...wants].filter(isUnmet) : []) {
      const { message, remedy } = need.advice(named);
      faults.add('MISSING_COLUMN', message, { ...place, remedy });
    }

    const columns = new Map<string, number>();
    for (const [field, [first = 0, ...others]] of claims) {
      columns.set(field, first);
      if (!others.length) continue;
      const rivals = [first, ...others].map((at) => `${quoted(headings[at] ?? '')} (#${at + 1})`).join(' and ');
      faults.add('AMBIGUOUS_COLUMN', `${rivals} could each be ${field}.`, {
        ...place,
        remedy: columnRemedy('To choose one', field, `#${first + 1}`),
      });
    }

    const unread = Object.keys(this.layout.fields).filter((field) => !columns.has(field) && !this.chosen.has(field));
    const used = new Set(columns.values());
    headings.forEach((heading, at) => {
      const field = used.has(at) || heading.length < 5 ? undefined : nearest(keyOf(heading), unread);
      // Two swapped letters count as two slips.
      const slips = field && (field.length > 7 || field.length === heading.length) ? 2 : 1;
      if (!field || distance(keyOf(heading), field.toLowerCase()) > (field.length > 6 ? slips : 1)) return;
      const remedy = columnRemedy(`If it is ${field}`, field, heading);
      warnings.push({
        code: 'COLUMN_NOT_READ',
        message: 'This column was not read.',
        remedy,
        ...place,
        column: heading,
      });
    });
    return columns;
  }

  private resembling(heading: string): { field: string; rank: number } | undefined {
    const words = withoutUnit(heading)
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replaceAll('_', ' ')
      .trim();
    const found =
      words && words.length <= 80 ? this.layout.patterns?.find(({ pattern }) => pattern.test(words)) : undefined;
    return found && { field: found.field, rank: found.rank ?? LAST_RANK };
  }

  /** A label in the row above the header holds for each column up to the next label. */
  private isUnderWeakerBand(band: Row | undefined, at: number): boolean {
    const label = band?.cells
      .slice(0, at + 1)
      .map(textOf)
      .findLast(Boolean);
    return Boolean(label && this.layout.weakerBand?.test(label));
  }

  private read(headings: readonly string[], band: Row | undefined, place: Pick<Header, 'from' | 'to' | 'row'>): Header {
    const claims = new Map<string, number[]>();
    let byPosition = 0;
    for (const [field, heading] of this.chosen) {
      const position = Number(/^#(\d+)$/.exec(heading)?.[1]);
      const exact = headings.flatMap((text, at) => (text === heading || at + 1 === position ? at : []));
      const found = exact.length
        ? exact
        : headings.flatMap((text, at) => (squeezed(text) === squeezed(heading) ? at : []));
      if (heading && found.length) claims.set(field, found);
      if (position && found.length) byPosition += 1;
    }

    const taken = new Set([...claims.values()].flat());
    const ranks = new Map<string, number>();
    let spelled = claims.size - byPosition;
    headings.forEach((heading, at) => {
      if (!heading) return;
      const known = this.spellings.get(keyOf(codeOf(heading)));
      if (known && !taken.has(at)) spelled += 1;
      const spelling = known ?? this.resembling(heading);
      if (!spelling || taken.has(at) || this.chosen.has(spelling.field)) return;
      const { field } = spelling;
      const rank = spelling.rank + (this.isUnderWeakerBand(band, at) ? 2 * LAST_RANK : 0);
      const bestRank = ranks.get(field) ?? Infinity;
      if (rank < bestRank) claims.set(field, []);
      if (rank <= bestRank) claims.get(field)?.push(at);
      ranks.set(field, Math.min(rank, bestRank));
    });

    // A title such as "As of, 2024-12-31" or a row of data can match a heading by chance.
    const isWords = headings.filter(looksNumeric).length * 2 < headings.filter(Boolean).length;
    const hasNumberForHeading = [...claims.values()].flat().some((at) => looksNumeric(headings[at] ?? ''));
    const enough = Math.min(2, Object.keys(this.layout.fields).length);
    const isComplete =
      isWords &&
      !hasNumberForHeading &&
      claims.size >= enough &&
      (spelled >= enough || [...taken].every((at) => headings[at])) &&
      this.layout.needs.every(({ anyOf }) => anyOf.some((field) => claims.has(field)));
    const score = isWords ? claims.size - byPosition / 2 + (isComplete ? 100 : 0) : 0;
    return { ...place, headings, claims, spelled, isComplete, score };
  }
}
