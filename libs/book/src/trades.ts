import { Decimal, type DecimalText, grouped, quoted, refuse, totalOf } from '@ballast/core';
import { classifyHoldings } from './classify';
import { DESIGNATION_CATEGORIES, parseDesignation, ratingFromDesignation } from './designations';
import { amountHeld, type Holding, RATING_FIELDS, type StatedHolding } from './holding';
import { RATINGS } from './ratings';
import { holdingsNamed, holdingsOfIssuer } from './references';

type Maybe<T> = T | null | undefined;

/** Holdings that meet all that is given. With nothing given, all of them. */
export interface HoldingFilter {
  readonly id?: Maybe<string>;
  readonly issuer?: Maybe<string>;
  readonly assetClass?: Maybe<string>;
  readonly designation?: Maybe<string>;
  readonly segment?: Maybe<string>;
}

export interface Sale extends HoldingFilter {
  readonly amount?: Maybe<DecimalText>;
  readonly percent?: Maybe<DecimalText>;
}

export interface Downgrade extends HoldingFilter {
  readonly notches: number;
}

const AMOUNTS = ['carryingValue', 'par', 'marketValue', 'writedowns', 'encumbrances'] as const;

function select(
  stated: readonly StatedHolding[],
  { id, issuer, assetClass, designation, segment }: HoldingFilter,
  column: string,
): Holding[] {
  const { holdings } = classifyHoldings(stated);
  const wanted =
    designation &&
    (parseDesignation(designation) ??
      refuse('INVALID_VALUE', `${quoted(designation)} is not an NAIC designation.`, { column }));
  const issuers = issuer ? new Set(holdingsOfIssuer(holdings, issuer).map(({ issuerKey }) => issuerKey)) : undefined;
  const selected = (id ? holdingsNamed(holdings, id) : holdings).filter(
    (holding) =>
      (issuers?.has(holding.issuerKey) ?? true) &&
      (!assetClass || holding.assetClass === assetClass) &&
      (!segment || holding.segment === segment) &&
      (!wanted || (holding.backing !== 'government' && holding.designation?.startsWith(wanted))),
  );
  return selected.length ? selected : refuse('NO_HOLDINGS', 'No holding meets this selection.', { column });
}

function changed(
  stated: readonly StatedHolding[],
  selected: readonly Holding[],
  change: (holding: Holding) => StatedHolding,
): StatedHolding[] {
  const all = [...stated];
  for (const holding of selected) all[holding.position] = { ...stated[holding.position], ...change(holding) };
  return all;
}

/** Sells the same share of every holding selected: all, by default. A sold one stays, at zero, since hedges may name it. */
export function sell(stated: readonly StatedHolding[], sale: Sale, column: string): StatedHolding[] {
  const { amount, percent } = sale;
  const selected = select(stated, sale, column);
  const held = totalOf(selected.map(amountHeld));
  if (amount && percent) refuse('INVALID_VALUE', 'Give an amount or a percent, not both.', { column });
  const share = amount ? new Decimal(amount).dividedBy(held) : new Decimal(percent ?? 100).dividedBy(100);
  if (!(share.gte(0) && share.lte(1)))
    refuse('INVALID_VALUE', `The sale must be between 0 and ${grouped(held.toFixed())}, the amount held.`, { column });
  const left = (value: DecimalText): DecimalText => share.negated().plus(1).times(value).toDecimalPlaces(12).toFixed();
  return changed(stated, selected, (holding) =>
    Object.fromEntries(AMOUNTS.flatMap((name) => (holding[name] === undefined ? [] : [[name, left(holding[name])]]))),
  );
}

const moved = <T>(scale: readonly T[], from: number, notches: number): T | undefined =>
  scale[Math.min(Math.max(from + notches, 0), scale.length - 1)];

/** Moves the designation and every rating. Exempt bonds, and holdings with neither, stay as they are. */
export function downgrade(stated: readonly StatedHolding[], change: Downgrade, column: string): StatedHolding[] {
  const { notches } = change;
  if (!Number.isSafeInteger(notches) || !notches)
    refuse('INVALID_VALUE', 'The notches must be a whole number other than 0.', { column });
  const rated = select(stated, change, column).filter(
    ({ backing, designation }) => backing !== 'government' && designation,
  );
  if (!rated.length) refuse('NO_HOLDINGS', 'All the holdings selected are exempt, or have no rating.', { column });
  return changed(stated, rated, (holding) => {
    const equivalent = holding.designation && ratingFromDesignation(holding.designation);
    const ratings = RATING_FIELDS.flatMap((name) =>
      holding[name] ? [[name, moved(RATINGS, RATINGS.indexOf(holding[name]), notches)] as const] : [],
    );
    return {
      ...Object.fromEntries(ratings),
      designation: equivalent && moved(DESIGNATION_CATEGORIES, RATINGS.indexOf(equivalent), notches),
    };
  });
}
