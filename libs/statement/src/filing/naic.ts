import { carryingValueOf, isBond, type StatedHolding } from '@ballast/book';
import { Cited } from '../cited';
import type { Table } from '../layout/table';
import type { Statement } from '../statement';
import { affiliatesOf } from './affiliates';
import * as assume from './assumptions';
import { unlessZero } from './draft';
import { amountsAtRisk, businessOf, cessionOf, payoutAnnuities, reservesByWithdrawal } from './exposures';

const STOCK = ['commonStock', 'privateCommonStock', 'baCommonStock'];

/** Whether a column of the five-year history has RBC results. The first is the statement's own year. */
export const hasResults = (history: Table, column: number): boolean =>
  history.has('30', column) && history.at('31', column).value.gt(0);

function reportedOf({ history, year }: Statement) {
  const results = [1, 2, 3, 4, 5].map((column) =>
    history && hasResults(history, column)
      ? { totalAdjustedCapital: history.at('30', column), authorizedControlLevel: history.at('31', column) }
      : undefined,
  );
  const priorYears = results.flatMap((result, back) =>
    result && back ? { year: String(year - back), ...result } : [],
  );
  return {
    headline: results[0] && 'reported',
    reported: results[0],
    priorYears: priorYears.length ? priorYears : undefined,
  };
}

export function capitalOf({ liabilities }: Statement) {
  return (
    liabilities && {
      capitalAndSurplus: liabilities.at('38', 1),
      assetValuationReserve: liabilities.at('24.01', 1),
      dividendLiability: unlessZero(liabilities.at('6.1', 1).plus(liabilities.at('6.2', 1)).atLeastZero()),
    }
  );
}

function insuranceRiskOf(statement: Statement) {
  const atRisk = amountsAtRisk(statement);
  if (!atRisk) return undefined;
  const { individual, group } = atRisk;
  const byCategory = Object.entries({ ...individual, ...group }).map(
    ([name, amount]) => [name, unlessZero(amount)] as const,
  );
  return {
    netAmountAtRisk: statement.amountsAtRisk
      ? Object.fromEntries(byCategory)
      : {
          individualOther: assume.uncategorized('Individual', individual.individualOther),
          groupOther: assume.uncategorized('Group', group.groupOther),
        },
    fegliAndSgli: unlessZero(atRisk.fegliAndSgli),
    lifeContingentAnnuityReserves: unlessZero(payoutAnnuities(statement)),
  };
}

function interestRateRiskOf(statement: Statement) {
  const held = reservesByWithdrawal(statement);
  if (!held) return undefined;
  const low = held.life.plus(held.withAdjustment, held.annuitiesNotWithdrawable, held.depositsNotWithdrawable);
  return {
    reserves: {
      low: unlessZero(low),
      medium: unlessZero(held.withSurrenderCharge),
      high: unlessZero(held.atBookValue),
    },
    unqualifiedOpinion: true,
    afterTestingPercent: assume.afterTesting(),
  };
}

function offBalanceSheetOf({ assets, restrictedAssets }: Statement) {
  return {
    deferredTaxAssets: unlessZero(assets?.at('18.2', 3).atLeastZero()),
    pledgedAssets: restrictedAssets && unlessZero(Cited.sum(restrictedAssets.pledged)),
    lentAssets: restrictedAssets && unlessZero(Cited.sum(restrictedAssets.lent)),
  };
}

export function naicOf(statement: Statement, holdings: readonly StatedHolding[]) {
  const { assets, liabilities, avrDefault } = statement;
  const affiliates = affiliatesOf(statement);
  const business = businessOf(statement);
  const capital = capitalOf(statement);

  const ceded = cessionOf(statement)?.net;
  // Affiliates' stock is outside the percentage.
  const invested = assets?.at('12', 3).minus(...affiliates.map(({ carryingValue }) => carryingValue));
  const cedes = ceded?.value.gt(0) && invested?.value.gt(0) ? { ceded, invested } : undefined;
  const retained = (amount: Cited): Cited =>
    cedes ? amount.shared(cedes.invested.minus(cedes.ceded), cedes.invested) : amount;
  const stock = new Cited(carryingValueOf(holdings.filter(({ assetClass = '' }) => STOCK.includes(assetClass))));
  const bonds = holdings.filter(({ assetClass = 'bond', backing }) => isBond(assetClass) && !backing);

  return {
    ...reportedOf(statement),
    bondIssuers: assume.bondIssuers(carryingValueOf(bonds)),
    // As the form taxes it.
    modco: cedes && { cededPercent: assume.cededPercent(cedes.ceded, cedes.invested), flatTaxFactor: true },
    affiliates: affiliates.length ? affiliates : undefined,
    offBalanceSheet: offBalanceSheetOf(statement),
    insuranceRisk: insuranceRiskOf(statement),
    interestRateRisk: interestRateRiskOf(statement),
    businessRisk: business && {
      lifePremiums: unlessZero(business.life),
      annuityConsiderations: assume.fixedAnnuities(business.annuities, business.variableShare),
      healthPremiums: unlessZero(business.health),
      separateAccountLiabilities: unlessZero(business.separateAccounts),
    },
    capital: capital && {
      ...capital,
      surplusNotes: unlessZero(liabilities?.at('32', 1)),
      deferredTaxLiability: unlessZero(liabilities?.at('15.2', 1)),
    },
    entered: {
      concentration: invested && assume.concentration(retained(invested)),
      stockConcentration: assume.stockConcentration(retained(stock)),
      otherHealth:
        business &&
        (assume.healthRisk(business.netHealth) ?? (business.health.isZero ? undefined : business.netHealth)),
      marketRisk: business && assume.marketRisk(business.separateAccounts),
    },
    statement: {
      investedAssets: assets?.at('12', 3),
      derivatives: assets?.at('7', 3).atLeastZero(),
      longTermBonds: avrDefault.table?.at('9', 1),
      shortTermBonds: avrDefault.table?.at('25', 1),
    },
  };
}
