import { parseRating } from '@ballast/book';
import { describe, expect, it } from 'vitest';
import { assessed, figure, filing, held, rules } from './sp-life.test-kit';

const factor = (key) => Number(rules.factor(`sp.life.${key}`).value);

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
    [{ spRating: 'BB+', moodysRating: parseRating('B1') }, 75.2],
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
  ])('on 1,000 of %j is %d', (terms, expected) => {
    expect(figure('c1.total', [held(terms)])).toBe(expected);
  });

  it('charges the debt on a foreclosed property that is written off, whatever else is held', () => {
    const writtenOff = { assetClass: 'foreclosedRealEstate', carryingValue: 0, encumbrances: 200 };
    expect(figure('c1.total', [writtenOff, held({ assetClass: 'foreclosedRealEstate' })])).toBe(1200 * 0.15);
    expect(figure('c1.total', [writtenOff])).toBe(200 * 0.15);
  });

  it('charges the rows that are not holdings, less loss reserves', () => {
    const otherAssets = {
      unpaidMortgageTaxes: 1,
      separateAccountSurplus: 100,
      expenseAllowance: 200,
      expenseAllowanceOnContributions: 300,
      noncontrolledAssets: 400,
      longTermLeases: 500,
    };
    expect(figure('c1.total', [], { otherAssets, lossReserves: 7 })).toBe(1 + 10 + 20 + 6 + 4 + 25 - 7);
  });

  it.each([
    [5e7, 2.5],
    [2e8, 2],
    [4e8, 1.4],
    [1.2e9, 1],
    [5e9, 1],
  ])('on invested assets of %d has a size factor of %d', (carryingValue, size) => {
    const charge = figure('c1.total', [{ assetClass: 'cash', carryingValue }], { investedAssets: undefined });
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
  ])('on mortgages follows their experience and watch list (%#)', (holdings, seasonedMortgages, expected) => {
    expect(figure('mortgages.total', holdings, { seasonedMortgages })).toBeCloseTo(expected, 9);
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
  ])('grades one issuer’s concentration against capital of 1,000 (%#)', (holdings, expected) => {
    const own = holdings.map((holding) => ({ issuer: 'Acme', ...holding }));
    expect(figure('concentration.total', own, { capital: { capitalAndSurplus: 1000 } })).toBeCloseTo(expected, 9);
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
  ])('on an affiliate %j is %d, with capital of %d', (terms, charge, capital) => {
    const { value } = assessed(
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

  it.each(EXAMPLES)('reproduces the article’s example %#, in place of the factor', (...example) => {
    expect(figure('c1.total', pool, { optionTest: [row(...example)] })).toBe(example[4]);
  });

  it('tests portfolios together', () => {
    expect(figure('optionRisk.total', pool, { optionTest: [row(-10, -15, 8, 7), row(-10, -9, 8, 6)] })).toBe(4);
  });

  it('prices a par bond if no benchmark is given', () => {
    const price = (rate) =>
      Array.from({ length: 10 }, (_, at) => (at === 9 ? 103 : 3) / (1 + rate / 2) ** (at + 1)).reduce((a, b) => a + b);
    const durationYears = ((price(0.059999) - price(0.060001)) / 0.0002).toFixed(6);
    const optionTest = [
      { name: 'MBS', marketValue: 100, upPercent: -15, downPercent: 5, durationYears, benchmarkYieldPercent: 6 },
    ];
    expect(figure('optionRisk.upShortfall', pool, { optionTest })).toBeCloseTo(price(0.087) - 85, 4);
    expect(figure('optionRisk.downShortfall', pool, { optionTest })).toBeCloseTo(price(0.04) - 105, 4);
  });

  it('says that untested callable bonds bear no option charge', () => {
    expect(assessed(filing([held({ rating: 'A', callable: true })])).codes).toContain('RISK_OMITTED');
  });
});
