import { BOND_CLASSES, classOf, DESIGNATIONS, designationsIn } from '@ballast/book';
import { atLeastZero, difference, type Figure, line, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { modcoLines, pageTotal, rbcOf } from '../page';
import { bondLadder } from './bond-ladder';
import type { cloAdjustments } from './clo-adjustment';
import { sizeFactorLines } from './size-factor';

const lr002 = (number: number, label: string, figure: Figure): Figure => line(label, `LR002 line ${number}`, figure);

export function bondsPage(context: Context, hedging: Figure, { rows: clos }: ReturnType<typeof cloAdjustments>) {
  const { portfolio, rules } = context;
  const bonds = portfolio.where({ assetClass: BOND_CLASSES });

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
    rbcOf([longTerm.total, shortTerm.total, ...clos.sections]),
  );
  const hedgingCredit = lr002(18, 'Credit for hedging bonds', hedging);
  const { modcoCeded, modcoAssumed, net } = modcoLines(context, 'bonds', 'bonds', 'LR002', 19);
  const beforeSizeFactor = lr002(
    21,
    'Bond RBC before the size factor',
    net(difference(beforeAdjustments, hedgingCredit)),
  );

  const agencyBonds = bonds.where({ backing: ['agency'] });
  const agencyHeld = agencyBonds.where({ designation: designationsIn('1') }).total('NAIC 1 agency bonds held');
  const agencyCeded = amountAt(context, 'modco.bonds.agencyCeded', 'Agency bonds ceded');
  const agencyAssumed = amountAt(context, 'modco.bonds.agencyAssumed', 'Agency bonds assumed');
  const agencyCarryingValue = lr002(
    22,
    'Carrying value of non-exempt US agency bonds',
    sum(difference(agencyHeld, agencyCeded), agencyAssumed),
  );
  const agency = lr002(
    22,
    'RBC of non-exempt US agency bonds',
    product(agencyCarryingValue, rules.factor('naic.bond.agency')),
  );

  const subjectToSizeFactor = lr002(
    23,
    'Bond RBC subject to the size factor',
    atLeastZero(difference(beforeSizeFactor, longTerm.exempt.rbc, shortTerm.exempt.rbc, agency)),
  );
  const agencyBelowNaic1 = agencyBonds.where({
    designation: DESIGNATIONS.filter((designation) => classOf(designation) !== '1'),
  });
  const { issuers, sizeFactor } = sizeFactorLines([bonds.where({ backing: ['none'] }), agencyBelowNaic1], context);
  const afterSizeFactor = lr002(26, 'Bond RBC after the size factor', product(subjectToSizeFactor, sizeFactor));
  const total = pageTotal(context, 'bonds', 'Total bond RBC', 'LR002 line 27', sum(agency, afterSizeFactor));

  return section('NaicBonds', 'Bonds (LR002)', {
    longTerm,
    shortTerm,
    clos,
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
