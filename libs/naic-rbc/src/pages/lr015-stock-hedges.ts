import { UNAFFILIATED } from '@ballast/book';
import { constant, Rows, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { retained } from '../modco/basis';
import { pageTotal } from '../page';
import { HEDGE_MEMBERS, overlaps } from './hedges';
import type { StockFactors } from './stock-factors';

export const HEDGEABLE_STOCK = ['commonStock', 'privateCommonStock', 'fhlbStock', 'moneyMarketFund'] as const;

const HEDGE = {
  name: 'NaicStockHedge',
  description:
    'A short position in one stock, or one name in an index. Its id is its position in the filing, starting at 1.',
  members: HEDGE_MEMBERS,
};

export function stockHedgesPage(context: Context, factorOf: StockFactors) {
  const { naic, rules } = context;
  const pairs = overlaps(
    {
      table: 'stockHedges',
      hedges: naic.stockHedges ?? [],
      hedgeable: retained(context, 'commonStock').where({ assetClass: HEDGEABLE_STOCK, ...UNAFFILIATED }),
    },
    context,
  );
  const rows = pairs.map(({ id, label, lots: [stock], columns }) => ({
    id,
    section: section(
      HEDGE,
      label,
      columns(stock ? factorOf(stock.assetClass) : constant(0), rules.factor('naic.hedge.stock')),
    ),
  }));
  const total = pageTotal(
    context,
    'stockHedges',
    'Total credit for hedging common stock',
    'LR015 line 0299999',
    sum(...rows.map((row) => row.section.credit)),
  );
  return section('NaicStockHedges', 'Hedged common stock (LR015)', { hedges: new Rows('The hedges', rows), total });
}
