import { describe, expect, it } from 'vitest';
import { asset, fill, NO_LIABILITIES } from '../form.test-kit';

const asOf = '2024-12-31';

it.each([
  [{ insured: true }, 1.4, 0],
  [{ insured: true, mortgageStatus: 'overdue' }, 2.7, 0],
  [{ insured: true, mortgageStatus: 'foreclosure', mortgageCategory: 'residential' }, 5.4, 0],
  [{ mortgageCategory: 'residential', affiliated: true }, 6.8, 0],
  [{ mortgageCategory: 'residential', mortgageStatus: 'overdue' }, 14, 14],
  [{ mortgageCategory: 'residential', mortgageStatus: 'foreclosure' }, 27, 27],
  [{ mortgageCategory: 'senior', mortgageStatus: 'overdue' }, 110, 110],
])('1,000 of Schedule BA mortgages %j is charged %d, and %d for concentration', (terms, rbc, concentration) => {
  for (const assetClass of terms.mortgageCategory ? ['baMortgage', 'collateralLoan'] : ['baMortgage']) {
    const { value } = fill({ asOf, holdings: [asset(assetClass, 1000, terms)] });
    expect([value('baMortgages.total'), value('concentration.total')]).toEqual([rbc, concentration]);
    expect(value('c1o.beforeTax')).toBe(rbc + concentration);
  }
});

describe('amounts at risk', () => {
  const life = (netAmountAtRisk, date = asOf) => fill({ asOf: date, insuranceRisk: { netAmountAtRisk } });

  it.each([
    [{ groupPermanentWithFlexibility: 500e6 }, 1_100_000],
    [{ groupPermanentWithFlexibility: 501e6 }, 1_101_050],
    [{ groupPermanentOther: 25_000e6 }, 2_000_000 + 42_875_000],
    [{ groupPermanentOther: 25_001e6 }, 2_000_000 + 42_875_000 + 1200],
    // Half of the total of a billion is in each band.
    [{ groupPermanentOther: 500e6, groupShortGuarantee: 500e6 }, (2_875_000 + 975_000) / 2],
    [{ individualOther: 300e6, individualWithFlexibility: -100e6 }, 1_200_000 - 220_000],
  ])('%j are charged %d', (amounts, expected) => expect(life(amounts).value('lifeInsurance.total')).toBe(expected));

  it('of group permanent life take the group factors before 2022', () => {
    const charge = (date) => life({ groupPermanentOther: 1e6 }, date).value('lifeInsurance.total');
    expect([charge('2022-12-30'), charge('2022-12-31')]).toEqual([1750, 4000]);
  });

  it.each([{ individualTerm: -1e6 }, { individualWithFlexibility: 100e6, individualOther: -90e6 }])(
    '%j give no negative charge',
    (amounts) => {
      const { value, codes } = life(amounts);
      expect([value('lifeInsurance.total'), codes]).toEqual([0, ['CROSS_CHECK']]);
    },
  );
});

describe('affiliates’ stock', () => {
  const stock = (issuer, carryingValue, more) =>
    asset('commonStock', carryingValue, { issuer, affiliated: true, ...more });
  const insurer = { name: 'Harbor Re', kind: 'usLife', carryingValue: 1000, rbc: 79 };
  const outcome = (holdings, affiliates) => {
    const { value, codes } = fill({ holdings, affiliates });
    return [value('c0.beforeTax'), value('c1o.beforeTax'), value('c1cs.beforeTax'), codes];
  };

  it.each([
    ['that is not listed is an other affiliate', [stock('Broker', 100)], [], [0, 0, 30, ['AFFILIATED_STOCK']]],
    [
      'is off LR005 and LR010 if preferred',
      [stock('Broker', 100, { assetClass: 'preferredStock', designation: '3' })],
      [],
      [0, 0, 30, ['AFFILIATED_STOCK']],
    ],
    ['that is listed is charged once', [stock('HARBOR RE', 600), stock('HARBOR RE', 400)], [insurer], [100, 0, 0, []]],
    ['is found by its amount', [stock('HRe Ltd', 1000)], [insurer], [100, 0, 0, ['CROSS_CHECK']]],
    ['takes the listed amount', [stock('Harbor Re', 900)], [insurer], [100, 0, 0, ['CROSS_CHECK']]],
    ['of another name and amount is added', [stock('Broker', 100)], [insurer], [100, 0, 30, ['AFFILIATED_STOCK']]],
    ['that is ceded costs nothing', [stock('Broker', 100, { heldAs: 'ceded' })], [], [0, 0, 0, []]],
  ])('%s', (_, holdings, affiliates, expected) => expect(outcome(holdings, affiliates)).toEqual(expected));

  it('that is listed but not marked is warned of', () => {
    const { warnings } = fill({
      holdings: [asset('privateCommonStock', 1000, { issuer: 'Harbor Re' })],
      affiliates: [insurer],
    });
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('charged twice'), column: 'naic.affiliates.0' },
    ]);
  });
});

it.each([
  [{ deferredTaxAssets: 1000, deferredTaxAssets11a: 400, insurerFilesTaxReturn: true }, 6 + 2, []],
  [{ deferredTaxAssets: 1000, deferredTaxAssets11a: 400, insurerFilesTaxReturn: false }, 10, []],
  [{ deferredTaxAssets: 1000, deferredTaxAssets11a: 400 }, 10, ['INPUT_NOT_USED']],
  [{ pledgedAssets: 1000, lentAssets: 4000, otherItemsRbc: 7 }, 63 + 7, []],
])('LR017 charges %j %d', (offBalanceSheet, expected, codes) => {
  const form = fill({ offBalanceSheet });
  expect([form.value('c0.beforeTax'), form.codes]).toEqual([expected, codes]);
});

// Group life has 1,900 of RBC, and health 1,000.
it.each([
  [{ premiumStabilizationReserves: 5800 }, {}, 2900],
  [{ premiumStabilizationReserves: 5802 }, {}, 2900],
  [{ premiumStabilizationReserves: 5000, groupHealthRbc: 100 }, {}, 2000],
  [{ premiumStabilizationReserves: 2000 }, {}, 1000],
  [{}, { premiumStabilizationCredit: 9000 }, 2900],
])('the premium stabilization credit on %j and %j is %d', (more, entered, credit) => {
  const { value } = fill({
    asOf,
    insuranceRisk: { netAmountAtRisk: { individualOther: 10e6, groupOther: 1e6 }, ...more },
    entered: { disabilityIncome: 1000, ...entered },
  });
  expect(value('c2.beforeTax')).toBe(40_000 + 1900 + 1000 - credit);
});

it.each([
  [30_000, 30_000],
  [19_001, 19_001],
  [-5, 19_000],
])(
  'an entered LR027 line 33 of %d gives %d, which is at least half the result by factors',
  (phase1InterestRateRisk, expected) => {
    const { value, figure } = fill({
      interestRateRisk: { reserves: { high: 1e6 } },
      entered: { phase1InterestRateRisk },
    });
    expect([value('interestRateRisk.total'), figure('interestRateRisk.phase1.result').isEntered]).toEqual([
      expected,
      true,
    ]);
  },
);

describe('covariance', () => {
  const beforeTax = (afterTax) => afterTax / 0.79;
  const withComponents = ({ c1o, c1cs, c2, c3a, c4a }, more) =>
    fill({
      ...NO_LIABILITIES,
      entered: {
        realEstate: beforeTax(c1o),
        commonStock: beforeTax(c1cs),
        lifeInsurance: beforeTax(c2),
        interestRateRisk: beforeTax(c3a),
        businessRisk: beforeTax(c4a),
      },
      ...more,
    });

  // Society of Actuaries, 2023, comparison of regulatory capital, Table 7.
  it.each([
    [{ c1o: 296_843, c1cs: 193_550, c2: 305_042, c3a: 519_672, c4a: 39_163 }, 466_014],
    [{ c1o: 296_843, c1cs: 193_550, c2: 152_596, c3a: 346_561, c4a: 43_899 }, 366_448],
  ])('gives the published control level for %j', (components, published) => {
    expect(Math.abs(withComponents(components).value('authorizedControlLevel') - published)).toBeLessThan(1);
  });

  it('follows the proposed matrix under that rule set', () => {
    const { value } = fill({
      ...NO_LIABILITIES,
      rules: 'naic-2026-correlation-proposal',
      entered: {
        affiliates: 50,
        realEstate: 400,
        healthCreditRisk: 100,
        commonStock: 200,
        marketRisk: 100,
        interestRateRisk: 500,
        lifeInsurance: 150,
        businessRisk: 80,
        healthAdministrativeExpenses: 10,
      },
    });
    const credit = Math.sqrt(400 ** 2 + 100 ** 2 + 0.5 * 400 * 100);
    const squares = credit ** 2 + 300 ** 2 + 500 ** 2 + 150 ** 2 + 80 ** 2 + 10 ** 2;
    const expected = 50 + Math.sqrt(squares + credit * 300 + 0.5 * credit * 500 + 300 * 500);
    expect(value('taxSensitivity.afterCovariance')).toBeCloseTo(expected, 9);
  });

  it('is before tax in the tax sensitivity test, against capital without deferred tax', () => {
    const { value } = fill({
      ...NO_LIABILITIES,
      entered: { realEstate: 300, commonStock: 400, businessRisk: 98 },
      offBalanceSheet: { deferredTaxAssets: 200 },
      capital: { capitalAndSurplus: 1680, deferredTaxLiability: 20 },
    });
    expect([value('taxSensitivity.authorizedControlLevel'), value('taxSensitivity.ratio')]).toEqual([300, 5]);
    expect(value('taxSensitivity.exDtaRatio')).toBeCloseTo(1480 / ((598 * 0.79 + 2 * 0.8425) / 2), 9);
  });

  it('has no ratio without deferred tax assets unless the filing gives them', () => {
    const { figure } = fill({ ...NO_LIABILITIES, entered: { realEstate: 1 }, capital: { capitalAndSurplus: 1 } });
    expect(figure('taxSensitivity.exDtaRatio').missing).toEqual([
      expect.stringContaining('deferredTaxAssets is not given'),
    ]);
  });
});
