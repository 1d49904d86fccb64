import { difference, type Figure, line, section } from '@ballast/core';
import type { Context } from '../context';
import { assetLine, classLines, modcoLines, pageTotal, rbcOf } from '../page';
import { classLadder } from './class-ladder';
import type { StockFactors } from './stock-factors';

export function preferredStockPage(context: Context) {
  const held = context.portfolio.where({ assetClass: ['preferredStock'] });
  const unaffiliated = classLadder('Preferred stock', (step) => `LR005 line ${step}`, held, context.rules, 'preferred');
  const { net, ...modco } = modcoLines(context, 'preferredStock', 'preferred stock', 'LR005', 8);
  const total = pageTotal(context, 'preferredStock', 'Total preferred stock RBC', 'LR005', net(unaffiliated.total.rbc));
  return section('NaicPreferredStock', 'Unaffiliated preferred stock (LR005)', { unaffiliated, ...modco, total });
}

export function commonStockPage(context: Context, factorOf: StockFactors, hedging: Figure) {
  const charge = classLines(context);
  const lines = {
    moneyMarketFunds: charge('moneyMarketFund', 'Money market funds', 'LR005 line 17'),
    fhlb: charge('fhlbStock', 'Federal Home Loan Bank stock', 'LR005 line 17'),
    private: charge('privateCommonStock', 'Private common stock', 'LR005 line 17'),
    public: assetLine(
      'Public common stock',
      'LR005 line 17',
      context.portfolio.where({ assetClass: ['commonStock'] }),
      factorOf('commonStock'),
    ),
  };
  const beforeAdjustments = line(
    'Common stock RBC before hedging and modco',
    'LR005 line 17',
    rbcOf(Object.values(lines)),
  );
  const hedgingCredit = line('Credit for hedging common stock', 'LR005 line 18', hedging);
  const { net, ...modco } = modcoLines(context, 'commonStock', 'common stock', 'LR005', 19);
  const total = pageTotal(
    context,
    'commonStock',
    'Total common stock RBC',
    'LR005',
    net(difference(beforeAdjustments, hedgingCredit)),
  );
  return section('NaicCommonStock', 'Unaffiliated common stock (LR005)', {
    ...lines,
    beforeAdjustments,
    hedgingCredit,
    ...modco,
    total,
  });
}
