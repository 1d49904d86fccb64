import { Cited } from '../cited';
import { AVR_COLUMNS, type AvrPart } from '../form/avr-lines';
import type { Statement } from '../statement';
import { unlessZero } from './draft';

const FIRST_YEAR_WITH_FACTORS = 2023;
const COLUMN_OF_PART: Readonly<Record<AvrPart, number>> = { bonds: 1, mortgages: 2, commonStock: 4, realEstate: 5 };
const LINE_OF_TARGET = { basicContribution: '7', objective: '10', maximum: '9' } as const;

/** The roll-forward's inputs, by part. */
export function avrOf({ year, rollForward, avrDefault, avrEquity }: Statement) {
  if (!rollForward || year < FIRST_YEAR_WITH_FACTORS) return undefined;

  /** What the roll-forward has beyond the pages, such as separate accounts, and what lines with factors of their own add. */
  function beyondHoldings(part: AvrPart, target: keyof typeof LINE_OF_TARGET): Cited | undefined {
    const { table, lines, partTotals } = part in avrDefault.partTotals ? avrDefault : avrEquity;
    if (!table || !rollForward) return undefined;
    const column = AVR_COLUMNS[target];
    const onPages = Cited.sum((partTotals[part] ?? []).map((number) => table.at(number, column)));
    const ownFactors = lines.flatMap(({ part: own, number, reservedAs }) =>
      own === part && reservedAs
        ? table
            .at(number, column)
            .minus(table.at(number, AVR_COLUMNS.balance).times(table.at(reservedAs, column - 1).value))
        : [],
    );
    const amount = rollForward
      .at(LINE_OF_TARGET[target], COLUMN_OF_PART[part])
      .minus(onPages)
      .plus(...ownFactors);
    return amount.value.abs().gt(2) ? amount : undefined;
  }

  const parts = (Object.entries(COLUMN_OF_PART) as [AvrPart, number][]).map(([part, column]) => {
    const on = (...lines: string[]): Cited => Cited.sum(lines.map((line) => rollForward.at(line, column)));
    const otherAssets = {
      basicContribution: beyondHoldings(part, 'basicContribution'),
      objective: beyondHoldings(part, 'objective'),
      maximum: beyondHoldings(part, 'maximum'),
    };
    const inputs = {
      priorReserve: on('1').atLeastZero(),
      realizedGains: unlessZero(on('2', '3')),
      unrealizedGains: unlessZero(on('4', '5')),
      creditedGains: unlessZero(on('6')),
      transfers: on('13'),
      voluntaryContribution: unlessZero(on('14')),
      otherAssets: Object.values(otherAssets).some(Boolean) ? otherAssets : undefined,
    };
    return [part, inputs] as const;
  });
  return Object.fromEntries(parts);
}
