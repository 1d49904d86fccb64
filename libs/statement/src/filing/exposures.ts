import { Decimal, ZERO } from '@ballast/core';
import { Cited } from '../cited';
import { GENERAL_ACCOUNT } from '../form/withdrawals';
import { amountIn } from '../layout/lines';
import type { Table } from '../layout/table';
import type { Statement } from '../statement';

const NONE = new Cited(ZERO);
const THOUSANDS = 1000;

/** Lines 1 to 3 each say in their captions how much of them is ceded under modco. */
export function modcoCeded(liabilities: Table, lines: readonly string[]): Cited {
  const amounts = lines.map((line) => {
    const stated = /including[ $]*([\d,]+)\s*modco/i.exec(liabilities.captionOf(line))?.[1];
    return new Cited(amountIn(stated ?? '') ?? ZERO, liabilities.at(line, 1).places);
  });
  return Cited.sum(amounts);
}

/** What passes to reinsurers while the assets stay, less what the company assumes in the same way. */
export function cessionOf({ assets, liabilities, assumed, healthAssumed }: Statement) {
  if (!assets || !liabilities) return undefined;
  const modco = modcoCeded(liabilities, ['1', '3']).minus(assumed?.at('1199999', 12) ?? NONE);
  const healthModco = modcoCeded(liabilities, ['2']).minus(healthAssumed?.at('9999999', 12) ?? NONE);
  const withheld = liabilities.at('24.03', 1).plus(liabilities.at('24.07', 1)).minus(assets.at('16.2', 3));
  return { modco, net: withheld.plus(modco, healthModco) };
}

/** In force less reserves, in the categories that the statement shows. The rest is `individualOther` or `groupOther`. */
export function amountsAtRisk({ lifeInsurance, reserves, history, amountsAtRisk: categories }: Statement) {
  if (!lifeInsurance || !reserves) return undefined;
  const inForce = (...columns: number[]): Cited =>
    Cited.sum(columns.map((column) => lifeInsurance.at('23', column))).times(THOUSANDS);
  const held = (...columns: number[]): Cited => Cited.sum(columns.map((column) => reserves.at('0199999', column)));
  const fegliAndSgli = history?.at('6', 1).times(THOUSANDS) ?? NONE;

  type Category = Parameters<NonNullable<typeof categories>>[0];
  const shown = (category: Category): Cited => categories?.(category).atRisk ?? NONE;
  function rest(total: Cited, totalReserves: Cited, ...named: Category[]): Cited {
    const parts = named.flatMap((name) => categories?.(name) ?? []);
    const left = total.minus(...parts.map((part) => part.inForce));
    // The exhibit is rounded to thousands.
    if (left.value.lt(2 * THOUSANDS)) return new Cited(ZERO, left.places);
    return left.minus(totalReserves.minus(...parts.map((part) => part.reserves)).atLeastZero()).atLeastZero();
  }
  const otherGroup = rest(
    inForce(6, 9).minus(fegliAndSgli),
    held(5, 6),
    'groupShortGuarantee',
    'groupOther',
    'groupPermanentWithFlexibility',
  );
  return {
    individual: {
      individualWithFlexibility: shown('individualWithFlexibility'),
      individualTerm: shown('individualTerm'),
      individualOther: rest(inForce(2, 4), held(3, 4), 'individualWithFlexibility', 'individualTerm'),
    },
    group: {
      groupShortGuarantee: shown('groupShortGuarantee'),
      groupOther: shown('groupOther').plus(otherGroup),
      groupPermanentWithFlexibility: shown('groupPermanentWithFlexibility'),
    },
    fegliAndSgli,
  };
}

/** General account reserves by how they can be withdrawn, net of reinsurance in proportion. */
export function reservesByWithdrawal(statement: Statement) {
  const { withdrawals, reserves, assets, liabilities } = statement;
  const cession = cessionOf(statement);
  if (!withdrawals || !reserves || !assets || !liabilities || !cession) return undefined;
  // Reserves ceded under modco stay on the balance sheet.
  const all = liabilities.at('1', 1).plus(liabilities.at('3', 1));
  const retained = (amount: Cited): Cited => amount.shared(all.minus(cession.modco), all).atLeastZero();
  const net = (line: string, ...tables: (Table | undefined)[]): Cited =>
    retained(
      Cited.sum(
        tables.flatMap(
          (table) =>
            table?.at(line, GENERAL_ACCOUNT).shared(table.at('5', GENERAL_ACCOUNT), table.at('3', GENERAL_ACCOUNT)) ??
            [],
        ),
      ),
    );
  const { individual, group, deposits } = withdrawals;
  const everywhere = (line: string): Cited => net(line, individual, group, deposits);
  return {
    life: retained(reserves.at('0199999', 2).minus(assets.at('6', 3))),
    withAdjustment: everywhere('a').plus(everywhere('c')),
    withSurrenderCharge: everywhere('b'),
    atBookValue: everywhere('e'),
    annuitiesNotWithdrawable: net('2', individual, group),
    depositsNotWithdrawable: net('2', deposits),
  };
}

export function payoutAnnuities({ annuityReserves }: Statement): Cited | undefined {
  const tables = annuityReserves.filter((table) => table !== undefined);
  return tables.length === annuityReserves.length
    ? Cited.sum(tables.map((table) => table.at('15', 6))).atLeastZero()
    : undefined;
}

/** Direct premiums, and the share of all reserves that is in separate accounts. */
export function businessOf({ premiums, liabilities }: Statement) {
  if (!premiums || !liabilities) return undefined;
  const direct = (column: number): Cited => premiums.at('59', column).atLeastZero();
  const separateAccounts = liabilities.at('27', 1).atLeastZero();
  const all = separateAccounts.plus(liabilities.at('1', 1), liabilities.at('3', 1)).value;
  return {
    life: direct(2),
    annuities: direct(3),
    health: direct(4),
    inUnitedStates: (column: number): Cited =>
      direct(column).minus(premiums.at('57', column), premiums.at('58', column)),
    netHealth: premiums.at('99', 4).atLeastZero(),
    separateAccounts,
    variableShare: all.gt(0) ? Decimal.min(separateAccounts.value.dividedBy(all), 1) : ZERO,
  };
}
