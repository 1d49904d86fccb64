import { difference, type Figure, line, NONE, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { modcoLines } from '../modco/lines';
import { assetLine, pageTotal, rbcOf } from '../page';
import type { AmountIn } from '../schema/paths';

const SOURCE = 'LR017 line 27';

export function offBalanceSheetPage(context: Context) {
  const { naic, rules } = context;
  const given = (key: AmountIn<'offBalanceSheet'>, label: string): Figure =>
    amountAt(context, `offBalanceSheet.${key}`, label);
  const atLowerFactor = naic.offBalanceSheet?.insurerFilesTaxReturn
    ? given('deferredTaxAssets11a', 'Deferred tax assets under paragraph 11.a')
    : NONE;
  const noncontrolled = (key: AmountIn<'offBalanceSheet'>, label: string) =>
    assetLine(label, SOURCE, given(key, label), rules.factor('naic.pledgedAssets'));
  const charged = {
    deferredTaxAssets: assetLine(
      'Admitted deferred tax assets',
      SOURCE,
      difference(given('deferredTaxAssets', 'Deferred tax assets'), atLowerFactor),
      rules.factor('naic.deferredTaxAssets'),
    ),
    deferredTaxAssets11a: assetLine(
      'Deferred tax assets at the lower factor',
      SOURCE,
      atLowerFactor,
      rules.factor('naic.deferredTaxAssets.11a'),
    ),
    pledgedAssets: noncontrolled('pledgedAssets', 'Pledged assets'),
    lentAssets: noncontrolled('lentAssets', 'Lent assets'),
  };
  const otherItems = line('RBC on other off-balance-sheet items', SOURCE, given('otherItemsRbc', 'Other items'), {
    isEntered: true,
  });
  const own = line('Off-balance-sheet RBC before modco', SOURCE, sum(rbcOf(Object.values(charged)), otherItems));
  const { lines, net, transfers } = modcoLines(context, 'offBalanceSheet', { own, rbcOf: (rbc) => rbc });
  const page = section('NaicOffBalanceSheet', 'Off-balance-sheet and other items (LR017)', {
    ...charged,
    otherItems,
    beforeModco: own,
    ...lines,
    total: pageTotal(context, 'offBalanceSheet', 'Total RBC on off-balance-sheet and other items', 'LR017', net),
  });
  return { page, own, transfers };
}
