import { type AssetClass, designationsIn } from '@ballast/book';
import { section, sum } from '@ballast/core';
import type { Context } from '../context';
import { assetLine, classLines, modcoLines, pageTotal, rbcOf, unplaced } from '../page';
import { classLadder } from './class-ladder';

export function otherLongTermAssetsPage(context: Context) {
  const { portfolio, rules } = context;
  const charge = classLines(context);
  const ladder = (assetClass: AssetClass, title: string, source: (step: number) => string) =>
    classLadder(title, source, portfolio.where({ assetClass: [assetClass] }), rules, 'baFixedIncome');

  const bonds = ladder('baBond', 'Schedule BA bonds', (step) => `LR008 line ${step + 1}`);
  const onBonds = modcoLines(context, 'baBonds', 'Schedule BA bonds', 'LR008', 9);
  const preferredStock = ladder(
    'baPreferredStock',
    'Schedule BA preferred stock',
    (step) => `LR008 line ${step === 1 ? 12.3 : step + 11}`,
  );
  const onPreferred = modcoLines(context, 'baPreferredStock', 'Schedule BA preferred stock', 'LR008', 19);
  const surplusNotes = ladder('surplusNote', 'Rated surplus notes', () => 'LR008 line 31');
  const capitalNotes = ladder('capitalNote', 'Rated capital notes', () => 'LR008 line 41');

  const notes = portfolio.where({ assetClass: ['workingCapitalNote'] });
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
    collateralLoans: charge('collateralLoan', 'Collateral loans', 'LR008 line 50'),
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
  const { net, ...modco } = modcoLines(context, 'baOther', 'other Schedule BA assets', 'LR008', 54);

  const computed = sum(
    onBonds.net(bonds.total.rbc),
    onPreferred.net(preferredStock.total.rbc),
    net(rbcOf([surplusNotes.total, capitalNotes.total, ...Object.values(others), ...ineligible])),
  );
  return section('NaicOtherLongTermAssets', 'Other long-term assets (LR008)', {
    bonds,
    preferredStock,
    surplusNotes,
    capitalNotes,
    ...others,
    bondModcoCeded: onBonds.modcoCeded,
    bondModcoAssumed: onBonds.modcoAssumed,
    preferredModcoCeded: onPreferred.modcoCeded,
    preferredModcoAssumed: onPreferred.modcoAssumed,
    ...modco,
    total: pageTotal(context, 'otherLongTermAssets', 'Total RBC on other long-term assets', 'LR008', computed),
  });
}
