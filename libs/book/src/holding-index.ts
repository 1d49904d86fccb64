import { groupBy, memoized } from '@ballast/core';
import type { Holding, StatedHolding } from './holding';
import { holdingsNamed, holdingsOfIssuer, plainName } from './references';

const ISSUER_CHARACTERS = 6;

type Places = ReadonlyMap<string | undefined, readonly number[]>;

const inOrder = (...lists: readonly (readonly number[] | undefined)[]): number[] =>
  [...new Set(lists.flatMap((places) => places ?? []))].sort((a, b) => a - b);

/** Where the holdings that a name could mean are, without a pass over them for each name. It only narrows the search. */
export class NameIndex {
  private byId?: Places;
  private byCusip?: Places;
  private byCusipIssuer?: Places;
  private byIssuer?: Places;
  private byIssuerName?: Places;

  constructor(
    private readonly length: number,
    private readonly statedAt: (at: number) => StatedHolding | undefined,
    private readonly issuerNameAt: (at: number) => string | undefined,
  ) {}

  named(name: string): number[] {
    this.byId ??= this.placesBy(({ id }) => id);
    this.byCusip ??= this.placesBy(({ cusip }) => cusip);
    return inOrder(this.byId.get(name), this.byCusip.get(plainName(name)));
  }

  ofIssuer(name: string): number[] {
    const plain = memoized(plainName);
    this.byIssuer ??= this.placesBy(({ issuer, description }) => plain(issuer ?? description ?? ''));
    this.byIssuerName ??= this.placesBy((_, at) => plain(this.issuerNameAt(at) ?? ''));
    this.byCusipIssuer ??= this.placesBy(({ cusip }) => cusip?.slice(0, ISSUER_CHARACTERS));
    const key = plainName(name);
    return inOrder(
      this.byIssuer.get(key),
      this.byIssuerName.get(key),
      this.byCusipIssuer.get(key.slice(0, ISSUER_CHARACTERS)),
    );
  }

  private placesBy(traitOf: (holding: StatedHolding, at: number) => string | undefined): Places {
    return groupBy(new Array(this.length).keys(), (at) => traitOf(this.statedAt(at) ?? {}, at));
  }
}

/** Looks up many names in a list of holdings. */
export class HoldingIndex {
  private readonly index: NameIndex;

  constructor(private readonly holdings: readonly Holding[]) {
    this.index = new NameIndex(
      holdings.length,
      (at) => holdings[at],
      (at) => holdings[at]?.issuerName,
    );
  }

  named(name: string): Holding[] {
    return holdingsNamed(this.at(this.index.named(name)), name);
  }

  ofIssuer(name: string): Holding[] {
    return holdingsOfIssuer(this.at(this.index.ofIssuer(name)), name);
  }

  private at(places: readonly number[]): Holding[] {
    return places.flatMap((at) => this.holdings[at] ?? []);
  }
}
