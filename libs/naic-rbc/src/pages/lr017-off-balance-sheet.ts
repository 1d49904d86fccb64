import { line, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { assetLine, modcoLines, pageTotal } from '../page';

export function offBalanceSheetPage(context: Context) {
  const admitted = amountAt(context, 'offBalanceSheet.deferredTaxAssets', 'Deferred tax assets');
  const deferredTaxAssets = assetLine(
    'Admitted deferred tax assets',
    'LR017 line 27',
    admitted,
    context.rules.factor('naic.deferredTaxAssets'),
  );
  const otherItems = line(
    'RBC on other off-balance-sheet items',
    'LR017 line 27',
    amountAt(context, 'offBalanceSheet.otherItemsRbc', 'Other items'),
    { isEntered: true },
  );
  const beforeModco = line(
    'Off-balance-sheet RBC before modco',
    'LR017 line 27',
    sum(deferredTaxAssets.rbc, otherItems),
  );
  const { net, ...modco } = modcoLines(context, 'offBalanceSheet', 'off-balance-sheet items', 'LR017', 28);
  const total = pageTotal(
    context,
    'offBalanceSheet',
    'Total RBC on off-balance-sheet and other items',
    'LR017',
    net(beforeModco),
  );
  return section('NaicOffBalanceSheet', 'Off-balance-sheet and other items (LR017)', {
    deferredTaxAssets,
    otherItems,
    beforeModco,
    ...modco,
    total,
  });
}
