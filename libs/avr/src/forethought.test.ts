import { DESIGNATION_CATEGORIES } from '@ballast/book';
import { expect, it } from 'vitest';
import { assessed } from './avr.test-kit';

// From the AVR pages of Forethought Life Insurance Company's annual statements, which round each line to a dollar.

// prettier-ignore
const LONG_TERM = [
  6649292246, 908244558, 1818641804, 828317898, 685033175, 3203757667, 4957441169, 2313260622, 3421344136, 944154485,
  225986819, 578748286, 183061777, 167468797, 234936511, 110833317, 34247359, 171801363, 6723923, 27571471,
];
const SHORT_TERM = { '1.D': 290495423, '2.A': 2668497, '2.B': 41976710, '3.C': 5800000, '4.C': 15358 };
const COMMERCIAL = [2158121415, 7744606699, 1080565945, 369273553, 156051423];

const held = (assetClass, carryingValue, terms) => ({ assetClass, carryingValue, ...terms });
const HOLDINGS_2024 = [
  held('bond', 558430195, { backing: 'government' }),
  ...LONG_TERM.map((amount, at) => held('bond', amount, { designation: DESIGNATION_CATEGORIES[at] })),
  ...Object.entries(SHORT_TERM).map(([designation, amount]) => held('bond', amount, { designation, term: 'short' })),
  held('preferredStock', 20914290, { designation: '3' }),
  held('preferredStock', 44368438, { designation: '6' }),
  held('residentialMortgage', 9229513994),
  ...COMMERCIAL.map((amount, at) => held('commercialMortgage', amount, { mortgageCategory: `CM${at + 1}` })),
  held('residentialMortgage', 70177568, { mortgageStatus: 'overdue' }),
  held('commercialMortgage', 36000000, { mortgageStatus: 'overdue' }),
  held('residentialMortgage', 77004062, { mortgageStatus: 'foreclosure' }),
  held('commercialMortgage', 108805112, { mortgageStatus: 'foreclosure' }),
  held('commonStock', 298, { beta: 1 }),
  held('privateCommonStock', 10534591),
  held('fhlbStock', 79425005),
  held('foreclosedRealEstate', 24687528),
  held('baPreferredStock', 2047542, { designation: '2' }),
  held('collateralLoan', 362750328, { mortgageCategory: 'residential', affiliated: true }),
  held('collateralLoan', 301919656, { mortgageCategory: 'senior' }),
  held('collateralLoan', 381182958),
  held('baCommonStock', 324534318),
  held('baAffiliatedStock', 295365012),
  held('baRealEstate', 331318479, { encumbrances: 454409148 }),
  held('baRealEstate', 56789596, { acquiredForDebt: true }),
  held('stateLihtc', 783989),
  held('residualTranche', 575453266),
  held('baOther', 141980664),
  held('cash', 1128189783),
];

function expectPrinted({ value }, printed) {
  for (const [key, amount] of Object.entries(printed))
    expect(Math.abs(value(`avr.${key}`) - amount), key).toBeLessThan(3);
}

it('gives the reserve for 2024 from the holdings', () => {
  const avr = {
    bonds: { priorReserve: 213767196, realizedGains: -41411489, unrealizedGains: -78629282 },
    mortgages: { priorReserve: 143095650, realizedGains: -87327077, unrealizedGains: -56853030 },
    commonStock: { priorReserve: 0, unrealizedGains: 956717 },
    realEstate: { priorReserve: 81824569, realizedGains: 5636184, unrealizedGains: 24544897 },
  };
  const printed = {
    bonds: [67217608, 192265228, 310943041, 167208273],
    mortgages: [63871075, 199696942, 255131727, 90168683],
    commonStock: [0, 2533517, 2819447, 1272077],
    realEstate: [1761043, 321174579, 322680686, 155248270],
  };
  const result = assessed({ holdings: HOLDINGS_2024, avr });
  for (const [part, [basicContribution, objective, maximum, reserve]] of Object.entries(printed))
    expectPrinted(result, {
      [`${part}.basicContribution`]: basicContribution,
      [`${part}.objective`]: objective,
      [`${part}.maximum`]: maximum,
      [`${part}.rollForward.reserve`]: reserve,
    });
  expectPrinted(result, { basicContribution: 132849726, objective: 715670267, maximum: 891574901, reserve: 413897302 });
});

it('passes 2025’s excess on common stock to the sister part', () => {
  const part = (priorReserve, realizedGains, unrealizedGains, basicContribution, objective, maximum) => ({
    priorReserve,
    realizedGains,
    unrealizedGains,
    otherAssets: { basicContribution, objective, maximum },
  });
  const avr = {
    bonds: part(167208273, -54006804 + 21357, 44385455 + 396378, 98341879, 268398111, 434996700),
    mortgages: part(90168683, -19755955 - 41523, 40829017 - 88097, 69775909, 194917115, 255113555),
    commonStock: part(1272077, 6651344, -1293490, 0, 3550121, 3884651),
    realEstate: part(155248270, -56072779, -14777643 - 345518, 1445159, 549155932, 550419412),
  };
  expectPrinted(assessed({ holdings: [], avr }), {
    'commonStock.rollForward.transfers': -2129318,
    'commonStock.rollForward.reserve': 3884651,
    'realEstate.rollForward.reserve': 180358496,
    reserve: 626693849,
  });
});
