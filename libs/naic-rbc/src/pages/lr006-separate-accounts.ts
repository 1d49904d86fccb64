import { line, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { modcoLines } from '../modco/lines';
import { pageTotal } from '../page';
import type { AmountIn } from '../schema/paths';

/** The page's factors depend on each account's own assets and history, so its lines are entered. */
export function separateAccountsPage(context: Context) {
  const entered = (number: number, key: AmountIn<'separateAccounts'>, label: string) =>
    line(`${label}: RBC`, `LR006 line ${number}`, amountAt(context, `separateAccounts.${key}`, label), {
      isEntered: true,
    });
  const guaranteed = {
    guaranteedIndex: entered(1, 'guaranteedIndexRbc', 'Accounts that guarantee an index'),
    bookReserve: entered(2, 'bookReserveRbc', 'Guaranteed accounts reserved at book value'),
    marketReserve: entered(3, 'marketReserveRbc', 'Guaranteed accounts reserved at market value'),
  };
  const {
    lines: modco,
    net,
    transfers,
  } = modcoLines(context, 'separateAccounts', {
    own: guaranteed,
    rbcOf: (lines) => sum(...Object.values(lines)),
  });
  const syntheticGics = entered(8, 'syntheticGicsRbc', 'Synthetic GICs');
  const surplus = entered(13, 'surplusRbc', 'Surplus in separate accounts');
  const total = pageTotal(
    context,
    'separateAccounts',
    'Total separate account RBC',
    'LR006',
    sum(net, syntheticGics, surplus),
  );
  const page = section('NaicSeparateAccounts', 'Separate accounts (LR006)', {
    ...guaranteed,
    ...modco,
    syntheticGics,
    surplus,
    total,
  });
  return { page, own: guaranteed, transfers };
}
