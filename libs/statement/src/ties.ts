import { grouped } from '@ballast/core';
import { Cited } from './cited';
import { modcoCeded } from './filing/exposures';
import { ROUNDING } from './layout/table';
import type { Statement } from './statement';

const shown = ({ value, places }: Cited): string => `${grouped(value.toFixed())} (${places.join('; ')})`;

/** No total covers the reported capital, but without life subsidiaries the balance sheet nearly always gives it. */
function adjustedCapital({ liabilities, avrEquity: { table } }: Statement): Cited | undefined {
  if (!liabilities || !table?.at('4', 1).isZero) return undefined;
  const dividends = liabilities.at('6.1', 1).plus(liabilities.at('6.2', 1));
  return liabilities.at('38', 1).plus(liabilities.at('24.01', 1), dividends.times('0.5'));
}

/** Where two parts, each of which adds up, give different amounts for one thing. */
export function untied(statement: Statement): string[] {
  const { assets, liabilities, history, rollForward, reserves, ceded } = statement;
  const [bonds, equity] = [statement.avrDefault.table, statement.avrEquity.table];
  const asset = (...lines: string[]) => assets && Cited.sum(lines.map((line) => assets.at(line, 1)));
  // The AVR pages include reinvested collateral, which Assets shows on a line of its own.
  const owned = assets?.at('10', 1).isZero ? bonds : undefined;
  const pairs: [string, Cited?, Cited?][] = [
    ['Total assets', assets?.at('28', 3), liabilities?.at('39', 1)],
    ['Capital and surplus', history?.at('27', 1).plus(history.at('28', 1)), liabilities?.at('38', 1)],
    ['Total adjusted capital', history?.has('30', 1) ? history.at('30', 1) : undefined, adjustedCapital(statement)],
    ['The AVR', history?.at('26', 1), liabilities?.at('24.01', 1)],
    ['The AVR', rollForward?.at('16', 7), liabilities?.at('24.01', 1)],
    ['Life reserves', reserves?.at('9999999', 2), liabilities?.at('1', 1)],
    ['Modco ceded', ceded?.at('4599999', 14), liabilities && modcoCeded(liabilities, ['1', '3'])],
    ['Bonds', owned?.at('9', 1), asset('1')],
    ['Mortgages', bonds?.at('58', 1), asset('3.1', '3.2')],
    ['Real estate', equity?.at('21', 1), asset('4.1', '4.2', '4.3')],
  ];
  return pairs.flatMap(([name, one, other]) =>
    one && other && one.minus(other).value.abs().gt(ROUNDING)
      ? `${name}: the statement gives both ${shown(one)} and ${shown(other)}.`
      : [],
  );
}
