import { difference, type Figure, NONE } from '@ballast/core';
import type { Risks } from '../risk-pages';
import type { TaxLineNumber } from '../rules/tax-lines';
import type { AffiliateKind } from '../schema/assets.schema';
import { mortgageLines, realEstateLines } from './property-lines';
import { scheduleBaLines } from './schedule-ba-lines';
import { bondLines, commonStockLines, preferredStockLines } from './schedule-d-lines';
import { byClass, from, merged, type PageName, type TaxLine, taxLine, withModcoLines } from './tax-line';

/** A page whose total is entered has no split by line, so the total goes on this one line, at its tax factor. */
export const LINE_FOR_ENTERED: Readonly<Partial<Record<PageName, TaxLineNumber>>> = {
  bonds: '018',
  mortgages: '022',
  preferredStock: '039',
  separateAccounts: '046',
  realEstate: '055',
  otherLongTermAssets: '083',
  collateral: '083',
  baMortgages: '086',
  miscellaneousAssets: '092',
  offBalanceSheet: '110',
  affiliates: '114',
  commonStock: '121',
  lifeInsurance: '135',
};

function separateAccountLines({ pages, withModco }: Risks): TaxLine[] {
  const page = 'separateAccounts';
  return [
    ...withModcoLines({ ceded: '049', assumed: '050' }, 'Separate accounts', page, withModco[page], (accounts) => [
      taxLine('046', 'Separate accounts that guarantee an index', from(page, accounts.guaranteedIndex)),
      taxLine('047', 'Separate accounts reserved at book value', from(page, accounts.bookReserve)),
      taxLine('048', 'Separate accounts reserved at market value', from(page, accounts.marketReserve)),
    ]),
    taxLine('051', 'Synthetic GICs', from(page, pages[page].syntheticGics)),
    taxLine('052', 'Surplus in separate accounts', from(page, pages[page].surplus)),
  ];
}

function miscellaneousLines({ withModco }: Risks): TaxLine[] {
  const page = 'miscellaneousAssets';
  return withModcoLines(
    { ceded: '100', assumed: '101' },
    'Miscellaneous assets',
    page,
    withModco[page],
    ({ members }) => [
      taxLine('092', 'Miscellaneous assets', from(page, members.beforeDerivatives)),
      taxLine('093', 'Cleared derivatives and collateral', from(page, members.clearedDerivatives)),
      ...byClass(
        { naic1: '094', naic2: '095', naic3: '096', naic4: '097', naic5: '098', naic6: '099' },
        'OTC derivatives',
        page,
        members.otcDerivatives,
      ),
    ],
  );
}

/** The lines of LR030 by risk component, without its subtotals. */
export function taxLines(risks: Risks) {
  const { pages, withModco, affiliates } = risks;
  const { health, lifeInsurance } = pages;
  const affiliate = (number: TaxLineNumber, label: string, kind: AffiliateKind): TaxLine =>
    taxLine(number, label, from('affiliates', affiliates.rbcOf(kind)));
  const fromTotal = (number: TaxLineNumber, label: string, total: Figure): TaxLine =>
    taxLine(number, label, from(undefined, total));
  const scheduleBa = scheduleBaLines(risks);
  return {
    bonds: merged(bondLines(risks)),
    otherC1o: merged([
      ...mortgageLines(risks),
      ...preferredStockLines(risks),
      ...separateAccountLines(risks),
      ...realEstateLines(risks),
      ...scheduleBa.c1o,
      fromTotal('091', 'Asset concentration', pages.concentration.total),
      ...miscellaneousLines(risks),
      fromTotal('102', 'Replications', pages.replications.total),
      fromTotal('103', 'Reinsurance', pages.reinsurance.total),
      affiliate('104', 'Investment affiliates', 'investmentAffiliate'),
      affiliate('105', 'Investment in the parent', 'parent'),
      affiliate('106', 'Property and casualty affiliates not subject to RBC', 'propertyCasualtyWithoutRbc'),
      affiliate('107', 'Life affiliates not subject to RBC', 'lifeWithoutRbc'),
      taxLine('108', 'Listed insurance affiliates', from('affiliates', pages.affiliates.listedInsurers)),
    ]),
    c0: [
      ...withModcoLines(
        { ceded: '111', assumed: '112' },
        'Off-balance-sheet items',
        'offBalanceSheet',
        withModco.offBalanceSheet,
        (rbc) => [taxLine('110', 'Off-balance-sheet and other items', from('offBalanceSheet', rbc))],
      ),
      affiliate('113', 'US property and casualty affiliates, directly owned', 'usPropertyCasualty'),
      affiliate('114', 'US life affiliates, directly owned', 'usLife'),
      affiliate('115', 'US health affiliates', 'usHealth'),
      affiliate('116', 'US property and casualty affiliates, indirectly owned', 'indirectUsPropertyCasualty'),
      affiliate('117', 'US life affiliates, indirectly owned', 'indirectUsLife'),
      affiliate('118', 'Canadian life affiliates', 'canadianLife'),
      affiliate('119', 'Other alien affiliates', 'otherAlien'),
    ],
    c1cs: merged([
      ...commonStockLines(risks),
      ...scheduleBa.c1cs,
      fromTotal('127', 'Common stock concentration', pages.stockConcentration.total),
      affiliate('130', 'Holding companies, above their insurers', 'holdingCompany'),
      affiliate('131', 'Other affiliates', 'otherAffiliate'),
    ]),
    single: {
      disabilityIncome: fromTotal('133', 'Disability income', health.disabilityIncome),
      longTermCare: fromTotal('134', 'Long-term care', health.longTermCare),
      individualLife: taxLine('135', 'Individual life insurance', from('lifeInsurance', lifeInsurance.individual)),
      groupLife: taxLine(
        '136',
        'Group life insurance',
        from('lifeInsurance', lifeInsurance.group, lifeInsurance.fegliAndSgli),
      ),
      longevity: fromTotal('136b', 'Longevity', pages.longevity.total),
      claimReserves: fromTotal('137', 'Health claim reserves', health.claimReserves),
      stabilization: fromTotal(
        '138',
        'Premium stabilization credit',
        difference(NONE, health.premiumStabilizationCredit),
      ),
      c3a: fromTotal('140', 'Interest rate risk', pages.interestRateRisk.total),
      c3b: fromTotal('141', 'Health credit risk', health.creditRisk),
      c3c: fromTotal('142', 'Market risk', pages.interestRateRisk.marketRisk),
      c4a: fromTotal('143', 'Business risk', pages.businessRisk.total),
      c4b: fromTotal('144', 'Health administrative expenses', health.administrativeExpenses),
    },
  };
}
