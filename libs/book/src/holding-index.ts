import { groupBy } from '@ballast/core';
import type { Holding } from './holding';
import { holdingsNamed, holdingsOfIssuer, plainName } from './references';

const ISSUER_CHARACTERS = 6;

type Places = ReadonlyMap<string | undefined, readonly number[]>;

/** Looks up many names without a pass over the holdings for each. It only narrows the search. */
export class HoldingIndex {
  private byId?: Places;
  private byCusip?: Places;
  private byCusipIssuer?: Places;
  private byIssuer?: Places;
  private byIssuerName?: Places;

  constructor(private readonly holdings: readonly Holding[]) {}

  named(name: string): Holding[] {
    this.byId ??= this.placesBy(({ id }) => id);
    this.byCusip ??= this.placesBy(({ cusip }) => cusip);
    return holdingsNamed(this.inOrder(this.byId.get(name), this.byCusip.get(plainName(name))), name);
  }

  ofIssuer(name: string): Holding[] {
    this.byIssuer ??= this.placesBy(({ issuer, description }) => plainName(issuer ?? description ?? ''));
    this.byIssuerName ??= this.placesBy(({ issuerName }) => plainName(issuerName ?? ''));
    this.byCusipIssuer ??= this.placesBy(({ cusip }) => cusip?.slice(0, ISSUER_CHARACTERS));
    const key = plainName(name);
    return holdingsOfIssuer(
      this.inOrder(
        this.byIssuer.get(key),
        this.byIssuerName.get(key),
        this.byCusipIssuer.get(key.slice(0, ISSUER_CHARACTERS)),
      ),
      name,
    );
  }

  private placesBy(traitOf: (holding: Holding) => string | undefined): Places {
    const traits = this.holdings.map(traitOf);
    return groupBy(traits.keys(), (at) => traits[at]);
  }

  private inOrder(...lists: readonly (readonly number[] | undefined)[]): Holding[] {
    return [...new Set(lists.flatMap((places) => places ?? []))]
      .sort((a, b) => a - b)
      .flatMap((at) => this.holdings[at] ?? []);
  }
}
