import { NAIC_CLASSES, type NaicClass } from '@ballast/book';
import { difference, type Figure, NONE } from '@ballast/core';
import type { Charged } from '../page';
import type { Risks } from '../risk-pages';

export type PageName = Exclude<keyof Risks['pages'], 'health'>;

/** One line of LR030: the amounts that it takes from other pages. */
export interface TaxLine {
  readonly number: string;
  readonly label: string;
  readonly amounts: readonly { readonly page?: PageName; readonly amount: Figure }[];
  readonly isDeducted?: boolean;
}

/** A page whose total is entered has no split by line, so the total goes on this one line, at its tax factor. */
export const LINE_FOR_ENTERED: Readonly<Partial<Record<PageName, string>>> = {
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

const at = (number: number | string, label: string, ...amounts: TaxLine['amounts'][]): TaxLine => ({
  number: String(number).padStart(3, '0'),
  label,
  amounts: amounts.flat(),
});

const deducted = (line: TaxLine): TaxLine => ({ ...line, isDeducted: true });

const modco = (first: number, assets: string, page: PageName, ceded: Figure, assumed: Figure): TaxLine[] => [
  deducted(at(first, `${assets}, modco ceded`, from(page, ceded))),
  at(first + 1, `${assets}, modco assumed`, from(page, assumed)),
];

const byClass = (
  first: number,
  assets: string,
  page: PageName,
  ladder: Ladder,
  more?: (naicClass: NaicClass) => TaxLine['amounts'],
): TaxLine[] =>
  NAIC_CLASSES.map((naicClass, step) =>
    at(first + step, `${assets}, NAIC ${naicClass}`, from(page, ladder[`naic${naicClass}`]), more?.(naicClass) ?? []),
  );

function bondLines({ pages: { bonds, bondHedges, collateral }, clos }: Risks): TaxLine[] {
  return [
    ...byClass(1, 'Long-term bonds', 'bonds', bonds.longTerm, (naicClass) => [
      ...from('bonds', ...clos.ofClass(naicClass)),
      ...from('collateral', collateral.bonds[`naic${naicClass}`]),
    ]),
    ...byClass(7, 'Short-term bonds', 'bonds', bonds.shortTerm),
    deducted(at(13, 'Hedges of NAIC 1 to 5 bonds', from('bonds', bondHedges.naic1To5))),
    deducted(at(14, 'Hedges of NAIC 6 bonds', from('bonds', bondHedges.naic6))),
    ...modco(15, 'Bonds', 'bonds', bonds.modcoCeded, bonds.modcoAssumed),
    at(17, 'Non-exempt US agency bonds', from('bonds', bonds.agency)),
    at(18, 'Bond size factor', from('bonds', difference(bonds.afterSizeFactor, bonds.beforeSizeFactor))),
  ];
}

function mortgageLines({ pages: { mortgages } }: Risks): TaxLine[] {
  const line = (number: number, label: string, amount: Figure | Charged): TaxLine =>
    at(number, label, from('mortgages', amount));
  const troubled = (first: number, state: string, loans: typeof mortgages.overdue): TaxLine[] => [
    line(first, `Farm mortgages ${state}`, loans.farm),
    line(first + 1, `Insured residential mortgages ${state}`, loans.residentialInsured),
    line(first + 2, `Other residential mortgages ${state}`, loans.residential),
    line(first + 3, `Insured commercial mortgages ${state}`, loans.commercialInsured),
    line(first + 4, `Other commercial mortgages ${state}`, loans.commercial),
  ];
  return [
    line(19, 'Insured residential mortgages', mortgages.residentialInsured),
    line(20, 'Other residential mortgages', mortgages.residential),
    line(21, 'Insured commercial mortgages', mortgages.commercialInsured),
    line(22, 'Other commercial mortgages', mortgages.commercial.total),
    line(23, 'Farm mortgages', mortgages.farm.total),
    ...troubled(24, '90 days overdue', mortgages.overdue),
    ...troubled(29, 'in foreclosure', mortgages.foreclosure),
    line(34, 'Unpaid taxes on overdue mortgages', mortgages.unpaidTaxesOverdue),
    line(35, 'Unpaid taxes on mortgages in foreclosure', mortgages.unpaidTaxesForeclosure),
    ...modco(36, 'Mortgages', 'mortgages', mortgages.modcoCeded, mortgages.modcoAssumed),
  ];
}

function preferredStockLines({ pages: { preferredStock, collateral } }: Risks): TaxLine[] {
  return [
    ...byClass(38, 'Preferred stock', 'preferredStock', preferredStock.unaffiliated, (naicClass) =>
      from('collateral', collateral.preferredStock[`naic${naicClass}`]),
    ),
    ...modco(44, 'Preferred stock', 'preferredStock', preferredStock.modcoCeded, preferredStock.modcoAssumed),
  ];
}

function separateAccountLines({ pages: { separateAccounts: accounts } }: Risks): TaxLine[] {
  return [
    at(46, 'Separate accounts that guarantee an index', from('separateAccounts', accounts.guaranteedIndex)),
    at(47, 'Separate accounts reserved at book value', from('separateAccounts', accounts.bookReserve)),
    at(48, 'Separate accounts reserved at market value', from('separateAccounts', accounts.marketReserve)),
    ...modco(49, 'Separate accounts', 'separateAccounts', accounts.modcoCeded, accounts.modcoAssumed),
    at(51, 'Synthetic GICs', from('separateAccounts', accounts.syntheticGics)),
    at(52, 'Surplus in separate accounts', from('separateAccounts', accounts.surplus)),
  ];
}

function realEstateLines({ pages: { realEstate } }: Risks): TaxLine[] {
  return [
    at(53, 'Company-occupied real estate', from('realEstate', realEstate.homeOffice)),
    at(54, 'Foreclosed real estate', from('realEstate', realEstate.foreclosed)),
    at(55, 'Investment real estate', from('realEstate', realEstate.investment)),
    ...modco(56, 'Real estate', 'realEstate', realEstate.modcoCeded, realEstate.modcoAssumed),
    at(58, 'Schedule BA real estate', from('realEstate', realEstate.scheduleBa)),
    at(
      59,
      'Guaranteed housing tax credits',
      from('realEstate', realEstate.federalGuaranteedLihtc, realEstate.stateGuaranteedLihtc),
    ),
    at(
      60,
      'Other housing tax credits',
      from('realEstate', realEstate.federalLihtc, realEstate.stateLihtc, realEstate.otherLihtc),
    ),
    ...modco(61, 'Schedule BA real estate', 'realEstate', realEstate.baModcoCeded, realEstate.baModcoAssumed),
  ];
}

function scheduleBaLines({ pages: { otherLongTermAssets: ba, baMortgages, collateral } }: Risks): TaxLine[] {
  const page = 'otherLongTermAssets';
  return [
    ...byClass(63, 'Schedule BA bonds', page, ba.bonds),
    ...modco(69, 'Schedule BA bonds', page, ba.bondModcoCeded, ba.bondModcoAssumed),
    ...byClass(71, 'Schedule BA preferred stock', page, ba.preferredStock),
    ...modco(77, 'Schedule BA preferred stock', page, ba.preferredModcoCeded, ba.preferredModcoAssumed),
    at(79, 'Rated surplus notes', from(page, ba.surplusNotes.total)),
    at(80, 'Rated capital notes', from(page, ba.capitalNotes.total)),
    at(81, 'Schedule BA affiliated common stock in C-1o', from(page, ba.affiliatedInsurerStock)),
    at(82, 'Collateral loans', from(page, ba.collateralLoans)),
    at(
      83,
      'Other Schedule BA assets',
      from(page, ba.residualTranches, ba.other),
      from('collateral', collateral.scheduleBa, collateral.other),
    ),
    ...modco(84, 'Other Schedule BA assets', page, ba.modcoCeded, ba.modcoAssumed),
    at(86, 'Schedule BA mortgages in good standing', from('baMortgages', baMortgages.inGoodStanding)),
    at(87, 'Schedule BA mortgages 90 days overdue', from('baMortgages', baMortgages.overdue)),
    at(88, 'Schedule BA mortgages in foreclosure', from('baMortgages', baMortgages.foreclosure)),
    ...modco(89, 'Schedule BA mortgages', 'baMortgages', baMortgages.modcoCeded, baMortgages.modcoAssumed),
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
  const affiliate = (number: number, label: string, kind: Parameters<typeof affiliates.rbcOf>[0]): TaxLine =>
    at(number, label, from('affiliates', affiliates.rbcOf(kind)));
  const whole = (number: number | string, label: string, total: Figure): TaxLine =>
    at(number, label, from(undefined, total));
  return {
    bonds: bondLines(risks),
    otherC1o: [
      ...mortgageLines(risks),
      ...preferredStockLines(risks),
      ...separateAccountLines(risks),
      ...realEstateLines(risks),
      ...scheduleBaLines(risks),
      whole(91, 'Asset concentration', pages.concentration.total),
      at(92, 'Miscellaneous assets', from('miscellaneousAssets', misc.beforeDerivatives)),
      at(93, 'Cleared derivatives and collateral', from('miscellaneousAssets', misc.clearedDerivatives)),
      ...byClass(94, 'OTC derivatives', 'miscellaneousAssets', misc.otcDerivatives),
      ...modco(100, 'Miscellaneous assets', 'miscellaneousAssets', misc.modcoCeded, misc.modcoAssumed),
      whole(102, 'Replications', pages.replications.total),
      whole(103, 'Reinsurance', pages.reinsurance.total),
      affiliate(104, 'Investment affiliates', 'investmentAffiliate'),
      affiliate(105, 'Investment in the parent', 'parent'),
      affiliate(106, 'Property and casualty affiliates not subject to RBC', 'propertyCasualtyWithoutRbc'),
      affiliate(107, 'Life affiliates not subject to RBC', 'lifeWithoutRbc'),
      at(108, 'Listed insurance affiliates', from('affiliates', pages.affiliates.listedInsurers)),
    ],
    c0: [
      at(110, 'Off-balance-sheet and other items', from('offBalanceSheet', offBalanceSheet.beforeModco)),
      ...modco(
        111,
        'Off-balance-sheet items',
        'offBalanceSheet',
        offBalanceSheet.modcoCeded,
        offBalanceSheet.modcoAssumed,
      ),
      affiliate(113, 'US property and casualty affiliates, directly owned', 'usPropertyCasualty'),
      affiliate(114, 'US life affiliates, directly owned', 'usLife'),
      affiliate(115, 'US health affiliates', 'usHealth'),
      affiliate(116, 'US property and casualty affiliates, indirectly owned', 'indirectUsPropertyCasualty'),
      affiliate(117, 'US life affiliates, indirectly owned', 'indirectUsLife'),
      affiliate(118, 'Canadian life affiliates', 'canadianLife'),
      affiliate(119, 'Other alien affiliates', 'otherAlien'),
    ],
    c1cs: [
      at(
        121,
        'Unaffiliated common stock',
        from('commonStock', commonStock.beforeAdjustments),
        from('collateral', collateral.commonStock, collateral.privateCommonStock),
      ),
      deducted(at(122, 'Hedges of common stock', from('commonStock', commonStock.hedgingCredit))),
      ...modco(123, 'Common stock', 'commonStock', commonStock.modcoCeded, commonStock.modcoAssumed),
      at(125, 'Schedule BA unaffiliated common stock', from('otherLongTermAssets', ba.commonStock)),
      at(126, 'Schedule BA affiliated common stock in C-1cs', from('otherLongTermAssets', ba.affiliatedStock)),
      whole(127, 'Common stock concentration', pages.stockConcentration.total),
      at(128, 'Working capital finance notes, NAIC 1', from('otherLongTermAssets', ba.workingCapitalNotes1)),
      at(129, 'Working capital finance notes, NAIC 2', from('otherLongTermAssets', ba.workingCapitalNotes2)),
      affiliate(130, 'Holding companies, above their insurers', 'holdingCompany'),
      affiliate(131, 'Other affiliates', 'otherAffiliate'),
    ],
    single: {
      disabilityIncome: whole(133, 'Disability income', health.disabilityIncome),
      longTermCare: whole(134, 'Long-term care', health.longTermCare),
      individualLife: at(135, 'Individual life insurance', from('lifeInsurance', lifeInsurance.individual)),
      groupLife: at(
        136,
        'Group life insurance',
        from('lifeInsurance', lifeInsurance.group, lifeInsurance.fegliAndSgli),
      ),
      longevity: whole('136b', 'Longevity', pages.longevity.total),
      claimReserves: whole(137, 'Health claim reserves', health.claimReserves),
      stabilization: whole(138, 'Premium stabilization credit', difference(NONE, health.premiumStabilizationCredit)),
      c3a: whole(140, 'Interest rate risk', pages.interestRateRisk.total),
      c3b: whole(141, 'Health credit risk', health.creditRisk),
      c3c: whole(142, 'Market risk', pages.interestRateRisk.marketRisk),
      c4a: whole(143, 'Business risk', pages.businessRisk.total),
      c4b: whole(144, 'Health administrative expenses', health.administrativeExpenses),
    },
  };
}
