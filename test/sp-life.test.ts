import { BUILT_IN_RULES } from '@ballast/capital';
import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './assessed';

const BASE = { capital: { capitalAndSurplus: 1e9 }, investedAssets: 2e9, liabilities: [] };
const filing = (holdings, spLife = {}) => ({ holdings, spLife: { ...BASE, ...spLife } });
const figure = async (key, holdings, spLife) => (await assessed(filing(holdings, spLife))).value(`spLife.${key}`);
const held = (more) => ({ carryingValue: 1000, ...more });
const factor = (key) => Number(BUILT_IN_RULES.choose('2024-12-31').factor(`sp.life.${key}`).value);

describe('Table 4 follows from its assumptions', () => {
  const presentValue = (percents) => percents.reduce((sum, percent, year) => sum + percent / 100 / 1.08 ** year, 0);
  it.each([
    ['a', 0.115, 0.115],
    ['bbb', 0.9, 0.9],
    ['bb', 2.4, 1.6],
    ['b', 5, 2],
    ['ccc', 8, 2],
  ])('%s bonds', (name, early, late) => {
    const gross = presentValue([...Array(5).fill(early), ...Array(5).fill(late)]);
    expect(factor(`bond.${name}`)).toBe(Number((gross * 0.5).toFixed(4)));
  });

  it('problem mortgages', () => {
    expect(factor('problemMortgages')).toBe(Number(presentValue([6, 6, 6]).toFixed(3)));
  });
});

describe('C-1', () => {
  it.each([
    [{ issuer: 'US Treasury' }, 0],
    [{ backing: 'agency' }, 0],
    [{ rating: 'A-' }, 4.2],
    [{ designation: '2.C' }, 32.6],
    [{ spRating: 'BB+', moodysRating: 'B1' }, 75.2],
    [{ rating: 'B' }, 137.2],
    [{ rating: 'CCC-' }, 201.8],
    [{ designation: '6' }, 300],
    [{ rating: 'BBB', term: 'short' }, 3],
    [{ rating: 'AAA', affiliated: true }, 1000],
    [{ rating: 'AAA', assetClass: 'mbs' }, 49.2],
    [{ rating: 'AAA', assetClass: 'homeEquityAbs' }, 24.2],
    [{ rating: 'AAA', assetClass: 'abs' }, 14.2],
    [{ rating: 'BBB', assetClass: 'preferredStock' }, 65.2],
    [{ rating: 'D', assetClass: 'baPreferredStock' }, 600],
    [{ rating: 'BB', assetClass: 'baBond' }, 75.2],
    [{ rating: 'A', convertsTo: 'commonStock' }, 150],
    [{ rating: 'CCC', convertsTo: 'commonStock' }, 201.8],
    [{ rating: 'BBB', convertsTo: 'preferredStock' }, 65.2],
    [{ assetClass: 'commonStock' }, 150],
    [{ assetClass: 'commercialMortgage', insured: true }, 1],
    [{ assetClass: 'residentialMortgage', insured: true, mortgageStatus: 'overdue' }, 2],
    [{ assetClass: 'residentialMortgage' }, 5],
    [{ assetClass: 'residentialMortgage', mortgageStatus: 'foreclosure' }, 10],
    [{ assetClass: 'realEstate' }, 180],
    [{ assetClass: 'realEstate', deliversHealthCare: true }, 100],
    [{ assetClass: 'foreclosedRealEstate', encumbrances: 200 }, 180],
    [{ assetClass: 'baMortgage' }, 200],
    [{ assetClass: 'baOther' }, 300],
    [{ assetClass: 'cash' }, 3],
    [{ assetClass: 'moneyMarketFund', backing: 'government' }, 0],
    [{ assetClass: 'collateralLoan' }, 50],
    [{ assetClass: 'policyLoan' }, 0],
    [{ assetClass: 'reinsuranceRecoverable', rating: 'AA' }, 4.2],
    [{ assetClass: 'reinsuranceRecoverable' }, 137.2],
    [{ assetClass: 'reinsuranceRecoverable', rating: 'A', regulatoryControl: true }, 201.8],
    [{ rating: 'BBB', heldAs: 'ceded' }, 0],
    [{ rating: 'BBB', heldAs: 'assumed' }, 32.6],
    [{ rating: 'BBB', heldAs: 'guaranteedSeparateAccount' }, 32.6],
    [{ rating: 'BBB', heldAs: 'subsidiary' }, 0],
  ])('on 1,000 of %j is %d', async (terms, expected) => {
    expect(await figure('c1.total', [held(terms)])).toBe(expected);
  });

  it('charges the rows that are not holdings, less loss reserves', async () => {
    const otherAssets = {
      unpaidMortgageTaxes: 1,
      separateAccountSurplus: 100,
      expenseAllowance: 200,
      expenseAllowanceOnContributions: 300,
      noncontrolledAssets: 400,
      longTermLeases: 500,
    };
    expect(await figure('c1.total', [], { otherAssets, lossReserves: 7 })).toBe(1 + 10 + 20 + 6 + 4 + 25 - 7);
  });

  it.each([
    [5e7, 2.5],
    [2e8, 2],
    [4e8, 1.4],
    [1.2e9, 1],
    [5e9, 1],
  ])('on invested assets of %d has a size factor of %d', async (carryingValue, size) => {
    const charge = await figure('c1.total', [{ assetClass: 'cash', carryingValue }], { investedAssets: undefined });
    expect(charge).toBeCloseTo(carryingValue * 0.003 * size, 6);
  });

  const loans = (performing, problem, watched = 0) =>
    [[performing], [problem, 'restructured'], [watched, 'watchList']].map(([carryingValue, mortgageConcern]) => ({
      assetClass: 'farmMortgage',
      carryingValue,
      mortgageConcern,
    }));
  it.each([
    [loans(1000, 0), true, 1000 * 0.01],
    [loans(1000, 0), false, 1000 * 0.02],
    [loans(720, 280), true, (280 + 92.4) * 0.167 + (720 - 92.4) * 0.04],
    [loans(660, 140, 200), true, 340 * 0.167 + 660 * 0.02],
    [loans(10, 990), true, 1000 * 0.167],
  ])('on mortgages follows their experience and watch list (%#)', async (holdings, seasonedMortgages, expected) => {
    expect(await figure('mortgages.total', holdings, { seasonedMortgages })).toBeCloseTo(expected, 9);
  });

  it.each([
    [[{ rating: 'A', carryingValue: 150 }], 0],
    [[{ rating: 'A', carryingValue: 300 }], 100 * 0.2 + 50 * 0.4],
    [
      [
        { rating: 'A', carryingValue: 100 },
        { assetClass: 'commonStock', carryingValue: 50 },
      ],
      50 * 0.2,
    ],
    [[{ rating: 'D', carryingValue: 1100 }], 150 * 0.2 + 250 * (0.4 + 0.6 + 0.7) + 100 * 0.7],
    [[{ backing: 'agency', carryingValue: 900 }], 0],
  ])('grades one issuer’s concentration against capital of 1,000 (%#)', async (holdings, expected) => {
    const own = holdings.map((holding) => ({ issuer: 'Acme', ...holding }));
    expect(await figure('concentration.total', own, { capital: { capitalAndSurplus: 1000 } })).toBeCloseTo(expected, 9);
  });

  it.each([
    [{ status: 'parent' }, 200, 1000],
    [{ status: 'consolidated', assetValuationReserve: 10, dividendLiability: 8 }, 0, 1014],
    [{ status: 'strategic', requiredCapital: 20 }, 20, 1000],
    [{ status: 'nonstrategic' }, 200, 1000],
    [{ status: 'nonstrategic', requiredCapital: 20 }, 60, 1000],
    [{ status: 'nonstrategic', requiredCapital: 20, carryingValue: 100 }, 20, 1000],
    [{ status: 'nonstrategic', carryingValue: 50, marketValue: 80 }, 12, 1030],
    [{ status: 'nonstrategic', carryingValue: 600, marketValue: 600 }, 90 + 20 + 100 + 60, 1000],
    [{ status: 'consolidated', marketValue: 360 }, 0, 1040],
    [{ status: 'consolidated', marketValue: 360, regulatoryCredit: 25 }, 0, 1025],
    [{ status: 'consolidated', marketValue: 5000 }, 0, 1000 / 0.9],
  ])('on an affiliate %j is %d, with capital of %d', async (terms, charge, capital) => {
    const { value } = await assessed(
      filing([], { capital: { capitalAndSurplus: 1000 }, affiliates: [{ name: 'Sub', carryingValue: 200, ...terms }] }),
    );
    expect(value('spLife.c1.total')).toBeCloseTo(charge, 9);
    expect(value('spLife.totalAdjustedCapital')).toBeCloseTo(capital, 9);
  });
});

describe('the option test', () => {
  const EXAMPLES = [
    [-10.9, -13.7, 8.4, 4.4, 4],
    [-14, -17.3, 11.4, 6, 5.4],
    [-10.2, -10.4, 5.5, 2.6, 2.9],
    [-8.3, -11.6, 6.7, 0.8, 5.9],
    [-29.1, -37.3, 32.9, 13.5, 19.4],
  ];
  const row = (benchmarkUpPercent, upPercent, benchmarkDownPercent, downPercent) => ({
    name: 'MBS',
    marketValue: 100,
    benchmarkUpPercent,
    upPercent,
    benchmarkDownPercent,
    downPercent,
  });
  const pool = [{ assetClass: 'mbs', backing: 'agency', carryingValue: 100 }];

  it.each(EXAMPLES)('reproduces the article’s example %#, in place of the factor', async (...example) => {
    expect(await figure('c1.total', pool, { optionTest: [row(...example)] })).toBe(example[4]);
  });

  it('tests portfolios together', async () => {
    expect(await figure('optionRisk.total', pool, { optionTest: [row(-10, -15, 8, 7), row(-10, -9, 8, 6)] })).toBe(4);
  });

  it('prices a par bond for want of the benchmark', async () => {
    const price = (rate) =>
      Array.from({ length: 10 }, (_, at) => (at === 9 ? 103 : 3) / (1 + rate / 2) ** (at + 1)).reduce((a, b) => a + b);
    const durationYears = ((price(0.059999) - price(0.060001)) / 0.0002).toFixed(6);
    const optionTest = [
      { name: 'MBS', marketValue: 100, upPercent: -15, downPercent: 5, durationYears, benchmarkYieldPercent: 6 },
    ];
    expect(await figure('optionRisk.upShortfall', pool, { optionTest })).toBeCloseTo(price(0.087) - 85, 4);
    expect(await figure('optionRisk.downShortfall', pool, { optionTest })).toBeCloseTo(price(0.04) - 105, 4);
  });

  it('says that untested callable bonds bear no option charge', async () => {
    expect((await assessed(filing([held({ rating: 'A', callable: true })]))).codes).toContain('RISK_OMITTED');
  });
});

describe('total adjusted capital', () => {
  const capital = { capitalAndSurplus: 900, assetValuationReserve: 60, voluntaryReserves: 20, dividendLiability: 40 };
  it.each([
    [{ amount: 100, maturity: '2034-12-31' }, 1000],
    [{ amount: 100, maturity: '2031-12-31' }, 940],
    [{ amount: 100, maturity: '2029-12-31' }, 900],
    [{ amount: 100, maturity: '2020-06-30' }, 900],
    [{ amount: 400 }, 750],
    [{ amount: 100, inSurplus: false }, 1100],
  ])('with the note %j is %d', async (note, expected) => {
    expect(await figure('totalAdjustedCapital', [], { capital, surplusNotes: [{ name: 'Note', ...note }] })).toBe(
      expected,
    );
  });
});

describe('liabilities, in millions', () => {
  const charge = async (key, ...liabilities) =>
    (await assessed({ amountsIn: 'millions', ...filing([], { liabilities }) })).value(`spLife.${key}.total`) / 1e6;
  it.each([
    ['c2', 'individualAmountAtRisk', 30_000, 1 + 5.85 + 20 + 4],
    ['c2', 'groupAmountAtRisk', 30_000, 0.8 + 4.95 + 16 + 3.5],
    ['c2', 'nonguaranteedSeparateAccounts', 30_000, 12.5 + 20 + 3],
    ['c2', 'medicalIndemnity', 125, 4.25 + 10],
    ['c2', 'medicalExperienceRated', 125, 12.5],
    ['c2', 'medicalContractualFees', 125, 3.5 + 8.5],
    ['c2', 'medicalBonusWithhold', 125, 3.25 + 7.5],
    ['c2', 'medicalCapitation', 125, 1.875 + 5],
    ['c2', 'medicalSalaries', 125, 1.375 + 3.6],
    ['c2', 'administrativeServices', 600, 10 + 0.75],
    ['c2', 'stopLoss', 100, 33],
    ['c2', 'federalEmployeeHealth', 100, 4],
    ['c2', 'medicareSupplement', 125, 3 + 8],
    ['c2', 'dental', 125, 2.5 + 7],
    ['c2', 'limitedBenefits', 100, 8],
    ['c2', 'limitedBenefitsWithIncreases', 100, 12],
    ['c2', 'noncancellableDisability', 150, 17.5 + 15],
    ['c2', 'otherDisability', 150, 12.5 + 15],
    ['c2', 'longTermCare', 150, 12.5 + 15],
    ['c2', 'claimReserves', 100, 5],
    ['c3', 'lifeReserves', 100, 0.5],
    ['c3', 'annuitiesShortMva', 100, 1],
    ['c3', 'annuitiesLongMva', 100, 2],
    ['c3', 'structuredSettlements', 100, 3],
    ['c4', 'usLifeAndAnnuityPremiums', 100, 2],
    ['c4', 'usHealthPremiums', 100, 0.5],
    ['c4', 'usSeparateAccountLiabilities', 100, 0.05],
  ])('%s on %s of %d is %d', async (risk, kind, amount, expected) => {
    expect(await charge(risk, { kind, amount })).toBeCloseTo(expected, 9);
  });

  it.each([
    [14, 33],
    [15, 35.4],
    [36, 35.4],
    [37, 39.4],
  ])('rates guaranteed for %d months', async (rateGuaranteeMonths, expected) => {
    expect(await charge('c2', { kind: 'stopLoss', amount: 100, rateGuaranteeMonths })).toBeCloseTo(expected, 9);
  });

  it('surcharges assumed business at its line’s average factor, and deducts modco ceded', async () => {
    const rows = [
      { amount: 125 },
      { amount: 25, basis: 'modcoCeded' },
      { amount: 25, basis: 'assumed', surchargePercent: 50 },
    ];
    expect(await charge('c2', ...rows.map((row) => ({ kind: 'dental', ...row })))).toBeCloseTo(
      9.5 * (1 + 0.2 * 0.5),
      9,
    );
  });
});

describe('the ratio', () => {
  const company = (capitalAndSurplus, more) =>
    assessed(
      filing([held({ assetClass: 'commonStock' })], {
        capital: { capitalAndSurplus },
        liabilities: [{ kind: 'gics', amount: 5000 }],
        ...more,
      }),
    );

  it.each([
    [249, 'Below BBB'],
    [250, 'BBB'],
    [275, 'A'],
    [299, 'A'],
    [300, 'AA'],
    [325, 'AAA'],
  ])('with capital of %d is %s', async (capital, band) => {
    const { value, text } = await company(capital);
    expect([value('spLife.ratio'), text('spLife.band'), value('spLife.aa.excess')]).toEqual([
      (capital - 150) / 100,
      band,
      capital - 300,
    ]);
  });

  it('takes the analyst’s adjustments, each with its reason', async () => {
    const adjustments = ['capital', 'c1', 'c2', 'c3', 'c4'].map((to, at) => ({
      to,
      amount: 10 * (at + 1),
      reason: `Reason ${to}`,
    }));
    const { value, figure: of } = await company(700, { adjustments, cashFlowTestWithheld: true });
    expect(value('spLife.ratio')).toBe((710 - 170) / (100 + 50 + 120));
    expect(of('spLife.adjustments.2.amount')).toMatchObject({ label: 'To C-1: Reason c1', isEntered: true });
  });

  it.each([
    ['capital', 'spLife.capital'],
    ['liabilities', 'spLife.liabilities'],
  ])('has no value without %s', async (key, words) => {
    expect((await company(1, { [key]: undefined })).figure('spLife.ratio').missing.join()).toContain(words);
  });

  it('has no value over a negative denominator', async () => {
    expect(
      (await company(-50, { adjustments: [{ to: 'c3', amount: -110, reason: 'Why' }] })).value('spLife.ratio'),
    ).toBeNull();
  });

  it('never charges a small company more than all of a concentrated bond', async () => {
    const holdings = [{ issuer: 'Acme', rating: 'D', carryingValue: 90 }];
    expect(
      await figure('c1.total', holdings, { capital: { capitalAndSurplus: 10 }, investedAssets: undefined }),
    ).toBeCloseTo(67.5 + 1.5 * 0.2 + 87.5 * 0.25, 9);
  });

  it('has no value without holdings', async () => {
    expect((await assessed(filing(undefined))).figure('spLife.c1.total').missing.join()).toContain('no holdings');
  });
});

describe('the real estate valuation', () => {
  const valued = (property, holding = {}, more = {}) =>
    filing([held({ id: 'p', assetClass: 'realEstate', ...holding })], {
      realEstate: {
        treasuryYieldPercent: 5,
        ongoingSpreadBp: 300,
        liquidationSpreadBp: 500,
        typeSpreadsBp: { hotel: 200, land: 0 },
        properties: [{ holding: 'p', type: 'office', ...property }],
        ...more,
      },
    });
  const area = { units: 10, leastDollarsPerUnit: 60, mostDollarsPerUnit: 120 };

  it.each([
    [{ netOperatingIncome: 60 }, {}, 750, 600],
    [{ netOperatingIncome: 60, type: 'hotel', market: 'veryStrong' }, {}, 720, 600],
    [{ netOperatingIncome: 60, market: 'weak' }, {}, 675, 540],
    [{ netOperatingIncome: 10, debtService: 20, monthsOwned: 6 }, { encumbrances: 500 }, 750, 600],
    [{ netOperatingIncome: -5, cost: 1200 }, {}, 400, 400],
    [{ netOperatingIncome: 105 }, {}, 1000, 1000],
    [{ netOperatingIncome: 106 }, {}, 1325, 1000],
    [{ netOperatingIncome: 200 }, {}, 1500, 1500],
    [{ netOperatingIncome: 10, ...area }, {}, 600, 480],
    [{ netOperatingIncome: 85, ...area }, {}, 1000, 850],
    [{ netOperatingIncome: 200, ...area }, {}, 1200, 960],
    [{ netOperatingIncome: 79, type: 'land' }, {}, 700, 500],
    [{ netOperatingIncome: 80, unseasoned: true }, {}, 1000, 800],
    [{ netOperatingIncome: 79, unseasoned: true }, {}, 750, 650],
    [{ netOperatingIncome: 1, monthsOwned: 11 }, { assetClass: 'foreclosedRealEstate' }, 850, 790],
    [{ netOperatingIncome: 60, monthsOwned: 12 }, { assetClass: 'foreclosedRealEstate' }, 750, 600],
  ])('values %j on %j at %d and %d', async (property, holding, ongoing, liquidation) => {
    const { value } = await assessed(valued(property, holding));
    expect(value('spLife.valuation.properties.1.ongoingValue')).toBeCloseTo(ongoing, 9);
    expect(value('spLife.valuation.properties.1.liquidationValue')).toBeCloseTo(liquidation, 9);
  });

  it.each([
    [{ additionalReserve: 5 }, {}, {}, 255],
    [{}, {}, { basis: 'liquidation' }, 400],
    [{ netOperatingIncome: 200 }, {}, {}, 0],
    [{ netOperatingIncome: 200, additionalReserve: 20 }, {}, {}, 20],
    [{}, { assetClass: 'homeOffice' }, {}, 180],
  ])('replaces the factor in C-1 (%#)', async (property, holding, more, expected) => {
    expect(
      (await assessed(valued({ netOperatingIncome: 60, ...property }, holding, more))).value('spLife.c1.total'),
    ).toBe(expected);
  });

  it.each([
    [{ holding: 'q' }, 'holding'],
    [{ type: 'retail' }, 'type'],
    [{ units: 5 }, 'units'],
  ])('refuses %j', async (property, key) => {
    expect(await faultsOf(valued({ netOperatingIncome: 1, ...property }))).toMatchObject([
      { column: `spLife.realEstate.properties.0.${key}` },
    ]);
  });
});

it.each([
  [[held({})], {}, 'holdings.0.rating'],
  [[], { liabilities: [{ kind: 'gics', amount: 1, basis: 'modcoCeded' }] }, 'spLife.liabilities.0.amount'],
  [
    [],
    { liabilities: [{ kind: 'gics', amount: 1, rateGuaranteeMonths: 24 }] },
    'spLife.liabilities.0.rateGuaranteeMonths',
  ],
  [[], { optionTest: [{ name: 'MBS', marketValue: 1, upPercent: 0, downPercent: 0 }] }, 'spLife.optionTest.0.name'],
  [
    [],
    {
      liabilities: [
        { kind: 'dental', amount: 1 },
        { kind: 'dental', amount: 1, basis: 'modcoCeded', rateGuaranteeMonths: 48 },
      ],
    },
    'spLife.liabilities.1.amount',
  ],
  [[], { adjustments: [{ to: 'c1', amount: 1 }] }, 'spLife.adjustments.0.reason'],
])('refuses what it would otherwise have to guess (%#)', async (holdings, spLife, column) => {
  expect(await faultsOf(filing(holdings, spLife))).toMatchObject([{ column }]);
});
