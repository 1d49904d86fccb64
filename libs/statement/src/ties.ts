import { grouped } from '@ballast/core';
import { Cited } from './cited';
import { GENERAL_ACCOUNT, type Withdrawals } from './form/withdrawals';
import { ROUNDING, type Table, Unread } from './layout/table';

const shown = ({ value }: Cited): string => grouped(value.toFixed());

/** Companies write this note themselves, so a section that was missed would otherwise pass for none. */
export function withdrawalsTie(note?: Withdrawals, reserves?: Table, liabilities?: Table): Withdrawals | undefined {
  if (!note || !reserves || !liabilities) return note;
  const net = Cited.sum(
    Object.values<Table | undefined>(note).flatMap((table) => table?.at('5', GENERAL_ACCOUNT) ?? []),
  );
  const held = reserves.at('0299999', 2).plus(reserves.at('0399999', 2), liabilities.at('3', 1));
  // Some companies leave a few minor reserves out of it.
  if (net.minus(held).value.abs().gt(held.value.abs().times('0.02').plus(ROUNDING)))
    throw new Unread(`Its general account totals ${shown(net)}, and Exhibit 5 and the deposits total ${shown(held)}.`);
  return note;
}

type Tables = Partial<
  Record<'assets' | 'liabilities' | 'history' | 'rollForward' | 'reserves' | 'bonds' | 'equity', Table>
>;

/** Where two pages, each of which adds up, give different amounts for one thing. */
export function untied({ assets, liabilities, history, rollForward, reserves, bonds, equity }: Tables): string[] {
  const asset = (...lines: string[]) => assets && Cited.sum(lines.map((line) => assets.at(line, 1)));
  // The AVR pages include reinvested collateral, which Assets shows on a line of its own.
  const owned = assets?.at('10', 1).isZero ? bonds : undefined;
  const pairs = [
    [assets?.at('28', 3), liabilities?.at('39', 1)],
    [history?.at('27', 1).plus(history.at('28', 1)), liabilities?.at('38', 1)],
    [history?.at('26', 1), liabilities?.at('24.01', 1)],
    [rollForward?.at('16', 7), liabilities?.at('24.01', 1)],
    [reserves?.at('9999999', 2), liabilities?.at('1', 1)],
    [owned?.at('9', 1), asset('1')],
    [bonds?.at('58', 1), asset('3.1', '3.2')],
    [equity?.at('21', 1), asset('4.1', '4.2', '4.3')],
  ];
  return pairs.flatMap(([one, other]) =>
    one && other && one.minus(other).value.abs().gt(ROUNDING)
      ? `${one.places.join(' and ')} gives ${shown(one)}, and ${other.places.join(' and ')} gives ${shown(other)}.`
      : [],
  );
}
