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
  ZERO,
} from '@ballast/core';

export interface Concentrated {
  readonly name: string;
  readonly exposure: Figure;
  /** The share of the exposure that is charged already. */
  readonly baseFactor: Figure;
  readonly isInvestmentGrade: boolean;
}

const thresholdOf = (rules: RuleSet, isInvestmentGrade: boolean): Figure =>
  rules.factor(`sp.concentration.from.${isInvestmentGrade ? 'investmentGrade' : 'other'}`);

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
  { name, exposure, baseFactor, isInvestmentGrade }: Concentrated,
): Figure {
  const base = atLeastZero(capital);
  const room = line(
    `${name}: 100% less its base factor`,
    source,
    max(difference(constant(1), baseFactor), constant(0)),
  );
  const factor = (band: number): Figure => min(rules.factor(`sp.concentration.${band}`), room);
  const threshold = thresholdOf(rules, isInvestmentGrade);
  const bands = [1, 2, 3, 4].map((band) => {
    const from = band === 1 ? threshold : rules.factor(`sp.concentration.${band - 1}.to`);
    return {
      factor: factor(band),
      width: atLeastZero(product(base, difference(rules.factor(`sp.concentration.${band}.to`), from))),
    };
  });
  return line(
    `${name}: concentration charge`,
    source,
    banded(exposure, [{ factor: constant(0), width: product(base, threshold) }, ...bands], factor(5)),
  );
}

/** What some FPC books hold of single issuers, and charge for it. */
export interface BookConcentration {
  readonly total: Figure;
  readonly of: (
    issuerKey: string,
  ) => (Pick<Concentrated, 'exposure' | 'isInvestmentGrade'> & { readonly charge: Figure }) | undefined;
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
  return [true, false].reduce((figure, grade) => {
    const largest = others.reduce(
      (most, { size, isInvestmentGrade }) => (isInvestmentGrade === grade ? Decimal.max(most, size) : most),
      ZERO,
    );
    const limit = product(atLeastZero(capital), thresholdOf(rules, grade));
    return ifBelow(
      limit,
      constant(largest.toFixed(), 'dollars'),
      outOfRange('More issuers are concentrated at this capital.'),
      figure,
    );
  }, total);
}
