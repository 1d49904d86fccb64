import { categoryOf, isInvestmentGrade } from '@ballast/book';
import {
  atLeastZero,
  constant,
  counted,
  difference,
  type Figure,
  ifBelow,
  input,
  line,
  min,
  missing,
  percentInput,
  product,
  quoted,
  quotient,
  section,
  sum,
} from '@ballast/core';
import { jointDefault } from '@ballast/credit';
import { type BookContext, cite } from './book-context';
import { type Exposure, type Protection, yearsDown } from './exposures';

const EXPOSURE = {
  name: 'FpcCreditExposure',
  description:
    'Holdings of one rating and maturity range, one swap sold, or one counterparty. Its id is its place, from 1.',
  members: {
    exposure: 'The par, notional or net amount.',
    protected: 'The part that protection covers for its whole life.',
    defaultFactor: 'The gross cumulative default factor, without protection.',
    grossCharge: 'The assumed defaults, after protection.',
    salvage: 'The share that is recovered.',
    charge: 'The net expected loss.',
  },
};

/** The exposure's default factor over its first years. An own factor is spread over the years as the table's is. */
function factorTo(
  year: number | undefined,
  { label, rating, years, ownFactor }: Exposure,
  { defaults }: BookContext,
): Figure {
  if (ownFactor && year === years) return ownFactor;
  if (ownFactor && !(rating && years))
    return missing(label, `${label} needs a rating and a maturity, since its protection ends before it does.`, 'ratio');
  if (!rating) return missing(label, `${label} has neither a rating nor a defaultFactorPercent.`, 'ratio');
  if (year === undefined || years === undefined)
    return missing(label, `${label} has no maturity, averageLifeYears or defaultFactorPercent.`, 'ratio');
  const category = categoryOf(rating);
  if (!ownFactor) return defaults.cumulative(category, year);
  const whole = defaults.stressed(category, years);
  return ifBelow(constant(0), whole, product(ownFactor, quotient(defaults.stressed(category, year), whole)), ownFactor);
}

/** The swaps that count, longest first, each with the years that it covers. */
function covers(
  exposure: Exposure,
  { asOf, path, warn }: BookContext,
): (Protection & { years?: number; isWholeLife: boolean })[] {
  return [...exposure.protection]
    .sort((a, b) => b.maturity.localeCompare(a.maturity))
    .flatMap((bought) => {
      const whole = yearsDown(asOf, bought.maturity);
      const isWholeLife =
        bought.maturity > asOf &&
        (bought.maturity >= (exposure.maturity ?? '9999-99') || whole >= (exposure.years ?? Infinity));
      const reason = isInvestmentGrade(bought.counterpartyRating)
        ? !isWholeLife && !whole && 'it covers less than a year'
        : 'its seller is rated below BBB';
      if (reason)
        warn({
          code: 'HEDGE_NOT_CREDITED',
          message: `The protection on ${quoted(bought.holding)} is ignored: ${reason}.`,
          column: `${path}.protectionBought.${bought.at}`,
        });
      else if (!isWholeLife)
        warn({
          code: 'HEDGE_PARTLY_CREDITED',
          message: `The protection on ${quoted(bought.holding)} ends before the exposure does, so it counts for ${counted(whole, 'whole year')} and not against concentration.`,
          column: `${path}.protectionBought.${bought.at}`,
        });
      return reason ? [] : { ...bought, isWholeLife, years: isWholeLife ? exposure.years : whole };
    });
}

/** The expected loss on one exposure. Where protection falls short in amount or tenor, the residual bears the issuer's own factor. */
export function creditCharge(exposure: Exposure, table: string, context: BookContext) {
  const { rules, defaults, path } = context;
  const { label } = exposure;
  const column = (name: string, figure: Figure, unit?: Figure['unit']): Figure =>
    line(`${label}: ${name}`, cite(table), figure, unit && { unit });
  const amount = column('exposure', exposure.amount);
  const defaultFactor = column('default factor', factorTo(exposure.years, exposure, context), 'ratio');

  let bare = amount;
  const layers = covers(exposure, context).map(
    ({ at, years, isWholeLife, notional, counterpartyRating, counterpartyDefaultFactorPercent: own }) => {
      const covered = column(
        `covered by swap ${at + 1}`,
        atLeastZero(min(bare, input('Notional', `${path}.protectionBought.${at}.notional`, notional))),
      );
      bare = difference(bare, covered);
      const tabled =
        years === undefined
          ? missing('Seller', `${label} has no maturity.`, 'ratio')
          : defaults.cumulative(categoryOf(counterpartyRating), years);
      const seller =
        own === undefined
          ? tabled
          : percentInput(
              'The seller’s own default factor',
              `${path}.protectionBought.${at}.counterpartyDefaultFactorPercent`,
              own,
            );
      const whileCovered = isWholeLife ? defaultFactor : factorTo(years, exposure, context);
      const joint = line(
        `${label}: joint default factor with the seller of swap ${at + 1}`,
        cite('Table 14'),
        jointDefault(rules, whileCovered, seller),
        { unit: 'ratio' },
      );
      return {
        covered,
        isWholeLife,
        defaults: product(covered, isWholeLife ? joint : sum(joint, difference(defaultFactor, whileCovered))),
      };
    },
  );

  const grossCharge = column(
    'assumed defaults',
    sum(product(bare, defaultFactor), ...layers.map((layer) => layer.defaults)),
  );
  const salvage = column('salvage', exposure.isSenior ? rules.factor('sp.default.salvage') : constant(0), 'ratio');
  const figures = {
    exposure: amount,
    protected: column(
      'protected for its whole life',
      sum(...layers.filter(({ isWholeLife }) => isWholeLife).map(({ covered }) => covered)),
    ),
    defaultFactor,
    grossCharge,
    salvage,
    charge: column('net charge', product(grossCharge, difference(constant(1), salvage))),
  };
  return { id: exposure.id, source: exposure, section: section(EXPOSURE, label, figures) };
}

export type ChargedExposure = ReturnType<typeof creditCharge>;
