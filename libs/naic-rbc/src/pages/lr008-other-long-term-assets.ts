import { type AssetClass, designationsIn } from '@ballast/book';
import { difference, line, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { collateralLoans, heldOfClass } from '../held';
import { withModco } from '../modco/lines';
import { assetLine, classLines, pageTotal, rbcOf, unplaced } from '../page';
import { classLadder } from './class-ladder';

const ladderOf = (
  { portfolio, rules }: Context,
  assetClass: AssetClass,
  title: string,
  source: (step: number) => string,
) => classLadder(title, source, heldOfClass(portfolio, assetClass), rules, 'baFixedIncome');

function bondLines(context: Context) {
  const ladder = ladderOf(context, 'baBond', 'Schedule BA bonds', (step) => `LR008 line ${step + 1}`);
  return { ladder, rbc: ladder.total.rbc };
}

function preferredStockLines(context: Context) {
  const source = (step: number): string => `LR008 line ${step === 1 ? 12.3 : step + 11}`;
  const ladder = ladderOf(context, 'baPreferredStock', 'Schedule BA preferred stock', source);
  return { ladder, rbc: ladder.total.rbc };
}

function otherLines(context: Context) {
  const { portfolio, rules } = context;
  const charge = classLines(context);
  const surplusNotes = ladderOf(context, 'surplusNote', 'Rated surplus notes', () => 'LR008 line 31');
  const capitalNotes = ladderOf(context, 'capitalNote', 'Rated capital notes', () => 'LR008 line 41');

  const notes = heldOfClass(portfolio, 'workingCapitalNote');
  const note = (naicClass: '1' | '2') =>
    assetLine(
      `Working capital finance notes, NAIC ${naicClass}`,
      `LR008 line 51.${naicClass}`,
      notes.where({ designation: designationsIn(naicClass) }),
      rules.factor(`naic.workingCapitalNote.${naicClass}`),
    );
  const others = {
    commonStock: charge('baCommonStock', 'Schedule BA unaffiliated common stock', 'LR008 line 47'),
    affiliatedInsurerStock: charge(
      'baAffiliatedInsurerStock',
      'Schedule BA affiliated common stock in C-1o',
      'LR008 line 48.3',
    ),
    affiliatedStock: charge('baAffiliatedStock', 'Schedule BA affiliated common stock in C-1cs', 'LR008 line 49.2'),
    collateralLoans: assetLine(
      'Collateral loans',
      'LR008 line 50',
      collateralLoans(portfolio, rules).plain,
      rules.factor('naic.asset.collateralLoan'),
    ),
    workingCapitalNotes1: note('1'),
    workingCapitalNotes2: note('2'),
    residualTranches: charge('residualTranche', 'Residual tranches', 'LR008 line 52.3'),
    other: charge('baOther', 'Other Schedule BA assets', 'LR008 line 52.3'),
  };
  const lowerNotes = notes.where({ designation: [null, ...(['3', '4', '5', '6'] as const).flatMap(designationsIn)] });
  const ineligible = unplaced(
    lowerNotes,
    'Other working capital finance notes',
    'Some working capital finance notes are not NAIC 1 or 2.',
  );

  const residualsInC1cs = line(
    'Residual tranches: RBC in C-1cs',
    'LR008 line 52.3',
    product(others.residualTranches.rbc, rules.factor('naic.residualTranche.inC1cs')),
  );
  return {
    members: { surplusNotes, capitalNotes, ...others, residualsInC1cs },
    residualsInC1o: difference(others.residualTranches.rbc, residualsInC1cs),
    rbc: rbcOf([surplusNotes.total, capitalNotes.total, ...Object.values(others), ...ineligible]),
  };
}

export function otherLongTermAssetsPage(context: Context) {
  const bonds = withModco(context, 'baBonds', bondLines);
  const preferredStock = withModco(context, 'baPreferredStock', preferredStockLines);
  const others = withModco(context, 'baOther', otherLines);
  const computed = sum(bonds.net, preferredStock.net, others.net);
  const page = section('NaicOtherLongTermAssets', 'Other long-term assets (LR008)', {
    bonds: bonds.own.ladder,
    preferredStock: preferredStock.own.ladder,
    ...others.own.members,
    bondModcoCeded: bonds.lines.modcoCeded,
    bondModcoAssumed: bonds.lines.modcoAssumed,
    preferredModcoCeded: preferredStock.lines.modcoCeded,
    preferredModcoAssumed: preferredStock.lines.modcoAssumed,
    ...others.lines,
    total: pageTotal(context, 'otherLongTermAssets', 'Total RBC on other long-term assets', 'LR008', computed),
  });
  return { page, bonds, preferredStock, others };
}
