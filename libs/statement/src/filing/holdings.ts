import { type AssetClass, carryingValueOf, classOf, type StatedHolding } from '@ballast/book';
import { Decimal, groupBy, totalOf } from '@ballast/core';
import { Cited } from '../cited';
import { AVR_COLUMNS, type AvrLine } from '../form/avr-lines';
import type { BondType } from '../form/bond-types';
import { ROUNDING, type Table } from '../layout/table';
import type { Statement } from '../statement';

type Component = Statement['avrDefault'];

/** Column 2 moves a related party's loan on a property between lines. */
export const carriedOn = (table: Table, { number }: AvrLine): Cited => table.at(number, 1).plus(table.at(number, 2));

const holdingOf = (terms: StatedHolding, { value, places }: Cited): StatedHolding => ({
  ...terms,
  carryingValue: value.toFixed(),
  statementLine: places.join('; '),
});

/** A page that was not read gives holdings without amounts, so that what needs them has no value. */
const unreadHolding = (terms: StatedHolding, place: string): StatedHolding => ({
  ...terms,
  statementLine: `${place} (not read)`,
});

/** The form multiplies a factor by the beta. Line 15 has that factor without one. */
function betaOf(table: Table, line: AvrLine): string | undefined {
  const balance = table.at(line.number, AVR_COLUMNS.balance).value;
  const unit = table.at('15', AVR_COLUMNS.objective - 1).value;
  if (balance.isZero() || unit.isZero()) return undefined;
  const amount = table.at(line.number, AVR_COLUMNS.objective).value;
  const printed = table.at(line.number, AVR_COLUMNS.objective - 1).value;
  // The printed factor is rounded, and so is the amount on a small balance.
  const factor = printed.times(balance).minus(amount).abs().lte(1) ? printed : amount.dividedBy(balance);
  return factor.dividedBy(unit).toDecimalPlaces(10).toFixed();
}

function holdingsOn({ table, lines, form }: Component): StatedHolding[] {
  return lines.flatMap((line) => {
    const { as } = line;
    if (typeof as === 'string') return [];
    if (!table) return unreadHolding(as, `${form.title} line ${line.number}`);
    const [carried, debt] = [carriedOn(table, line), table.at(line.number, 3)];
    if (carried.isZero && debt.isZero) return [];
    const more = {
      ...(!debt.isZero && { encumbrances: debt.value.toFixed() }),
      ...(as.assetClass === 'commonStock' && { beta: betaOf(table, line) }),
    };
    return holdingOf({ ...as, ...more }, carried);
  });
}

/** Splits long-term bonds by class, each designation in the same proportions. */
function withTypes(holdings: readonly StatedHolding[], types: readonly BondType[]): StatedHolding[] {
  const isByClass = types.some(({ naicClass }) => naicClass);
  const poolOf = ({ assetClass, term, designation }: StatedHolding): string | undefined =>
    assetClass === 'bond' && !term && designation ? (isByClass ? classOf(designation) : '') : undefined;
  const pools = groupBy(holdings, poolOf);

  return holdings.flatMap((holding) => {
    const pool = poolOf(holding);
    const own = types.filter(({ naicClass = '', amount }) => naicClass === pool && amount.value.gt(0));
    if (!own.length || holding.carryingValue === undefined) return holding;
    const held = new Decimal(holding.carryingValue);
    // The schedule includes exempt and short-term bonds, so its types can exceed the pool.
    const whole = Decimal.max(carryingValueOf(pools.get(pool) ?? []), totalOf(own.map(({ amount }) => amount.value)));
    const parts = own.map(({ assetClass, amount }) => ({
      ...holding,
      assetClass,
      carryingValue: held.times(amount.value).dividedBy(whole).trunc().toFixed(),
    }));
    const rest = {
      ...holding,
      carryingValue: held.minus(carryingValueOf(parts)).toFixed(),
    };
    return [rest, ...parts].filter(({ carryingValue }) => carryingValue !== '0');
  });
}

/** The invested assets that are on no line of the AVR. */
function withoutReserve({ assets, avrDefault, avrEquity }: Statement): StatedHolding[] {
  const [bonds, equity] = [avrDefault.table, avrEquity.table];
  const admitted = (line: string): Cited | undefined => assets?.at(line, 3);
  const onLines = (table: Table, lines: readonly AvrLine[], isShort: boolean): Cited =>
    Cited.sum(
      lines
        .filter(({ as, number }) => typeof as !== 'string' && Number(number) > 21 && (as.term === 'short') === isShort)
        .map(({ number }) => table.at(number, 1)),
    );

  function cash(): Cited | undefined {
    if (!assets || !bonds || !equity) return undefined;
    const collateral = assets.at('10', 3);
    const amongBonds = bonds.at('9', 1).minus(assets.at('1', 1)).atLeastZero();
    const reserved = [bonds.at('25', 1), bonds.at('59', 1), onLines(equity, avrEquity.lines, true)];
    return assets
      .at('5', 3)
      .plus(collateral.minus(amongBonds).atLeastZero())
      .minus(...reserved);
  }
  const amounts: [AssetClass, string, Cited | undefined][] = [
    ['cash', '5', cash()],
    ['policyLoan', '6', admitted('6')],
    ['collateralLoan', '8', equity && admitted('8')?.minus(onLines(equity, avrEquity.lines, false))],
    ['securitiesReceivable', '9', admitted('9')],
    ['writeIn', '11', admitted('11')],
    ['reinsuranceRecoverable', '16.1', admitted('16.1')],
  ];
  return amounts.flatMap(([assetClass, line, amount]) => {
    if (!amount) return unreadHolding({ assetClass }, `Assets line ${line}`);
    // A remainder that is negative shows in the tie-out.
    return amount.value.gt(ROUNDING) ? holdingOf({ assetClass }, amount) : [];
  });
}

export function holdingsOf(statement: Statement): StatedHolding[] {
  const { avrDefault, avrEquity, bondTypes = [] } = statement;
  return [...withTypes(holdingsOn(avrDefault), bondTypes), ...holdingsOn(avrEquity), ...withoutReserve(statement)];
}
