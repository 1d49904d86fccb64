import { ASSET_CLASSES, BOND_CLASSES, isBond } from '@ballast/book';
import { line, section, sum } from '@ballast/core';
import { assetLine, type Context, pageTotal, rbcOf } from '../page';
import { bondLadder } from './bond-ladder';
import { classLadder } from './class-ladder';
import { publicStockFactor } from './stock-factors';

const STOCK = ['commonStock', 'privateCommonStock'] as const;
const SCHEDULE_BA = ASSET_CLASSES.filter((name) =>
  /^ba[A-Z]|Lihtc$|^(surplus|capital|workingCapital)Note$|^(collateralLoan|residualTranche)$/.test(name),
);
const OTHER = ASSET_CLASSES.filter(
  (name) => !isBond(name) && !['preferredStock', ...STOCK, ...SCHEDULE_BA].includes(name),
);

export function collateralPage(context: Context) {
  const { collateral, rules } = context;
  const bonds = bondLadder('Collateral bonds', 'LR018', 1, collateral.where({ assetClass: BOND_CLASSES }), rules);
  const preferredStock = classLadder(
    'Collateral preferred stock',
    (step) => `LR018 line ${step + 8}`,
    collateral.where({ assetClass: ['preferredStock'] }),
    rules,
    'preferred',
  );
  const listed = collateral.where({ assetClass: ['commonStock'] });
  const others = {
    commonStock: assetLine(
      'Collateral public common stock',
      'LR018 line 16',
      listed,
      publicStockFactor(listed, undefined, 'LR018 line 16', context),
    ),
    privateCommonStock: assetLine(
      'Collateral private common stock',
      'LR018 line 16',
      collateral.where({ assetClass: ['privateCommonStock'] }),
      rules.factor('naic.asset.privateCommonStock'),
    ),
    scheduleBa: assetLine(
      'Collateral Schedule BA assets',
      'LR018 line 17',
      collateral.where({ assetClass: SCHEDULE_BA }),
      rules.factor('naic.collateral.scheduleBa'),
    ),
    other: assetLine(
      'Other collateral',
      'LR018 line 18',
      collateral.where({ assetClass: OTHER }),
      rules.factor('naic.collateral.other'),
    ),
  };
  const lines = [bonds.total, preferredStock.total, ...Object.values(others)];
  return section('NaicCollateral', 'Off-balance-sheet collateral (LR018)', {
    bonds,
    preferredStock,
    ...others,
    carryingValue: line(
      'Carrying value of off-balance-sheet collateral',
      'LR018 line 19',
      sum(...lines.map(({ carryingValue }) => carryingValue)),
    ),
    total: pageTotal(context, 'collateral', 'Total RBC on off-balance-sheet collateral', 'LR018 line 19', rbcOf(lines)),
  });
}
