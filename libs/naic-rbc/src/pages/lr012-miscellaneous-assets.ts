import { line, section } from '@ballast/core';
import type { Context } from '../context';
import { classLines, modcoLines, pageTotal, rbcOf } from '../page';
import { classLadder } from './class-ladder';

export function miscellaneousAssetsPage(context: Context) {
  const charge = classLines(context);
  const lines = {
    cash: charge('cash', 'Cash, and short-term investments that are not bonds', 'LR012 line 7'),
    policyLoans: charge('policyLoan', 'Policy loans', 'LR012 line 7'),
    premiumNotes: charge('premiumNote', 'Premium notes', 'LR012 line 7'),
    securitiesReceivable: charge('securitiesReceivable', 'Receivable for securities', 'LR012 line 7'),
    writeIns: charge('writeIn', 'Write-ins for invested assets', 'LR012 line 7'),
  };
  const beforeDerivatives = line(
    'RBC on miscellaneous assets other than derivatives',
    'LR012 line 7',
    rbcOf(Object.values(lines)),
  );
  const clearedDerivatives = charge(
    'clearedDerivative',
    'Cleared and exchange-traded derivatives, and collateral',
    'LR012 lines 8 to 10',
  );
  const overTheCounter = context.portfolio.where({ assetClass: ['otcDerivative'] });
  const otcDerivatives = classLadder(
    'OTC derivatives',
    (step) => (step < 7 ? `LR012 line ${step + 10}` : 'LR012 lines 11 to 16'),
    overTheCounter,
    context.rules,
    'otcDerivative',
  );
  const { net, ...modco } = modcoLines(context, 'miscellaneousAssets', 'miscellaneous assets', 'LR012', 19);
  const total = pageTotal(
    context,
    'miscellaneousAssets',
    'Total RBC on miscellaneous assets',
    'LR012',
    net(rbcOf([{ rbc: beforeDerivatives }, clearedDerivatives, otcDerivatives.total])),
  );
  return section('NaicMiscellaneousAssets', 'Miscellaneous assets (LR012)', {
    ...lines,
    clearedDerivatives,
    otcDerivatives,
    beforeDerivatives,
    ...modco,
    total,
  });
}
