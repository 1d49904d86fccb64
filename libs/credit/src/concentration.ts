import {
  atLeastZero,
  banded,
  constant,
  Decimal,
  difference,
  type Figure,
  ifBelow,
  line,
  max,
  min,
  outOfRange,
  product,
  type RuleSet,
  sum,
  ZERO,
} from '@ballast/core';
import { CONCENTRATION_BANDS, creditFactor, TOP_BAND } from './factors';

export interface Concentrated {
  readonly name: string;
  readonly exposure: Figure;
  /** The share of the exposure that is already charged. */
  readonly baseFactor: Figure;
  /** The chance that it is below investment grade: 0 or 1, except under a stress. */
  readonly speculativeChance: Decimal;
}

type Band = (typeof CONCENTRATION_BANDS)[number]['band'] | typeof TOP_BAND.band;

const thresholdOf = (rules: RuleSet, isInvestmentGrade: boolean): Figure =>
  creditFactor(rules, `sp.concentration.from.${isInvestmentGrade ? 'investmentGrade' : 'other'}`);

/** Whether an exposure is large enough to be charged, so that the many that are not need no figures. */
export const isConcentrated = (
  rules: RuleSet,
  exposure: Decimal,
  capital: Decimal,
  isInvestmentGrade: boolean,
): boolean => exposure.gt(Decimal.max(capital, 0).times(thresholdOf(rules, isInvestmentGrade).value ?? 0));

/** The graded charge on the part of one issuer's exposure in each band of capital. With the base charge, it stops at 100%. */
export function concentrationCharge(
  rules: RuleSet,
  capital: Figure,
  source: string,
  { name, exposure, baseFactor, speculativeChance }: Concentrated,
): Figure {
  const base = atLeastZero(capital);
  const room = line(
    `${name}: 100% less its base factor`,
    source,
    max(difference(constant(1), baseFactor), constant(0)),
  );
  const factorIn = (band: Band): Figure => min(creditFactor(rules, `sp.concentration.${band}`), room);

  function chargeAs(isInvestmentGrade: boolean): Figure {
    let from = thresholdOf(rules, isInvestmentGrade);
    const bands: { factor: Figure; width: Figure }[] = [{ factor: constant(0), width: product(base, from) }];
    for (const { band } of CONCENTRATION_BANDS) {
      const to = creditFactor(rules, `sp.concentration.${band}.to`);
      bands.push({ factor: factorIn(band), width: atLeastZero(product(base, difference(to, from))) });
      from = to;
    }
    return banded(exposure, bands, factorIn(TOP_BAND.band));
  }
  const weighted = (isInvestmentGrade: boolean, chance: Decimal): Figure =>
    product(chargeAs(isInvestmentGrade), constant(chance.toFixed()));
  const charge = speculativeChance.isInteger()
    ? chargeAs(speculativeChance.isZero())
    : sum(weighted(false, speculativeChance), weighted(true, speculativeChance.negated().plus(1)));
  return line(`${name}: concentration charge`, source, charge);
}

/** Some FPC books' exposure to single issuers, and the charge on it. */
export interface BookConcentration {
  readonly total: Figure;
  readonly issuerKeys: readonly string[];
  readonly of: (
    issuerKey: string,
  ) => (Pick<Concentrated, 'exposure' | 'speculativeChance'> & { readonly charge: Figure }) | undefined;
}

export interface Uncharged {
  readonly size: Decimal;
  readonly isInvestmentGrade: boolean;
}

/** A total of concentration charges, for as long as capital is enough to keep the other issuers below their thresholds. */
export function whileUnconcentrated(
  rules: RuleSet,
  capital: Figure,
  others: readonly Uncharged[],
  total: Figure,
): Figure {
  let guarded = total;
  for (const isInvestmentGrade of [true, false]) {
    const largest = others
      .filter((other) => other.isInvestmentGrade === isInvestmentGrade)
      .reduce((soFar, { size }) => Decimal.max(soFar, size), ZERO);
    const limit = product(atLeastZero(capital), thresholdOf(rules, isInvestmentGrade));
    const invalid = outOfRange('More issuers are concentrated at this capital.');
    guarded = ifBelow(limit, constant(largest.toFixed(), 'dollars'), invalid, guarded);
  }
  return guarded;
}
