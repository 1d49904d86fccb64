import type { AssetClass, Portfolio } from '@ballast/book';
import { difference, type Figure, input, line, missing, type ModelContext, product, section, sum } from '@ballast/core';
import type { EnteredPage, NaicInput } from './schema/naic.schema';

/** What every page of the form is filled in from. */
export interface Context extends ModelContext {
  /** The assets on the company's own balance sheet. */
  readonly portfolio: Portfolio;
  /** The assets whose performance it bears, its subsidiaries' included. */
  readonly consolidated: Portfolio;
  readonly collateral: Portfolio;
  readonly naic: NaicInput;
}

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

/** Makes lines for asset classes whose factor is named after them. */
export const classLines =
  ({ portfolio, rules }: Context) =>
  (assetClass: AssetClass, label: string, source: string) =>
    assetLine(label, source, portfolio.where({ assetClass: [assetClass] }), rules.factor(`naic.asset.${assetClass}`));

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

/** Holdings that fit no line take away the total's value, rather than go uncharged. */
export function unplaced(held: Portfolio, label: string, reason: string): Charged[] {
  return held.hasValue ? [{ carryingValue: held.total(label), rbc: missing(`${label}: RBC`, reason) }] : [];
}

/** A part of the `naic` section by its path, such as `businessRisk.lifePremiums`. */
export const valueAt = ({ naic }: Context, path: string): unknown =>
  path.split('.').reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], naic);

export const amountAt = (context: Context, path: string, label: string): Figure =>
  input(label, `naic.${path}`, valueAt(context, path) as string | undefined);

/** Reads the amounts of a section that the ratio cannot do without. If it is absent they are missing, not none. */
export const requiredSection =
  (context: Context, name: 'insuranceRisk' | 'interestRateRisk' | 'businessRisk' | 'capital') =>
  (path: string, label: string): Figure =>
    context.naic[name]
      ? amountAt(context, `${name}.${path}`, label)
      : missing(label, `The filing has no naic.${name} section.`);

/** A page's total: the amount that the user entered for it, if any, or else what its lines come to. */
export function pageTotal(
  context: Context,
  page: EnteredPage,
  label: string,
  source: string,
  computed?: Figure,
): Figure {
  const isEntered = context.naic.entered?.[page] !== undefined;
  if (computed && !isEntered) return line(label, source, computed);
  const facts = isEntered ? { isEntered, note: `entered as naic.entered.${page}, not computed` } : {};
  return line(label, source, amountAt(context, `entered.${page}`, label), facts);
}

/** A page's two lines for modified coinsurance and funds withheld. `first` is the number of the one for cessions. */
export function modcoLines(
  context: Context,
  kind: keyof NonNullable<NaicInput['modco']>,
  assets: string,
  page: string,
  first: number,
) {
  const modcoCeded = line(
    `Reduction for modco and funds withheld ceded, ${assets}`,
    `${page} line ${first}`,
    amountAt(context, `modco.${kind}.rbcCeded`, 'Ceded'),
  );
  const modcoAssumed = line(
    `Increase for modco and funds withheld assumed, ${assets}`,
    `${page} line ${first + 1}`,
    amountAt(context, `modco.${kind}.rbcAssumed`, 'Assumed'),
  );
  const net = (gross: Figure): Figure => {
    if (gross.value && modcoCeded.value?.gt(0) && modcoCeded.value.gt(gross.value)) {
      context.warn({
        code: 'CROSS_CHECK',
        message: `${page} line ${first}: the RBC ceded is more than the RBC on the ${assets} held.`,
        column: `naic.modco.${kind}.rbcCeded`,
      });
    }
    return sum(difference(gross, modcoCeded), modcoAssumed);
  };
  return { modcoCeded, modcoAssumed, net };
}
