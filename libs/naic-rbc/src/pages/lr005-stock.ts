import { difference, type Figure, line, NONE, section } from '@ballast/core';
import type { Context } from '../context';
import { heldOfClass } from '../held';
import { modcoLines, withModco } from '../modco/lines';
import { assetLine, classLines, pageTotal, rbcOf } from '../page';
import { classLadder } from './class-ladder';
import { type StockFactors, stockFactors } from './stock-factors';

function preferredStockLines({ portfolio, rules }: Context) {
  const held = heldOfClass(portfolio, 'preferredStock');
  const ladder = classLadder('Preferred stock', (step) => `LR005 line ${step}`, held, rules, 'preferred');
  return { ladder, rbc: ladder.total.rbc };
}

export function preferredStockPage(context: Context) {
  const { own, lines, net, transfers } = withModco(context, 'preferredStock', preferredStockLines);
  const page = section('NaicPreferredStock', 'Unaffiliated preferred stock (LR005)', {
    unaffiliated: own.ladder,
    ...lines,
    total: pageTotal(context, 'preferredStock', 'Total preferred stock RBC', 'LR005', net),
  });
  return { page, own, transfers };
}

function commonStockLines(context: Context, factorOf: StockFactors, hedgingCredit: Figure) {
  const charge = classLines(context);
  const lines = {
    moneyMarketFunds: charge('moneyMarketFund', 'Money market funds', 'LR005 line 17'),
    fhlb: charge('fhlbStock', 'Federal Home Loan Bank stock', 'LR005 line 17'),
    private: charge('privateCommonStock', 'Private common stock', 'LR005 line 17'),
    public: assetLine(
      'Public common stock',
      'LR005 line 17',
      heldOfClass(context.portfolio, 'commonStock'),
      factorOf('commonStock'),
    ),
  };
  const beforeAdjustments = line(
    'Common stock RBC before hedging and modco',
    'LR005 line 17',
    rbcOf(Object.values(lines)),
  );
  return { ...lines, beforeAdjustments, hedgingCredit };
}

export type CommonStockLines = ReturnType<typeof commonStockLines>;

export function commonStockPage(context: Context, factorOf: StockFactors, hedging: Figure) {
  const own = commonStockLines(context, factorOf, line('Credit for hedging common stock', 'LR005 line 18', hedging));
  const { lines, net, transfers } = modcoLines(context, 'commonStock', {
    own,
    rbcOf: ({ beforeAdjustments, hedgingCredit }) => difference(beforeAdjustments, hedgingCredit),
    linesOf: (other, side) =>
      commonStockLines(
        other,
        stockFactors(other, other.portfolio, `LR005 line ${side === 'ceded' ? 19 : 20}`),
        side === 'ceded' ? own.hedgingCredit : NONE,
      ),
    isAveraged: true,
  });
  const page = section('NaicCommonStock', 'Unaffiliated common stock (LR005)', {
    ...own,
    ...lines,
    total: pageTotal(context, 'commonStock', 'Total common stock RBC', 'LR005', net),
  });
  return { page, own, transfers };
}
