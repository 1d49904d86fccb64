import { categoryOf, isInvestmentGrade } from '@ballast/book';
import {
  atLeastZero,
  constant,
  counted,
  difference,
  type Figure,
  ifBelow,
  type IsoDate,
  line,
  min,
  missing,
  product,
  quoted,
  quotient,
  section,
  sum,
} from '@ballast/core';
import { creditFactor, jointDefault } from '@ballast/credit';
import { type BookContext, cite } from './book-context';
import { type Exposure, type Protection, yearsDown } from './exposures';

const EXPOSURE = {
  name: 'FpcCreditExposure',
  description:
    'Holdings of one rating and maturity range, one swap sold, or one counterparty. Its id is its position, from 1.',
  members: {
    exposure: 'The par, notional or net amount.',
    protected: 'The part that protection covers for its whole life.',
    defaultFactor: 'The gross cumulative default factor, without protection.',
    grossCharge: 'The assumed defaults, after protection.',
    salvage: 'The share that is recovered.',
    charge: 'The net expected loss.',
  },
};

/** The exposure's default factor over its first years. A stated factor is spread over the years as the table's is. */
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

interface Cover extends Protection {
  readonly years?: number;
  readonly isWholeLife: boolean;
}

function lastsWholeLife(swapMaturity: IsoDate, { maturity, years }: Exposure, asOf: IsoDate): boolean {
  if (swapMaturity <= asOf) return false;
  if (maturity !== undefined && swapMaturity >= maturity) return true;
  return years !== undefined && yearsDown(asOf, swapMaturity) >= years;
}

/** The swaps that count, longest first, each with the years that it covers. */
function covers(exposure: Exposure, { asOf, warn }: BookContext): Cover[] {
  const longestFirst = exposure.protection.toSorted((a, b) =>
    b.swap.values.maturity.localeCompare(a.swap.values.maturity),
  );
  const credited: Cover[] = [];
  for (const bought of longestFirst) {
    const { holding, maturity, counterpartyRating } = bought.swap.values;
    const say = (code: string, text: string): void =>
      warn({ code, message: `The protection on ${quoted(holding)} ${text}.`, column: bought.swap.path });
    const years = yearsDown(asOf, maturity);

    if (!isInvestmentGrade(counterpartyRating)) {
      say('HEDGE_NOT_CREDITED', 'is ignored: its seller is rated below BBB');
    } else if (lastsWholeLife(maturity, exposure, asOf)) {
      credited.push({ ...bought, isWholeLife: true, years: exposure.years });
    } else if (years === 0) {
      say('HEDGE_NOT_CREDITED', 'is ignored: it covers less than a year');
    } else {
      say(
        'HEDGE_PARTLY_CREDITED',
        `ends before the exposure does, so it counts for ${counted(years, 'whole year')} and not against concentration`,
      );
      credited.push({ ...bought, isWholeLife: false, years });
    }
  }
  return credited;
}

function sellerFactor({ swap, years }: Cover, { label }: Exposure, { defaults }: BookContext): Figure {
  const own = swap.optionalPercent('counterpartyDefaultFactorPercent', 'The seller’s own default factor');
  if (own) return own;
  if (years === undefined) return missing('Seller', `${label} has no maturity.`, 'ratio');
  return defaults.cumulative(categoryOf(swap.values.counterpartyRating), years);
}

/** The expected loss on one exposure. Where protection falls short in amount or tenor, the residual bears the issuer's own factor. */
export function creditCharge(exposure: Exposure, table: string, context: BookContext) {
  const { rules } = context;
  const { label } = exposure;
  const column = (name: string, figure: Figure, unit?: Figure['unit']): Figure =>
    line(`${label}: ${name}`, cite(table), figure, unit && { unit });
  const amount = column('exposure', exposure.amount);
  const defaultFactor = column('default factor', factorTo(exposure.years, exposure, context), 'ratio');

  let unprotected = amount;
  const layers = covers(exposure, context).map((cover) => {
    const { at, swap, years, isWholeLife } = cover;
    const covered = column(
      `covered by swap ${at + 1}`,
      atLeastZero(min(unprotected, swap.input('notional', 'Notional'))),
    );
    unprotected = difference(unprotected, covered);
    const seller = sellerFactor(cover, exposure, context);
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
  });

  const grossCharge = column(
    'assumed defaults',
    sum(product(unprotected, defaultFactor), ...layers.map((layer) => layer.defaults)),
  );
  const salvage = column(
    'salvage',
    exposure.isSenior ? creditFactor(rules, 'sp.default.salvage') : constant(0),
    'ratio',
  );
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
