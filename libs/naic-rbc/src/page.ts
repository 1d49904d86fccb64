import type { AssetClass, Portfolio } from '@ballast/book';
import { type Figure, line, missing, product, section, sum } from '@ballast/core';
import type { Context } from './context';
import { heldOfClass } from './held';
import { amountAt, isGiven } from './inputs';
import type { EnteredPage } from './schema/naic.schema';
import { filingPath } from './schema/paths';

const MEMBERS = {
  carryingValue: 'Book/adjusted carrying value.',
  factor: 'The factor, before tax.',
  rbc: 'The RBC requirement, before tax.',
};
const ASSET_LINE = {
  name: 'NaicAssetLine',
  description: 'A line of the form that applies a factor to a carrying value.',
  members: MEMBERS,
};
const ASSET_SUBTOTAL = {
  name: 'NaicAssetSubtotal',
  description: 'A line of the form that adds up others.',
  members: MEMBERS,
};
const EXPOSURE_LINE = {
  name: 'NaicExposureLine',
  description: 'A line of the form that charges a liability or a premium.',
  members: { amount: 'The amount that is charged.', rbc: MEMBERS.rbc },
};

export interface Charged {
  readonly carryingValue: Figure;
  readonly rbc: Figure;
}

export function assetLine(label: string, source: string, held: Portfolio | Figure, factor: Figure) {
  const carryingValue = line(`${label}: carrying value`, source, 'holdings' in held ? held.total(label) : held);
  return section(ASSET_LINE, label, {
    carryingValue,
    factor,
    rbc: line(`${label}: RBC`, source, product(carryingValue, factor)),
  });
}

/** Builds lines for asset classes whose factor is named after them. */
export const classLines =
  ({ portfolio, rules }: Context) =>
  (assetClass: AssetClass, label: string, source: string) =>
    assetLine(label, source, heldOfClass(portfolio, assetClass), rules.factor(`naic.asset.${assetClass}`));

export const rbcOf = (lines: readonly Pick<Charged, 'rbc'>[]): Figure => sum(...lines.map(({ rbc }) => rbc));

export function subtotal(label: string, source: string, lines: readonly Charged[]) {
  return section(ASSET_SUBTOTAL, label, {
    carryingValue: line(`${label}: carrying value`, source, sum(...lines.map(({ carryingValue }) => carryingValue))),
    rbc: line(`${label}: RBC`, source, rbcOf(lines)),
  });
}

export function exposureLine(label: string, source: string, exposure: Figure, charge: (amount: Figure) => Figure) {
  const amount = line(label, source, exposure);
  return section(EXPOSURE_LINE, label, { amount, rbc: line(`${label}: RBC`, source, charge(amount)) });
}

/** Holdings that fit no line leave the total missing, so that they never go uncharged. */
export function unplaced(held: Portfolio, label: string, reason: string): Charged[] {
  return held.hasValue ? [{ carryingValue: held.total(label), rbc: missing(`${label}: RBC`, reason) }] : [];
}

/** A page's total: the amount that the user entered for it, if any, or else the computed amount. */
export function pageTotal(
  context: Context,
  page: EnteredPage,
  label: string,
  source: string,
  computed?: Figure,
): Figure {
  const path = `entered.${page}` as const;
  const entered = amountAt(context, path, label);
  if (!isGiven(context, path)) return line(label, source, entered.missing ? entered : (computed ?? entered));
  return line(label, source, entered, { isEntered: true, note: `entered as ${filingPath(path)}, not computed` });
}
