import { classOf, type Designation, DESIGNATIONS, type Holding, type NaicClass, type Portfolio } from '@ballast/book';
import { type Figure, line, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { assumedByHolding, retained } from '../modco/basis';
import { type Charged, unplaced } from '../page';
import { type NaicRules, slug } from '../rules/factor-keys';
import { signedDollars } from '../statement-amounts';
import { bondFactor, hasCloFactors, isThin, JUNIOR_CLO, NO_DESIGNATION, surchargeOn } from './bond-factors';

const SOURCE = 'LR002, the column for CLOs';
const ROW = {
  name: 'NaicCloAdjustment',
  description: 'CLOs of one designation, or the surcharge on those of them that are thin.',
  members: {
    carryingValue: 'Book/adjusted carrying value.',
    factor: 'The factor or the surcharge, before tax.',
    rbc: 'The RBC requirement, before tax.',
  },
};

const closIn = (portfolio: Portfolio, rules: NaicRules): Portfolio =>
  portfolio.where({ assetClass: hasCloFactors(rules) ? ['clo'] : [], backing: ['agency', 'none'] });

const thinOnes = (clos: Portfolio, rules: NaicRules): Portfolio =>
  clos.where({
    trancheThicknessPercent: clos.distinct('trancheThicknessPercent').filter((percent) => isThin(rules, percent)),
  });

function row(id: string, label: string, held: Portfolio, factor: Figure) {
  const carryingValue = line(`${label}: carrying value`, SOURCE, held.total(label));
  const rbc = line(`${label}: RBC`, SOURCE, product(carryingValue, factor));
  return { id, section: section(ROW, label, { carryingValue, factor, rbc }) };
}

/** The long-term or the short-term CLOs, by designation. There are none under a rule set without factors for them. */
export function cloColumn({ portfolio, rules }: Context, term: Holding['term']) {
  const clos = closIn(portfolio, rules).where({ term: [term] });
  const [suffix, title] = term === 'short' ? ['ShortTerm', 'Short-term CLOs'] : ['', 'CLOs'];
  const designations = clos.distinct('designation');

  const steps = DESIGNATIONS.filter((designation) => designations.includes(designation)).map((designation) => {
    const held = clos.where({ designation: [designation] });
    const thin = thinOnes(held.where({ broadlySyndicated: [true] }), rules);
    const [id, label] = [slug(designation) + suffix, `${title}, NAIC ${designation}`];
    const rows = [row(`naic${id}`, label, held, bondFactor(rules, designation, 'clo'))];
    if (JUNIOR_CLO.includes(designation) && thin.hasValue)
      rows.push(row(`thin${id}`, `${label}, surcharge on thin tranches`, thin, surchargeOn(rules, designation)));
    const carryingValue = sum(...rows.slice(0, 1).map((one) => one.section.carryingValue));
    return { naicClass: classOf(designation), rows, carryingValue, rbc: sum(...rows.map((one) => one.section.rbc)) };
  });
  const lines: Charged[] = [
    ...steps,
    ...unplaced(clos.where({ designation: [null] }), `${title} without a designation`, NO_DESIGNATION),
  ];
  return {
    rows: steps.flatMap(({ rows }) => rows),
    lines,
    ofClass: (naicClass: NaicClass): Figure[] =>
      steps.filter((step) => step.naicClass === naicClass).map(({ rbc }) => rbc),
  };
}

/** The CLOs that would take the surcharge if the facts that the holdings lack went against them. */
export function thicknessGap(context: Context) {
  const { portfolio, rules, warn } = context;
  const charged = [retained(context, 'bonds'), ...assumedByHolding(context, 'bonds')];
  const clos = charged.map((held) => closIn(held, rules)).filter(({ size }) => size);
  const inDoubt = (designation: Designation) => {
    const parts = clos
      .map((held) => held.where({ designation: [designation] }))
      .flatMap((held) => [
        held.where({ broadlySyndicated: [null, true], trancheThicknessPercent: [null] }),
        thinOnes(held.where({ broadlySyndicated: [null] }), rules),
      ])
      .filter(({ hasValue }) => hasValue);
    const amount = sum(...parts.map((part) => part.total(`CLOs that may be thin, NAIC ${designation}`)));
    return parts.length ? [{ amount, surcharge: product(amount, surchargeOn(rules, designation)) }] : [];
  };
  const gaps = clos.length ? JUNIOR_CLO.flatMap(inDoubt) : [];
  const closWithoutThickness = line(
    'CLOs at 2.C or below not known to be thick or middle-market',
    SOURCE,
    sum(...gaps.map(({ amount }) => amount)),
  );
  const possibleSurcharge = line(
    'The most that the surcharge on thin tranches could add',
    SOURCE,
    sum(...gaps.map(({ surcharge }) => surcharge)),
  );

  if (gaps.length && closWithoutThickness.value && possibleSurcharge.value)
    warn({
      code: 'CLO_DETAILS_MISSING',
      message: `${signedDollars(closWithoutThickness.value)} of CLOs at 2.C or below lack trancheThicknessPercent or broadlySyndicated, so they took no surcharge. If all are thin and broadly syndicated, it adds ${signedDollars(possibleSurcharge.value)} of RBC, before tax and any share ceded.`,
    });
  if (clos.some((held) => held.where({ classedBy: ['name'] }).hasValue))
    warn({
      code: 'CLO_DETAILS_MISSING',
      message:
        'Some CLOs were recognized by name alone. Any whose name does not show it are charged as other bonds, so give assetClass or the Schedule D line.',
    });
  if (
    hasCloFactors(rules) &&
    !clos.length &&
    !closIn(portfolio, rules).size &&
    portfolio.where({ assetClass: ['bond', 'abs'] }).hasValue
  )
    warn({
      code: 'NO_CLOS',
      message: `Rule set ${rules.id} has factors for CLOs, but no holding has "assetClass: clo". Any among the other bonds are charged as those are.`,
    });
  return { closWithoutThickness, possibleSurcharge };
}
