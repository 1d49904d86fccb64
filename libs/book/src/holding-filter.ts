import { type Notice, quoted, refuse, suggestion } from '@ballast/core';
import { ASSET_CLASSES } from './asset-classes';
import { DESIGNATIONS, parseDesignation } from './designations';
import { findIssuer } from './issuer-search';
import type { Portfolio } from './portfolio';
import type { Criteria } from './selection';

export type Maybe<T> = T | null | undefined;

/** Holdings that meet all that is given. With nothing given, all of them. */
export interface HoldingFilter {
  readonly id?: Maybe<string>;
  readonly issuer?: Maybe<string>;
  readonly assetClass?: Maybe<string>;
  readonly designation?: Maybe<string>;
  readonly segment?: Maybe<string>;
  /** Other fields, as they are stated. */
  readonly exactly?: Criteria;
}

/** A filter as criteria on a portfolio's holdings, with any notice of how its issuer was found. */
export function criteriaOf(
  { id, issuer, assetClass, designation, segment, exactly }: HoldingFilter,
  held: Portfolio,
  column: string,
): { criteria: Criteria; notices: readonly Notice[] } {
  const wanted =
    designation &&
    (parseDesignation(designation) ??
      refuse('INVALID_VALUE', `${quoted(designation)} is not an NAIC designation.`, { column }));
  if (assetClass && !ASSET_CLASSES.some((known) => known === assetClass))
    refuse('NO_HOLDINGS', `${quoted(assetClass)} is not an asset class.${suggestion(assetClass, ASSET_CLASSES)}`, {
      column,
    });
  const found = issuer ? findIssuer(held, issuer, column) : undefined;
  const criteria = {
    // These narrow the most, so they come first.
    ...(id && { position: held.named(id).map(({ position }) => position) }),
    ...(found && { issuerKey: found.keys }),
    ...exactly,
    ...(assetClass && { assetClass: [assetClass] }),
    ...(segment && { segment: [segment] }),
    ...(wanted && { backing: ['agency', 'none'], designation: DESIGNATIONS.filter((one) => one.startsWith(wanted)) }),
  } as Criteria;
  return { criteria, notices: found?.notices ?? [] };
}
