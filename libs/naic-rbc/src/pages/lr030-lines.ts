import { NAIC_CLASSES, type NaicClass } from '@ballast/book';
import { difference, type Figure, NONE } from '@ballast/core';
import type { Charged } from '../page';
import type { Risks } from '../risk-pages';
import type { TaxLineNumber } from '../rules/tax-lines';
import type { AffiliateKind } from '../schema/assets.schema';
import type { EnteredPage } from '../schema/naic.schema';

export type PageName = Extract<keyof Risks['pages'], EnteredPage>;

/** One line of LR030: the amounts that it takes from other pages. */
export interface TaxLine {
  readonly number: TaxLineNumber;
  readonly label: string;
  readonly amounts: readonly { readonly page?: PageName; readonly amount: Figure }[];
  readonly isDeducted?: boolean;
}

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

type Ladder = Readonly<Record<`naic${NaicClass}`, Charged>>;

const from = (page: PageName | undefined, ...amounts: readonly (Figure | Pick<Charged, 'rbc'>)[]): TaxLine['amounts'] =>
  amounts.map((amount) => ({ page, amount: 'rbc' in amount ? amount.rbc : amount }));

const taxLine = (number: TaxLineNumber, label: string, ...amounts: TaxLine['amounts'][]): TaxLine => ({
  number,
  label,
  amounts: amounts.flat(),
});

const deducted = (line: TaxLine): TaxLine => ({ ...line, isDeducted: true });

const modco = (
  numbers: Record<'ceded' | 'assumed', TaxLineNumber>,
  assets: string,
  page: PageName,
  ceded: Figure,
  assumed: Figure,
): TaxLine[] => [
  deducted(taxLine(numbers.ceded, `${assets}, modco ceded`, from(page, ceded))),
  taxLine(numbers.assumed, `${assets}, modco assumed`, from(page, assumed)),
];

const byClass = (
  numbers: Record<keyof Ladder, TaxLineNumber>,
  assets: string,
  page: PageName,
  ladder: Ladder,
  more?: (naicClass: NaicClass) => TaxLine['amounts'],
): TaxLine[] =>
  NAIC_CLASSES.map((naicClass) =>
    taxLine(
      numbers[`naic${naicClass}`],
      `${assets}, NAIC ${naicClass}`,
      from(page, ladder[`naic${naicClass}`]),
      more?.(naicClass) ?? [],
    ),
  );

function bondLines({ pages: { bonds, bondHedges, collateral }, clos }: Risks): TaxLine[] {
  return [
    ...byClass(
      { naic1: '001', naic2: '002', naic3: '003', naic4: '004', naic5: '005', naic6: '006' },
      'Long-term bonds',
      'bonds',
      bonds.longTerm,
      (naicClass) => [
        ...from('bonds', ...clos.ofClass(naicClass)),
        ...from('collateral', collateral.bonds[`naic${naicClass}`]),
      ],
    ),
    ...byClass(
      { naic1: '007', naic2: '008', naic3: '009', naic4: '010', naic5: '011', naic6: '012' },
      'Short-term bonds',
      'bonds',
      bonds.shortTerm,
    ),
    deducted(taxLine('013', 'Hedges of NAIC 1 to 5 bonds', from('bonds', bondHedges.naic1To5))),
    deducted(taxLine('014', 'Hedges of NAIC 6 bonds', from('bonds', bondHedges.naic6))),
    ...modco({ ceded: '015', assumed: '016' }, 'Bonds', 'bonds', bonds.modcoCeded, bonds.modcoAssumed),
    taxLine('017', 'Non-exempt US agency bonds', from('bonds', bonds.agency)),
    taxLine('018', 'Bond size factor', from('bonds', difference(bonds.afterSizeFactor, bonds.beforeSizeFactor))),
  ];
}

type TroubledKind = 'farm' | 'residentialInsured' | 'residential' | 'commercialInsured' | 'commercial';

function mortgageLines({ pages: { mortgages } }: Risks): TaxLine[] {
  const line = (number: TaxLineNumber, label: string, amount: Figure | Charged): TaxLine =>
    taxLine(number, label, from('mortgages', amount));
  const troubled = (
    numbers: Record<TroubledKind, TaxLineNumber>,
    state: string,
    loans: typeof mortgages.overdue,
  ): TaxLine[] => [
    line(numbers.farm, `Farm mortgages ${state}`, loans.farm),
    line(numbers.residentialInsured, `Insured residential mortgages ${state}`, loans.residentialInsured),
    line(numbers.residential, `Other residential mortgages ${state}`, loans.residential),
    line(numbers.commercialInsured, `Insured commercial mortgages ${state}`, loans.commercialInsured),
    line(numbers.commercial, `Other commercial mortgages ${state}`, loans.commercial),
  ];
  return [
    line('019', 'Insured residential mortgages', mortgages.residentialInsured),
    line('020', 'Other residential mortgages', mortgages.residential),
    line('021', 'Insured commercial mortgages', mortgages.commercialInsured),
    line('022', 'Other commercial mortgages', mortgages.commercial.total),
    line('023', 'Farm mortgages', mortgages.farm.total),
    ...troubled(
      { farm: '024', residentialInsured: '025', residential: '026', commercialInsured: '027', commercial: '028' },
      '90 days overdue',
      mortgages.overdue,
    ),
    ...troubled(
      { farm: '029', residentialInsured: '030', residential: '031', commercialInsured: '032', commercial: '033' },
      'in foreclosure',
      mortgages.foreclosure,
    ),
    line('034', 'Unpaid taxes on overdue mortgages', mortgages.unpaidTaxesOverdue),
    line('035', 'Unpaid taxes on mortgages in foreclosure', mortgages.unpaidTaxesForeclosure),
    ...modco({ ceded: '036', assumed: '037' }, 'Mortgages', 'mortgages', mortgages.modcoCeded, mortgages.modcoAssumed),
  ];
}

function preferredStockLines({ pages: { preferredStock, collateral } }: Risks): TaxLine[] {
  return [
    ...byClass(
      { naic1: '038', naic2: '039', naic3: '040', naic4: '041', naic5: '042', naic6: '043' },
      'Preferred stock',
      'preferredStock',
      preferredStock.unaffiliated,
      (naicClass) => from('collateral', collateral.preferredStock[`naic${naicClass}`]),
    ),
    ...modco(
      { ceded: '044', assumed: '045' },
      'Preferred stock',
      'preferredStock',
      preferredStock.modcoCeded,
      preferredStock.modcoAssumed,
    ),
  ];
}

function separateAccountLines({ pages: { separateAccounts: accounts } }: Risks): TaxLine[] {
  return [
    taxLine('046', 'Separate accounts that guarantee an index', from('separateAccounts', accounts.guaranteedIndex)),
    taxLine('047', 'Separate accounts reserved at book value', from('separateAccounts', accounts.bookReserve)),
    taxLine('048', 'Separate accounts reserved at market value', from('separateAccounts', accounts.marketReserve)),
    ...modco(
      { ceded: '049', assumed: '050' },
      'Separate accounts',
      'separateAccounts',
      accounts.modcoCeded,
      accounts.modcoAssumed,
    ),
    taxLine('051', 'Synthetic GICs', from('separateAccounts', accounts.syntheticGics)),
    taxLine('052', 'Surplus in separate accounts', from('separateAccounts', accounts.surplus)),
  ];
}

function realEstateLines({ pages: { realEstate } }: Risks): TaxLine[] {
  return [
    taxLine('053', 'Company-occupied real estate', from('realEstate', realEstate.homeOffice)),
    taxLine('054', 'Foreclosed real estate', from('realEstate', realEstate.foreclosed)),
    taxLine('055', 'Investment real estate', from('realEstate', realEstate.investment)),
    ...modco(
      { ceded: '056', assumed: '057' },
      'Real estate',
      'realEstate',
      realEstate.modcoCeded,
      realEstate.modcoAssumed,
    ),
    taxLine('058', 'Schedule BA real estate', from('realEstate', realEstate.scheduleBa)),
    taxLine(
      '059',
      'Guaranteed housing tax credits',
      from('realEstate', realEstate.federalGuaranteedLihtc, realEstate.stateGuaranteedLihtc),
    ),
    taxLine(
      '060',
      'Other housing tax credits',
      from('realEstate', realEstate.federalLihtc, realEstate.stateLihtc, realEstate.otherLihtc),
    ),
    ...modco(
      { ceded: '061', assumed: '062' },
      'Schedule BA real estate',
      'realEstate',
      realEstate.baModcoCeded,
      realEstate.baModcoAssumed,
    ),
  ];
}

function scheduleBaLines({ pages: { otherLongTermAssets: ba, baMortgages, collateral } }: Risks): TaxLine[] {
  const page = 'otherLongTermAssets';
  return [
    ...byClass(
      { naic1: '063', naic2: '064', naic3: '065', naic4: '066', naic5: '067', naic6: '068' },
      'Schedule BA bonds',
      page,
      ba.bonds,
    ),
    ...modco({ ceded: '069', assumed: '070' }, 'Schedule BA bonds', page, ba.bondModcoCeded, ba.bondModcoAssumed),
    ...byClass(
      { naic1: '071', naic2: '072', naic3: '073', naic4: '074', naic5: '075', naic6: '076' },
      'Schedule BA preferred stock',
      page,
      ba.preferredStock,
    ),
    ...modco(
      { ceded: '077', assumed: '078' },
      'Schedule BA preferred stock',
      page,
      ba.preferredModcoCeded,
      ba.preferredModcoAssumed,
    ),
    taxLine('079', 'Rated surplus notes', from(page, ba.surplusNotes.total)),
    taxLine('080', 'Rated capital notes', from(page, ba.capitalNotes.total)),
    taxLine('081', 'Schedule BA affiliated common stock in C-1o', from(page, ba.affiliatedInsurerStock)),
    taxLine('082', 'Collateral loans', from(page, ba.collateralLoans)),
    taxLine(
      '083',
      'Other Schedule BA assets',
      from(page, ba.residualTranches, ba.other),
      from('collateral', collateral.scheduleBa, collateral.other),
    ),
    ...modco({ ceded: '084', assumed: '085' }, 'Other Schedule BA assets', page, ba.modcoCeded, ba.modcoAssumed),
    taxLine('086', 'Schedule BA mortgages in good standing', from('baMortgages', baMortgages.inGoodStanding)),
    taxLine('087', 'Schedule BA mortgages 90 days overdue', from('baMortgages', baMortgages.overdue)),
    taxLine('088', 'Schedule BA mortgages in foreclosure', from('baMortgages', baMortgages.foreclosure)),
    ...modco(
      { ceded: '089', assumed: '090' },
      'Schedule BA mortgages',
      'baMortgages',
      baMortgages.modcoCeded,
      baMortgages.modcoAssumed,
    ),
  ];
}

/** The lines of LR030 by risk component, without its subtotals. */
export function taxLines(risks: Risks) {
  const { pages, affiliates } = risks;
  const {
    miscellaneousAssets: misc,
    offBalanceSheet,
    commonStock,
    otherLongTermAssets: ba,
    collateral,
    health,
    lifeInsurance,
  } = pages;
  const affiliate = (number: TaxLineNumber, label: string, kind: AffiliateKind): TaxLine =>
    taxLine(number, label, from('affiliates', affiliates.rbcOf(kind)));
  const fromTotal = (number: TaxLineNumber, label: string, total: Figure): TaxLine =>
    taxLine(number, label, from(undefined, total));
  return {
    bonds: bondLines(risks),
    otherC1o: [
      ...mortgageLines(risks),
      ...preferredStockLines(risks),
      ...separateAccountLines(risks),
      ...realEstateLines(risks),
      ...scheduleBaLines(risks),
      fromTotal('091', 'Asset concentration', pages.concentration.total),
      taxLine('092', 'Miscellaneous assets', from('miscellaneousAssets', misc.beforeDerivatives)),
      taxLine('093', 'Cleared derivatives and collateral', from('miscellaneousAssets', misc.clearedDerivatives)),
      ...byClass(
        { naic1: '094', naic2: '095', naic3: '096', naic4: '097', naic5: '098', naic6: '099' },
        'OTC derivatives',
        'miscellaneousAssets',
        misc.otcDerivatives,
      ),
      ...modco(
        { ceded: '100', assumed: '101' },
        'Miscellaneous assets',
        'miscellaneousAssets',
        misc.modcoCeded,
        misc.modcoAssumed,
      ),
      fromTotal('102', 'Replications', pages.replications.total),
      fromTotal('103', 'Reinsurance', pages.reinsurance.total),
      affiliate('104', 'Investment affiliates', 'investmentAffiliate'),
      affiliate('105', 'Investment in the parent', 'parent'),
      affiliate('106', 'Property and casualty affiliates not subject to RBC', 'propertyCasualtyWithoutRbc'),
      affiliate('107', 'Life affiliates not subject to RBC', 'lifeWithoutRbc'),
      taxLine('108', 'Listed insurance affiliates', from('affiliates', pages.affiliates.listedInsurers)),
    ],
    c0: [
      taxLine('110', 'Off-balance-sheet and other items', from('offBalanceSheet', offBalanceSheet.beforeModco)),
      ...modco(
        { ceded: '111', assumed: '112' },
        'Off-balance-sheet items',
        'offBalanceSheet',
        offBalanceSheet.modcoCeded,
        offBalanceSheet.modcoAssumed,
      ),
      affiliate('113', 'US property and casualty affiliates, directly owned', 'usPropertyCasualty'),
      affiliate('114', 'US life affiliates, directly owned', 'usLife'),
      affiliate('115', 'US health affiliates', 'usHealth'),
      affiliate('116', 'US property and casualty affiliates, indirectly owned', 'indirectUsPropertyCasualty'),
      affiliate('117', 'US life affiliates, indirectly owned', 'indirectUsLife'),
      affiliate('118', 'Canadian life affiliates', 'canadianLife'),
      affiliate('119', 'Other alien affiliates', 'otherAlien'),
    ],
    c1cs: [
      taxLine(
        '121',
        'Unaffiliated common stock',
        from('commonStock', commonStock.beforeAdjustments),
        from('collateral', collateral.commonStock, collateral.privateCommonStock),
      ),
      deducted(taxLine('122', 'Hedges of common stock', from('commonStock', commonStock.hedgingCredit))),
      ...modco(
        { ceded: '123', assumed: '124' },
        'Common stock',
        'commonStock',
        commonStock.modcoCeded,
        commonStock.modcoAssumed,
      ),
      taxLine('125', 'Schedule BA unaffiliated common stock', from('otherLongTermAssets', ba.commonStock)),
      taxLine('126', 'Schedule BA affiliated common stock in C-1cs', from('otherLongTermAssets', ba.affiliatedStock)),
      fromTotal('127', 'Common stock concentration', pages.stockConcentration.total),
      taxLine('128', 'Working capital finance notes, NAIC 1', from('otherLongTermAssets', ba.workingCapitalNotes1)),
      taxLine('129', 'Working capital finance notes, NAIC 2', from('otherLongTermAssets', ba.workingCapitalNotes2)),
      affiliate('130', 'Holding companies, above their insurers', 'holdingCompany'),
      affiliate('131', 'Other affiliates', 'otherAffiliate'),
    ],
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
