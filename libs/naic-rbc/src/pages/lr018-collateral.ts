import { ASSET_CLASSES, type AssetClass, BOND_CLASSES, TAX_CREDIT_CLASSES } from '@ballast/book';
import { line, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { assetLine, pageTotal, rbcOf } from '../page';
import { bondLadder } from './bond-ladder';
import { classLadder } from './class-ladder';
import { publicStockFactor } from './stock-factors';

const SCHEDULE_BA: readonly AssetClass[] = [
  'baMortgage',
  'baRealEstate',
  ...TAX_CREDIT_CLASSES,
  'baBond',
  'baPreferredStock',
  'surplusNote',
  'capitalNote',
  'baCommonStock',
  'baAffiliatedStock',
  'baAffiliatedInsurerStock',
  'collateralLoan',
  'workingCapitalNote',
  'residualTranche',
  'baOther',
];
const WITH_OWN_LINE: readonly AssetClass[] = [
  ...BOND_CLASSES,
  'preferredStock',
  'commonStock',
  'privateCommonStock',
  ...SCHEDULE_BA,
];
const OTHER = ASSET_CLASSES.filter((assetClass) => !WITH_OWN_LINE.includes(assetClass));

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
  const publicStock = collateral.where({ assetClass: ['commonStock'] });
  const others = {
    commonStock: assetLine(
      'Collateral public common stock',
      'LR018 line 16',
      publicStock,
      publicStockFactor(publicStock, undefined, 'LR018 line 16', context),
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
