import { BOND_CLASSES, classOf, DESIGNATIONS, designationsIn, type Portfolio } from '@ballast/book';
import { atLeastZero, difference, type Figure, line, NONE, product, Rows, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt, isGiven } from '../inputs';
import { modcoLines, netOfModco, type Transfer } from '../modco/lines';
import { pageTotal, rbcOf } from '../page';
import { hasCloFactors, NOT_CLOS } from './bond-factors';
import { bondLadder } from './bond-ladder';
import { cloColumn, thicknessGap } from './lr002-clos';
import type { BondHedging } from './lr014-bond-hedges';
import { sizeFactorLines } from './size-factor';

const NO_HEDGING: BondHedging = { naic1To5: NONE, naic6: NONE, total: NONE, onClos: NONE };

const lr002 = (number: number, label: string, figure: Figure): Figure => line(label, `LR002 line ${number}`, figure);

/** The bonds that are not in a column for CLOs. */
const ordinaryBonds = ({ portfolio, rules }: Context): Portfolio =>
  portfolio.where(hasCloFactors(rules) ? NOT_CLOS : { assetClass: BOND_CLASSES });

/** Lines 1 to 18, and what line 22 starts from. */
function bondLines(context: Context, hedging: BondHedging) {
  const { portfolio, rules } = context;
  const bonds = portfolio.where({ assetClass: BOND_CLASSES });
  const clos = { long: cloColumn(context, 'long'), short: cloColumn(context, 'short') };
  const ladder = (term: keyof typeof clos, title: string, first: number) =>
    bondLadder(
      title,
      'LR002',
      first,
      bonds.where({ term: [term] }),
      rules,
      hasCloFactors(rules) ? clos[term].lines : undefined,
    );
  const longTerm = ladder('long', 'Long-term bonds', 1);
  const shortTerm = ladder('short', 'Short-term bonds', 9);
  const beforeAdjustments = lr002(17, 'Bond RBC before hedging and modco', rbcOf([longTerm.total, shortTerm.total]));
  const ofClos = rbcOf([...clos.long.lines, ...clos.short.lines]);
  // An entered credit does not say what is hedged, so CLOs take what the other bonds cannot.
  const creditOnClos = hedging.total.isEntered
    ? atLeastZero(difference(hedging.total, difference(beforeAdjustments, ofClos)))
    : hedging.onClos;
  return {
    longTerm,
    shortTerm,
    clos,
    hedging,
    beforeAdjustments,
    hedgingCredit: lr002(18, 'Credit for hedging bonds', hedging.total),
    onClos: difference(ofClos, creditOnClos),
    agency: ordinaryBonds(context)
      .where({ backing: ['agency'], designation: designationsIn('1') })
      .total('NAIC 1 agency bonds held'),
  };
}

export type BondLines = ReturnType<typeof bondLines>;

function agencyBondsIn(
  context: Context,
  transfer: Transfer<BondLines>,
  key: 'agencyCeded' | 'agencyAssumed',
  label: string,
) {
  const path = `modco.bonds.${key}` as const;
  if (isGiven(context, path) || !(transfer.isComputed || transfer.isItemized)) return amountAt(context, path, label);
  return line(
    label,
    'LR002 line 22',
    transfer.partOf(({ agency }) => agency),
  );
}

function subjectToSize(context: Context): Portfolio[] {
  const bonds = ordinaryBonds(context);
  const belowNaic1 = DESIGNATIONS.filter((designation) => classOf(designation) !== '1');
  return [bonds.where({ backing: ['none'] }), bonds.where({ backing: ['agency'], designation: belowNaic1 })];
}

export function bondsPage(context: Context, hedging: BondHedging) {
  const own = bondLines(context, hedging);
  const { longTerm, shortTerm, clos, beforeAdjustments, hedgingCredit } = own;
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

  const {
    lines: modco,
    net,
    transfers,
  } = modcoLines(context, 'bonds', {
    own,
    rbcOf: (lines) => difference(lines.beforeAdjustments, lines.hedgingCredit),
    linesOf: (other) => bondLines(other, NO_HEDGING),
  });
  const beforeSizeFactor = lr002(21, 'Bond RBC before the size factor', net);
  const cloRbc = line(
    'RBC on CLOs outside the size factor, after hedging and modco',
    'LR002, the column for CLOs',
    hasCloFactors(context.rules) ? atLeastZero(netOfModco(own, transfers, ({ onClos }) => onClos)) : NONE,
  );

  const agencyCeded = agencyBondsIn(context, transfers.ceded, 'agencyCeded', 'Agency bonds ceded');
  const agencyAssumed = agencyBondsIn(context, transfers.assumed, 'agencyAssumed', 'Agency bonds assumed');
  const agencyCarryingValue = lr002(
    22,
    'Carrying value of non-exempt US agency bonds',
    sum(difference(own.agency, agencyCeded), agencyAssumed),
  );
  const agency = lr002(
    22,
    'RBC of non-exempt US agency bonds',
    product(agencyCarryingValue, context.rules.factor('naic.bond.agency')),
  );

  const subjectToSizeFactor = lr002(
    23,
    'Bond RBC subject to the size factor',
    atLeastZero(difference(beforeSizeFactor, longTerm.exempt.rbc, shortTerm.exempt.rbc, agency, cloRbc)),
  );
  const { issuers, sizeFactor } = sizeFactorLines(subjectToSize(context), context);
  const afterSizeFactor = lr002(26, 'Bond RBC after the size factor', product(subjectToSizeFactor, sizeFactor));
  const total = pageTotal(context, 'bonds', 'Total bond RBC', 'LR002 line 27', sum(agency, afterSizeFactor, cloRbc));

  const page = section('NaicBonds', 'Bonds (LR002)', {
    longTerm,
    shortTerm,
    clos: new Rows('CLOs, under a rule set that has factors for them', [...clos.long.rows, ...clos.short.rows]),
    carryingValue,
    exemptCarryingValue,
    beforeAdjustments,
    hedgingCredit,
    ...modco,
    beforeSizeFactor,
    cloRbc,
    agencyCarryingValue,
    agency,
    subjectToSizeFactor,
    issuers,
    sizeFactor,
    afterSizeFactor,
    total,
    ...thicknessGap(context),
  });
  return { page, own, transfers };
}
