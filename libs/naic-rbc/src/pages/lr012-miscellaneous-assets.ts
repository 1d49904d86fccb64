import { line, section } from '@ballast/core';
import type { Context } from '../context';
import { withModco } from '../modco/lines';
import { classLines, pageTotal, rbcOf } from '../page';
import { classLadder } from './class-ladder';

function miscellaneousLines(context: Context) {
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
  return {
    members: { ...lines, clearedDerivatives, otcDerivatives, beforeDerivatives },
    rbc: rbcOf([{ rbc: beforeDerivatives }, clearedDerivatives, otcDerivatives.total]),
  };
}

export function miscellaneousAssetsPage(context: Context) {
  const { own, lines, net, transfers } = withModco(context, 'miscellaneousAssets', miscellaneousLines);
  const page = section('NaicMiscellaneousAssets', 'Miscellaneous assets (LR012)', {
    ...own.members,
    ...lines,
    total: pageTotal(context, 'miscellaneousAssets', 'Total RBC on miscellaneous assets', 'LR012', net),
  });
  return { page, own, transfers };
}
