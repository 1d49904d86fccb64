import { classOf, type Designation, DESIGNATIONS, type NaicClass, type Portfolio } from '@ballast/book';
import { counted, difference, type Figure, line, product, Rows, section } from '@ballast/core';
import type { Context } from '../context';
import { slug } from '../rules/factor-keys';
import { bondFactor, hasCloFactors, isThin, JUNIOR_CLO } from './bond-factors';

const SOURCE = 'LR002 as proposed in 2026-12-IRE';
const ROW = {
  name: 'NaicCloAdjustment',
  description: 'What CLO factors add to, or subtract from, the charge on CLOs as ordinary bonds.',
  members: {
    carryingValue: 'Book/adjusted carrying value.',
    factor: 'The change in the factor.',
    rbc: 'The change in RBC, before tax.',
  },
};

function warnOfGaps(clos: Portfolio, { warn, rules }: Context): void {
  if (!clos.size) {
    warn({
      code: 'NO_CLOS',
      message: `Rule set ${rules.id} has factors for CLOs, but no holding has "assetClass: clo".`,
    });
  }
  const junior = clos.where({ designation: JUNIOR_CLO });
  const incomplete =
    junior.where({ broadlySyndicated: [null] }).size +
    junior.where({ broadlySyndicated: [true], trancheThicknessPercent: [null] }).size;
  if (incomplete) {
    const message = `No thin-tranche surcharge was applied to ${counted(incomplete, 'CLO')} at 2.C or below without broadlySyndicated and trancheThicknessPercent.`;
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

  const rowsOf = (designation: Designation) => {
    const held = clos.where({ designation: [designation] });
    const thin = held.where({
      broadlySyndicated: [true],
      trancheThicknessPercent: held.distinct('trancheThicknessPercent').filter((percent) => isThin(rules, percent)),
    });
    const change = difference(bondFactor(rules, designation, 'clo'), bondFactor(rules, designation));
    const own = row(`naic${slug(designation)}`, `CLOs, NAIC ${designation}`, classOf(designation), held, change);
    if (!JUNIOR_CLO.includes(designation) || !thin.hasValue) return [own];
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
  };

  const rows: ReturnType<typeof rowsOf> = [];
  if (hasCloFactors(rules)) {
    warnOfGaps(clos, context);
    const designations = clos.distinct('designation');
    rows.push(...DESIGNATIONS.filter((designation) => designations.includes(designation)).flatMap(rowsOf));
  }
  return {
    rows: new Rows('Adjustments for CLOs, under a rule set that has factors for them', rows),
    ofClass: (naicClass: NaicClass): Figure[] =>
      rows.filter((candidate) => candidate.naicClass === naicClass).map(({ section: { rbc } }) => rbc),
  };
}
