import { classOf, DESIGNATIONS, type NaicClass, type Portfolio } from '@ballast/book';
import { counted, difference, type Figure, line, product, Rows, section } from '@ballast/core';
import type { Context } from '../page';
import { bondFactor, hasCloFactors, isThin, JUNIOR_CLO, slug } from './bond-factors';

const SOURCE = 'LR002 as proposed in 2026-12-IRE';
const ROW = {
  name: 'NaicCloAdjustment',
  description: 'What CLO factors add to, or take from, the charge on CLOs as ordinary bonds.',
  members: {
    carryingValue: 'Book/adjusted carrying value.',
    factor: 'The change in the factor.',
    rbc: 'The change in RBC, before tax.',
  },
};

function warnOfGaps(clos: Portfolio, { warn, rules }: Context): void {
  if (!clos.holdings.length) {
    warn({
      code: 'NO_CLOS',
      message: `Rule set ${rules.id} has factors for CLOs, but no holding has "assetClass: clo".`,
    });
  }
  const untold = clos
    .where({ designation: JUNIOR_CLO })
    .holdings.filter(
      (clo) => clo.broadlySyndicated !== false && !(clo.broadlySyndicated && clo.trancheThicknessPercent),
    );
  if (untold.length) {
    const message = `No thin-tranche surcharge was put on ${counted(untold.length, 'CLO')} at 2.C or below without broadlySyndicated and trancheThicknessPercent.`;
    warn({ code: 'CLO_DETAILS_MISSING', message });
  }
}

/** CLOs stay on lines 1 to 16, so that those tie to the statement. Their own factors apply here, as a difference. */
export function cloAdjustments(context: Context) {
  const { portfolio, rules } = context;
  const clos = portfolio.where({ assetClass: ['clo'], backing: ['agency', 'none'] });
  const row = (id: string, label: string, naicClass: NaicClass, held: Portfolio, change: Figure) => {
    const carryingValue = line(`${label}: carrying value`, SOURCE, held.total(label));
    const factor = line(`${label}: change in factor`, SOURCE, change);
    return {
      id,
      naicClass,
      section: section(ROW, label, {
        carryingValue,
        factor,
        rbc: line(`${label}: change in RBC`, SOURCE, product(carryingValue, factor)),
      }),
    };
  };

  if (hasCloFactors(rules)) warnOfGaps(clos, context);
  const designations = hasCloFactors(rules)
    ? DESIGNATIONS.filter((designation) => clos.distinct('designation').includes(designation))
    : [];
  const rows = designations.flatMap((designation) => {
    const held = clos.where({ designation: [designation] });
    const thin = held.where({
      broadlySyndicated: [true],
      trancheThicknessPercent: held.distinct('trancheThicknessPercent').filter((percent) => isThin(rules, percent)),
    });
    const change = difference(bondFactor(rules, designation, 'clo'), bondFactor(rules, designation));
    const own = row(`naic${slug(designation)}`, `CLOs, NAIC ${designation}`, classOf(designation), held, change);
    if (!JUNIOR_CLO.includes(designation) || !thin.hasValue) return own;
    return [
      own,
      row(
        `thin${slug(designation)}`,
        `Thin CLO tranches, NAIC ${designation}`,
        classOf(designation),
        thin,
        rules.factor('naic.clo.thinSurcharge'),
      ),
    ];
  });
  return {
    rows: new Rows('Adjustments for CLOs, under a rule set that has factors for them', rows),
    ofClass: (naicClass: NaicClass): Figure[] =>
      rows.filter((candidate) => candidate.naicClass === naicClass).map(({ section: { rbc } }) => rbc),
  };
}
