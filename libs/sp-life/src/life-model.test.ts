import { describe, expect, it } from 'vitest';
import { assessed, faultsOf, figure, filing, held } from './sp-life.test-kit';

describe('total adjusted capital', () => {
  const capital = { capitalAndSurplus: 900, assetValuationReserve: 60, voluntaryReserves: 20, dividendLiability: 40 };
  it.each([
    [{ amount: 100, maturity: '2034-12-31' }, 1000],
    [{ amount: 100, maturity: '2031-12-31' }, 940],
    [{ amount: 100, maturity: '2029-12-31' }, 900],
    [{ amount: 100, maturity: '2020-06-30' }, 900],
    [{ amount: 400 }, 750],
    [{ amount: 100, inSurplus: false }, 1100],
  ])('with the note %j is %d', (note, expected) => {
    expect(figure('totalAdjustedCapital', [], { capital, surplusNotes: [{ name: 'Note', ...note }] })).toBe(expected);
  });
});

describe('liabilities, in millions', () => {
  const charge = (key, ...inMillions) => {
    const liabilities = inMillions.map((row) => ({ ...row, amount: row.amount * 1e6 }));
    return figure(`${key}.total`, [], { liabilities }) / 1e6;
  };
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
  ])('%s on %s of %d is %d', (risk, kind, amount, expected) => {
    expect(charge(risk, { kind, amount })).toBeCloseTo(expected, 9);
  });

  it.each([
    [14, 33],
    [15, 35.4],
    [36, 35.4],
    [37, 39.4],
  ])('rates guaranteed for %d months', (rateGuaranteeMonths, expected) => {
    expect(charge('c2', { kind: 'stopLoss', amount: 100, rateGuaranteeMonths })).toBeCloseTo(expected, 9);
  });

  it('surcharges assumed business at its line’s average factor, and deducts modco ceded', () => {
    const rows = [
      { amount: 125 },
      { amount: 25, basis: 'modcoCeded' },
      { amount: 25, basis: 'assumed', surchargePercent: 50 },
    ];
    expect(charge('c2', ...rows.map((row) => ({ kind: 'dental', ...row })))).toBeCloseTo(9.5 * (1 + 0.2 * 0.5), 9);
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
  ])('with capital of %d is %s', (capital, band) => {
    const { value, text } = company(capital);
    expect([value('spLife.ratio'), text('spLife.band'), value('spLife.aa.excess')]).toEqual([
      (capital - 150) / 100,
      band,
      capital - 300,
    ]);
  });

  it('takes the analyst’s adjustments, each with its reason', () => {
    const adjustments = ['capital', 'c1', 'c2', 'c3', 'c4'].map((to, at) => ({
      to,
      amount: 10 * (at + 1),
      reason: `Reason ${to}`,
    }));
    const { value, figure: of } = company(700, { adjustments, cashFlowTestWithheld: true });
    expect(value('spLife.ratio')).toBe((710 - 170) / (100 + 50 + 120));
    expect(of('spLife.adjustments.2.amount')).toMatchObject({ label: 'To C-1: Reason c1', isEntered: true });
  });

  it.each([
    ['capital', 'spLife.capital'],
    ['liabilities', 'spLife.liabilities'],
  ])('has no value without %s', (key, words) => {
    expect(
      company(1, { [key]: undefined })
        .figure('spLife.ratio')
        .missing.join(),
    ).toContain(words);
  });

  it('has no value over a negative denominator', () => {
    expect(company(-50, { adjustments: [{ to: 'c3', amount: -110, reason: 'Why' }] }).value('spLife.ratio')).toBeNull();
  });

  it('never charges a small company more than all of a concentrated bond', () => {
    const holdings = [{ issuer: 'Acme', rating: 'D', carryingValue: 90 }];
    expect(figure('c1.total', holdings, { capital: { capitalAndSurplus: 10 }, investedAssets: undefined })).toBeCloseTo(
      67.5 + 1.5 * 0.2 + 87.5 * 0.25,
      9,
    );
  });

  it('has no value without holdings', () => {
    expect(assessed(filing(undefined)).figure('spLife.c1.total').missing.join()).toContain('no holdings');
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
])('refuses what it would otherwise have to guess (%#)', (holdings, spLife, column) => {
  expect(faultsOf(filing(holdings, spLife))).toMatchObject([{ column }]);
});
