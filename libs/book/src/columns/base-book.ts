import { PositionIndex } from '@ballast/tables';
import { holdingOf } from '../classify';
import type { Holding, StatedHolding } from '../holding';
import { NameIndex } from '../holding-index';
import type { Alike, HoldingSource } from '../holding-source';
import { issuerNameOf } from '../issuer-names';
import { type Cell, cellsOf } from './cells';
import { type Issuers, issuersOf } from './issuer-keys';
import { IssuerTotals } from './issuer-totals';
import { holdingViews, type StatedColumns } from './stated-columns';

const MAX_TOTALS_KEPT = 24;

/** A book's columns, classified and added up. What is worked out from them is kept for every trade on the book. */
export class BaseBook implements HoldingSource {
  readonly origin = this;
  readonly issuers: Issuers;
  readonly cells: readonly Cell[];
  readonly cellCodes: Int32Array;
  readonly names: NameIndex;
  readonly viewAt;
  private byIssuer?: PositionIndex;
  private readonly issuerNames = new Map<number, string | undefined>();
  private readonly holdings = new Map<number, Holding>();
  private readonly totals = new Map<string, IssuerTotals>();

  constructor(readonly stated: StatedColumns) {
    this.viewAt = holdingViews(stated);
    this.issuers = issuersOf(stated);
    ({ cells: this.cells, cellCodes: this.cellCodes } = cellsOf(stated, this.issuers));
    this.names = new NameIndex(stated.length, this.viewAt, (position) =>
      this.nameOfCode(this.issuers.keys.codeAt(position)),
    );
  }

  cellAt(position: number): Cell {
    const cell = this.cells[this.cellCodes[position] ?? -1];
    if (!cell) throw new Error(`The book has no holding at ${position}.`);
    return cell;
  }

  get issuerKeys(): readonly (string | undefined)[] {
    return this.issuers.keys.values;
  }

  gives(field: keyof StatedHolding): boolean {
    return this.stated.get(field) !== undefined;
  }

  holdingAt(position: number): Holding {
    let holding = this.holdings.get(position);
    if (!holding) {
      const { keys } = this.issuers;
      const placed = { issuerKey: keys.at(position), issuerName: this.nameOfCode(keys.codeAt(position)), position };
      holding = holdingOf(this.stated.recordAt(position), this.cellAt(position).filled, placed);
      this.holdings.set(position, holding);
    }
    return holding;
  }

  positionsOf(issuerKey: string): Int32Array {
    const code = this.issuers.keys.find(issuerKey);
    return code ? this.positionsOfCode(code) : new Int32Array();
  }

  issuerName(issuerKey: string): string | undefined {
    return this.nameOfCode(this.issuers.keys.find(issuerKey) ?? 0);
  }

  issuerTotals(cells: readonly Alike[]): IssuerTotals {
    const id = Int32Array.from(cells, ({ code }) => code)
      .sort()
      .join();
    const totals =
      this.totals.get(id) ?? new IssuerTotals(cells, this.issuers.keys, this.stated.amounts('carryingValue'));
    this.totals.delete(id);
    this.totals.set(id, totals);
    const [oldest = ''] = this.totals.keys();
    if (this.totals.size > MAX_TOTALS_KEPT) this.totals.delete(oldest);
    return totals;
  }

  private positionsOfCode(code: number): Int32Array {
    const { codes, values } = this.issuers.keys;
    return (this.byIssuer ??= new PositionIndex(codes, values.length)).of(code);
  }

  private nameOfCode(code: number): string | undefined {
    if (code && !this.issuerNames.has(code))
      this.issuerNames.set(code, issuerNameOf(Array.from(this.positionsOfCode(code), this.viewAt)));
    return this.issuerNames.get(code);
  }
}
