import {
  BOND_CLASSES,
  classOf,
  DESIGNATIONS,
  designationsIn,
  difference,
  type Figure,
  input,
  line,
  product,
  section,
  sum,
} from '@ballast/core';
import type { Context } from '../page';
import { bondLadder } from './bond-ladder';
import { sizeFactorLines } from './size-factor';

const lr002 = (number: number, label: string, figure: Figure): Figure => line(label, `LR002 line ${number}`, figure);

export function bondsPage(context: Context, hedging: Figure) {
  const { portfolio, naic, rules } = context;
  const bonds = portfolio.where({ assetClass: BOND_CLASSES });
  const modco = (name: keyof NonNullable<NonNullable<typeof naic.modco>['bonds']>, label: string): Figure =>
    input(label, `naic.modco.bonds.${name}`, naic.modco?.bonds?.[name]);

  const longTerm = bondLadder('Long-term bonds', 'LR002', 1, bonds.where({ term: ['long'] }), rules);
  const shortTerm = bondLadder('Short-term bonds', 'LR002', 9, bonds.where({ term: ['short'] }), rules);
  const carryingValue = lr002(
    17,
    'Carrying value of all bonds',
    sum(longTerm.total.carryingValue, shortTerm.total.carryingValue),
  );
  const exemptCarryingValue = line(
    'Carrying value of exempt bonds',
    'LR002 lines 1 and 9',
    sum(longTerm.exempt.carryingValue, shortTerm.exempt.carryingValue),
  );

  const beforeAdjustments = lr002(
    17,
    'Bond RBC before hedging and modco',
    sum(longTerm.total.rbc, shortTerm.total.rbc),
  );
  const hedgingCredit = lr002(18, 'Credit for hedging', hedging);
  const modcoCeded = lr002(19, 'Reduction for modco and funds withheld ceded', modco('rbcCeded', 'RBC ceded'));
  const modcoAssumed = lr002(20, 'Increase for modco and funds withheld assumed', modco('rbcAssumed', 'RBC assumed'));
  const beforeSizeFactor = lr002(
    21,
    'Bond RBC before the size factor',
    sum(difference(beforeAdjustments, hedgingCredit, modcoCeded), modcoAssumed),
  );

  const agencyBonds = bonds.where({ backing: ['agency'] });
  const agencyHeld = agencyBonds.where({ designation: designationsIn('1') }).total('NAIC 1 agency bonds held');
  const agencyCarryingValue = lr002(
    22,
    'Carrying value of non-exempt US agency bonds',
    sum(
      difference(agencyHeld, modco('agencyCeded', 'Agency bonds ceded')),
      modco('agencyAssumed', 'Agency bonds assumed'),
    ),
  );
  const agency = lr002(
    22,
    'RBC of non-exempt US agency bonds',
    product(agencyCarryingValue, rules.factor('naic.bond.agency')),
  );

  const subjectToSizeFactor = lr002(
    23,
    'Bond RBC subject to the size factor',
    difference(beforeSizeFactor, longTerm.exempt.rbc, shortTerm.exempt.rbc, agency),
  );
  const agencyBelowNaic1 = agencyBonds.where({
    designation: DESIGNATIONS.filter((designation) => classOf(designation) !== '1'),
  });
  const { issuers, sizeFactor } = sizeFactorLines([bonds.where({ backing: ['none'] }), agencyBelowNaic1], context);
  const afterSizeFactor = lr002(26, 'Bond RBC after the size factor', product(subjectToSizeFactor, sizeFactor));
  const total = lr002(27, 'Total bond RBC', sum(agency, afterSizeFactor));

  return section('NaicBonds', 'Bonds (LR002)', {
    longTerm,
    shortTerm,
    carryingValue,
    exemptCarryingValue,
    beforeAdjustments,
    hedgingCredit,
    modcoCeded,
    modcoAssumed,
    beforeSizeFactor,
    agencyCarryingValue,
    agency,
    subjectToSizeFactor,
    issuers,
    sizeFactor,
    afterSizeFactor,
    total,
  });
}
