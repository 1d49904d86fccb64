import { Cited } from '../cited';
import type { Statement } from '../statement';
import { affiliatesOf } from './affiliates';
import { unlessZero } from './draft';
import { amountsAtRisk, businessOf, reservesByWithdrawal } from './exposures';
import { capitalOf } from './naic';

function liabilitiesOf(statement: Statement) {
  const [atRisk, reserves, business] = [
    amountsAtRisk(statement),
    reservesByWithdrawal(statement),
    businessOf(statement),
  ];
  if (!atRisk || !reserves || !business) return undefined;
  const amounts = {
    individualAmountAtRisk: Cited.sum(Object.values(atRisk.individual)),
    groupAmountAtRisk: Cited.sum(Object.values(atRisk.group)),
    nonguaranteedSeparateAccounts: business.separateAccounts,
    medicalIndemnity: business.netHealth,
    lifeReserves: reserves.life,
    annuitiesLongMva: reserves.withAdjustment,
    annuitiesWithSurrenderCharge: reserves.withSurrenderCharge,
    annuitiesWithoutAdjustment: reserves.atBookValue,
    annuitiesNotWithdrawable: reserves.annuitiesNotWithdrawable,
    otherDeposits: reserves.depositsNotWithdrawable,
    usLifeAndAnnuityPremiums: business.inUnitedStates(2).plus(business.inUnitedStates(3)),
    usHealthPremiums: business.inUnitedStates(4),
    usSeparateAccountLiabilities: business.separateAccounts,
  };
  return Object.entries(amounts).flatMap(([kind, amount]) => (amount.value.gt(0) ? { kind, amount } : []));
}

/** Undefined without the balance sheet, since the share that is ceded is then unknown. */
export function spLifeOf(statement: Statement) {
  const { assets, liabilities, restrictedAssets } = statement;
  if (!assets || !liabilities) return undefined;
  const notes = unlessZero(liabilities.at('32', 1));
  const affiliates = affiliatesOf(statement).map(({ name, kind, company, carryingValue, rbc }) => ({
    name,
    status: kind === 'otherAffiliate' ? 'nonstrategic' : 'strategic',
    company,
    carryingValue,
    requiredCapital: rbc?.values[0],
  }));
  return {
    capital: capitalOf(statement),
    surplusNotes: notes && [{ name: 'Surplus notes', amount: notes }],
    affiliates: affiliates.length ? affiliates : undefined,
    liabilities: liabilitiesOf(statement),
    investedAssets: assets.at('12', 3),
    otherAssets: restrictedAssets && {
      noncontrolledAssets: Cited.sum([...restrictedAssets.pledged, ...restrictedAssets.lent]),
    },
  };
}
