import { combinations, type CodedColumn, PositionIndex } from '@ballast/tables';
import { type Assumption, assumptionsAbout } from '../assumptions';
import { mayBeFederal } from '../backing';
import { classOfBond } from '../bond-class';
import { backingShown, type Filled, filledIn, settledBacking } from '../classify';
import { type Holding, type Measure, RATING_FIELDS, type StatedHolding } from '../holding';
import { isOwnBorrower } from '../issuers';
import type { Trait } from '../selection';
import { type Tally, tallyAt } from '../tally';
import { holdingViews, type StatedColumns } from './stated-columns';

// prettier-ignore
const STATED_TRAITS = [
  'assetClass', 'bondType', 'segment', 'term', 'backing', 'designation', 'callable', 'seniority', 'heldAs',
  'mortgageCategory', 'mortgageStatus', 'insured', 'mortgageConcern', 'affiliated', 'convertsTo', 'regulatoryControl',
  'deliversHealthCare', 'broadlySyndicated', 'trancheThicknessPercent',
] as const;

/** The traits that models choose holdings by. Any other still works, but holding by holding. */
export const CELL_TRAITS: readonly Trait[] = [...STATED_TRAITS, 'classedBy', 'creditRating'];

/** All the holdings that have one combination of traits, with their totals. */
export class Cell {
  positions: Int32Array = new Int32Array();
  private readonly tallies: Partial<Record<Measure, Tally>> = {};

  constructor(
    readonly code: number,
    private readonly stated: StatedColumns,
    /** One of them, for the traits that they share. */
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

const columnsOf = (stated: StatedColumns, fields: readonly (keyof StatedHolding)[]) =>
  fields.flatMap((field) => stated.coded(field) ?? []);

/** Recognizes backing and class once for each name, unless the CUSIP itself could decide them. */
function recognizer(stated: StatedColumns) {
  const names = combinations(stated.length, columnsOf(stated, ['issuer', 'description', 'bondType', 'assetClass']));
  const backings = new Int8Array(names.count * 2);
  const classes = new Int16Array(names.count * BACKINGS.length * 2);
  const classCodes = new Map<string, number>();

  function classCode(view: StatedHolding, cusip: string | undefined, backing: number): number {
    const { assetClass, classedBy } = classOfBond(view, cusip, BACKINGS[backing] ?? 'none');
    const key = classedBy + assetClass;
    if (!classCodes.has(key)) classCodes.set(key, classCodes.size + 1);
    return classCodes.get(key) ?? 0;
  }

  /** A number that is the same for holdings of the same backing and class. */
  return (view: StatedHolding & { position: number }, cusip: string | undefined, kind: Kind): number => {
    const name = (names.codes[view.position] ?? 0) * 2 + Number(cusip !== undefined);
    const isTelling = cusip !== undefined && mayBeFederal(cusip);
    let { backing } = kind;
    if (backing < 0 && isTelling) backing = BACKINGS.indexOf(backingShown(view, cusip));
    else if (backing < 0) backing = (backings[name] ||= BACKINGS.indexOf(backingShown(view, cusip)) + 1) - 1;
    if (kind.isClassed) return backing;
    const classed =
      isTelling && BACKINGS[backing] === 'government'
        ? classCode(view, cusip, backing)
        : (classes[name * BACKINGS.length + backing] ||= classCode(view, cusip, backing));
    return classed * BACKINGS.length + backing;
  };
}

/** Holdings that state the same traits and ratings. */
interface Kind {
  /** Its place in `BACKINGS`, or -1 if each holding's CUSIP and name decide. */
  readonly backing: number;
  readonly isClassed: boolean;
  /** By what else decides a holding's cell. */
  readonly cells: Map<number, number>;
}

/** Puts each holding in its cell, in one pass. The rules for one holding run only on the first of each sort. */
export function cellsOf(
  stated: StatedColumns,
  cusips: CodedColumn<string>,
  issuers: CodedColumn<string>,
): { cells: Cell[]; cellCodes: Int32Array } {
  const alike = combinations(stated.length, columnsOf(stated, [...STATED_TRAITS, ...RATING_FIELDS]));
  const kinds = new Map<number, Kind>();
  const cells = new Map<string, Cell>();
  const cellCodes = new Int32Array(stated.length);
  const recognize = recognizer(stated);
  const view = holdingViews(stated)(0);
  const [carried, callDates] = [stated.amounts('carryingValue'), stated.coded('callDate')];

  function kindAt(position: number): Kind {
    const code = alike.codes[position] ?? 0;
    let kind = kinds.get(code);
    if (!kind) {
      const backing = BACKINGS.findIndex((one) => one === settledBacking(view));
      kinds.set(code, (kind = { backing, isClassed: Boolean(view.assetClass), cells: new Map() }));
    }
    return kind;
  }

  function cellLike(position: number): number {
    const [given, issuerKey] = [stated.recordAt(position), issuers.at(position)];
    const filled = filledIn(given);
    const traits: Partial<Holding> = Object.assign({}, given, filled);
    const assumptions = assumptionsAbout(given, filled, issuerKey);
    const id = JSON.stringify([CELL_TRAITS.map((trait) => traits[trait]), assumptions, !issuerKey]);
    const cell = cells.get(id) ?? new Cell(cells.size, stated, traits, filled, assumptions, Boolean(issuerKey));
    cells.set(id, cell);
    return cell.code;
  }

  function place(position: number): number {
    view.position = position;
    const kind = kindAt(position);
    const cusip = cusips.at(position);
    const issuerKey = issuers.at(position);
    const isInferred = issuerKey !== undefined && !cusip && !view.issuer;
    const issuerSort = isInferred ? 2 + Number(isOwnBorrower(issuerKey)) : Number(issuerKey !== undefined);
    const flags = Number(Boolean(callDates?.at(position))) * 2 + Number((carried?.signAt(position) ?? 0) < 0);
    const sort = (recognize(view, cusip, kind) * 4 + issuerSort) * 4 + flags;
    let code = kind.cells.get(sort);
    if (code === undefined) kind.cells.set(sort, (code = cellLike(position)));
    return code;
  }

  for (let position = 0; position < stated.length; position += 1) cellCodes[position] = place(position);
  const index = new PositionIndex(cellCodes, cells.size);
  for (const cell of cells.values()) cell.positions = index.of(cell.code);
  return { cells: [...cells.values()], cellCodes };
}
