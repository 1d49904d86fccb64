import { combinations, PositionIndex } from '@ballast/tables';
import { ASSET_CLASSES } from '../asset-classes';
import { type Assumption, assumptionsAbout } from '../assumptions';
import { classOfBond } from '../bond-class';
import { backingShown, type Filled, filledIn, settledBacking } from '../classify';
import { type Holding, type Measure, RATING_FIELDS, type StatedHolding } from '../holding';
import type { Alike } from '../holding-source';
import { cusipOf } from '../identifiers';
import { isOwnBorrower } from '../issuers';
import { GRID_CELLS, gridCellOf, mayBeMisscaled } from '../mortgage-grid';
import type { Trait } from '../selection';
import { type Tally, tallyAt } from '../tally';
import { NO_CUSIP, TELLING_CUSIP } from './cusips';
import type { Issuers } from './issuer-keys';
import { holdingViews, type StatedColumns } from './stated-columns';

// prettier-ignore
const STATED_TRAITS = [
  'assetClass', 'bondType', 'segment', 'term', 'backing', 'designation', 'callable', 'seniority', 'heldAs',
  'mortgageCategory', 'mortgageStatus', 'insured', 'mortgageConcern', 'affiliated', 'convertsTo', 'regulatoryControl',
  'deliversHealthCare', 'acquiredForDebt', 'broadlySyndicated', 'trancheThicknessPercent',
] as const;

/** The traits that models choose holdings by. Any other still works, but holding by holding. */
export const CELL_TRAITS: readonly Trait[] = [...STATED_TRAITS, 'classedBy', 'creditRating'];

/** All the holdings that have one combination of traits, with their totals. */
export class Cell implements Alike {
  positions: Int32Array = new Int32Array();
  private readonly tallies: Partial<Record<Measure, Tally>> = {};

  constructor(
    readonly code: number,
    private readonly stated: StatedColumns,
    readonly traits: Partial<Holding>,
    readonly filled: Filled,
    readonly assumptions: readonly Assumption[],
    readonly hasIssuer: boolean,
  ) {}

  tally(measure: Measure): Tally {
    return (this.tallies[measure] ??= tallyAt(this.positions, this.stated.amounts(measure)));
  }
}

const BACKINGS = ['none', 'agency', 'government'] as const;
const GROUNDS = ['file', 'name', 'default'] as const;
const UNKNOWN = -1;

const columnsOf = (stated: StatedColumns, fields: readonly (keyof StatedHolding)[]) =>
  fields.flatMap((field) => stated.coded(field) ?? []);

/** Recognizes backing and class once for each name, unless the CUSIP itself could decide them. */
class Recognizer {
  private readonly names: Int32Array;
  private readonly backings: Int8Array;
  private readonly classes: Int16Array;
  private readonly viewAt;

  constructor(stated: StatedColumns) {
    const { codes, count } = combinations(
      stated.length,
      columnsOf(stated, ['issuer', 'description', 'bondType', 'assetClass']),
    );
    this.names = codes;
    this.backings = new Int8Array(count * 2).fill(UNKNOWN);
    this.classes = new Int16Array(count * 2 * BACKINGS.length).fill(UNKNOWN);
    this.viewAt = holdingViews(stated);
  }

  /** A number that is the same for holdings of one kind that have the same backing and class. */
  sortOf(position: number, cusipSort: number, kind: Kind): number {
    const name = (this.names[position] ?? 0) * 2 + Number(cusipSort !== NO_CUSIP);
    const isTelling = cusipSort === TELLING_CUSIP;
    let { backing } = kind;
    if (backing === UNKNOWN && isTelling) backing = this.backingAt(position);
    if (backing === UNKNOWN) backing = this.backings[name] ?? UNKNOWN;
    if (backing === UNKNOWN) backing = this.backings[name] = this.backingAt(position);
    if (kind.isClassed) return backing;

    const slot = name * BACKINGS.length + backing;
    let classed =
      isTelling && BACKINGS[backing] === 'government' ? this.classAt(position, backing) : this.classes[slot];
    if (classed === UNKNOWN) classed = this.classes[slot] = this.classAt(position, backing);
    return (classed ?? 0) * BACKINGS.length + backing;
  }

  private backingAt(position: number): number {
    const given = this.viewAt(position);
    return BACKINGS.indexOf(backingShown(given, cusipOf(given)));
  }

  private classAt(position: number, backing: number): number {
    const { assetClass, classedBy } = classOfBond(this.viewAt(position), BACKINGS[backing] ?? 'none');
    return ASSET_CLASSES.indexOf(assetClass) * GROUNDS.length + GROUNDS.indexOf(classedBy);
  }
}

/** Holdings that state the same traits and ratings. */
interface Kind {
  /** Its place in `BACKINGS`, or `UNKNOWN` if each holding's CUSIP and name decide. */
  readonly backing: number;
  readonly isClassed: boolean;
  /** By what else decides a holding's cell. */
  readonly cells: Map<number, number>;
}

/** Puts each holding in its cell, in one pass. The rules for one holding run only on the first of each sort. */
export function cellsOf(
  stated: StatedColumns,
  { keys, cusipSorts }: Issuers,
): { cells: Cell[]; cellCodes: Int32Array } {
  const alike = combinations(stated.length, columnsOf(stated, [...STATED_TRAITS, ...RATING_FIELDS]));
  const kinds = new Array<Kind | undefined>(alike.count).fill(undefined);
  const cells = new Map<string, Cell>();
  const recognizer = new Recognizer(stated);
  const [carried, callDates, issuers] = [
    stated.amounts('carryingValue'),
    stated.coded('callDate'),
    stated.coded('issuer'),
  ];

  function kindLike(position: number): Kind {
    const given = stated.recordAt(position);
    const backing = BACKINGS.findIndex((one) => one === settledBacking(given));
    return { backing, isClassed: Boolean(given.assetClass), cells: new Map() };
  }

  function cellLike(position: number): number {
    const [given, issuerKey] = [stated.recordAt(position), keys.at(position)];
    const filled = filledIn(given);
    const traits: Partial<Holding> = Object.assign({}, given, filled);
    const assumptions = assumptionsAbout(given, filled, issuerKey);
    const id = JSON.stringify([CELL_TRAITS.map((trait) => traits[trait]), assumptions, !issuerKey]);
    const cell = cells.get(id) ?? new Cell(cells.size, stated, traits, filled, assumptions, Boolean(issuerKey));
    cells.set(id, cell);
    return cell.code;
  }

  function issuerSortAt(position: number): number {
    if (!keys.codeAt(position)) return 0;
    if (cusipSorts[position] !== NO_CUSIP || issuers?.at(position)) return 1;
    return isOwnBorrower(keys.at(position) ?? '') ? 2 : 3;
  }

  const loanAt = stated.get('debtServiceCoverage') && holdingViews(stated);
  function gridSortAt(position: number): number {
    const loan = loanAt?.(position);
    const cell = loan && gridCellOf(loan);
    return !loan || cell === undefined ? 0 : 1 + cell * 2 + Number(mayBeMisscaled(loan));
  }

  const cellCodes = alike.codes.map((alikeCode, position) => {
    const kind = (kinds[alikeCode] ??= kindLike(position));
    const flags = Number(Boolean(callDates?.at(position))) * 2 + Number((carried?.signAt(position) ?? 0) < 0);
    const named = recognizer.sortOf(position, cusipSorts[position] ?? NO_CUSIP, kind) * 4 + issuerSortAt(position);
    const sort = (named * 4 + flags) * (GRID_CELLS * 2 + 1) + gridSortAt(position);
    let code = kind.cells.get(sort);
    if (code === undefined) kind.cells.set(sort, (code = cellLike(position)));
    return code;
  });
  const index = new PositionIndex(cellCodes, cells.size);
  for (const cell of cells.values()) cell.positions = index.of(cell.code);
  return { cells: [...cells.values()], cellCodes };
}
