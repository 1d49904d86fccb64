import { describe, expect, it } from 'vitest';
import { book, fill } from '../form.test-kit';

const mortality = (asOf, netAmountAtRisk) =>
  fill({ asOf, insuranceRisk: { netAmountAtRisk } }).value('lifeInsurance.total');

/** The factor on the last dollar below each edge, and on the first above. */
const slopes = (charge, edges) =>
  edges.flatMap((edge) =>
    [charge(edge) - charge(edge - 1000), charge(edge + 1000) - charge(edge)].map((step) =>
      Number((step / 1000).toFixed(6)),
    ),
  );

describe('mortality', () => {
  it.each([
    ['2021-12-31', 'individualTerm', [5e8, 5e9, 25e9], [0.00223, 0.00146, 0.00146, 0.00117, 0.00117, 0.00087]],
    ['2022-12-30', 'groupShortGuarantee', [5e8, 5e9, 25e9], [0.00175, 0.00116, 0.00116, 0.00087, 0.00087, 0.00078]],
    ['2022-12-31', 'individualWithFlexibility', [5e8, 25e9], [0.0022, 0.00105, 0.00105, 0.0008]],
    ['2023-12-31', 'individualTerm', [5e8, 25e9], [0.0028, 0.0012, 0.0012, 0.00085]],
    ['2024-12-31', 'individualOther', [5e8, 25e9], [0.004, 0.00175, 0.00175, 0.0012]],
    ['2024-12-31', 'groupShortGuarantee', [5e8, 25e9], [0.0014, 0.00055, 0.00055, 0.0004]],
    ['2024-12-31', 'groupOther', [5e8, 25e9], [0.0019, 0.0008, 0.0008, 0.00055]],
  ])('as of %s bands %s', (asOf, category, edges, expected) => {
    expect(slopes((amount) => mortality(asOf, { [category]: amount }), edges)).toEqual(expected);
  });

  it('shares the bands among categories, but not between individual and group', () => {
    const individual = 0.25 * (5e8 * 0.0028 + 5e8 * 0.0012) + 0.75 * (5e8 * 0.004 + 5e8 * 0.00175);
    expect(mortality('2024-12-31', { individualTerm: 25e7, individualOther: 75e7, groupOther: 5e8 })).toBeCloseTo(
      individual + 5e8 * 0.0019,
    );
  });

  it('is unconfirmed for 2022, and secondary from 2023', () => {
    const markOn = (asOf) =>
      fill({ asOf, insuranceRisk: { netAmountAtRisk: { individualTerm: 1 } } }).figure('lifeInsurance.total').mark;
    expect(['2022-12-31', '2023-12-31'].map(markOn)).toEqual(['unconfirmed', 'secondary']);
  });
});

it('longevity is banded from year-end 2021, and offsets mortality', () => {
  const longevity = (asOf) => (lifeContingentAnnuityReserves) =>
    fill({ asOf, insuranceRisk: { lifeContingentAnnuityReserves } }).value('longevity.total');
  expect(longevity('2021-12-30')(1e9)).toBe(0);
  expect(slopes(longevity('2021-12-31'), [25e7, 5e8, 1e9])).toEqual([0.0171, 0.0108, 0.0108, 0.0095, 0.0095, 0.0089]);
  const entered = {
    lifeInsurance: 400,
    longevity: 200,
    longTermCare: 50,
    otherHealth: 7,
    premiumStabilizationCredit: 10,
  };
  const { value } = fill({ entered });
  // √(400² + 200² − 2 × 0.25 × 400 × 200) = 400
  expect([value('c2.beforeTax'), value('c2.taxEffect')]).toEqual([400 + 50 + 7 - 10, 94.5]);
});

describe('interest rate risk', () => {
  const reserves = { low: 10_000, medium: 20_000, high: 30_000 };
  const total = (more) => fill({ interestRateRisk: { reserves, ...more } }).value('interestRateRisk.total');
  const scenarios = (results) => results.map((result) => ({ result }));

  it('is a third less with an unqualified opinion', () => {
    expect([total({}), total({ unqualifiedOpinion: true })]).toEqual([95 + 380 + 1140, 63 + 254 + 759]);
  });

  it('weights ranks 5 to 17 of 50 scenarios', () => {
    const results = Array.from({ length: 50 }, (_, at) => (((at * 7) % 50) + 1) ** 2);
    const weights = [2, 4, 6, 8, 10, 12, 16, 12, 10, 8, 6, 4, 2];
    const expected = weights.reduce((sum, weight, at) => sum + (weight / 100) * (46 - at) ** 2, 0);
    expect(total({ scenarios: scenarios(results) })).toBeCloseTo(expected);
  });

  it('has no result for 50 scenarios under a rule set without weights', () => {
    const withoutWeights = [...book.latest.factors.values()].filter(({ key }) => key.includes('phase1.rank'));
    const factors = withoutWeights.map((factor) => ({ ...factor, value: null }));
    const ruleBook = book.with([{ id: 'bare', name: 'Bare', extends: book.latest.id, factors }]);
    const interestRateRisk = { reserves, scenarios: scenarios(Array(50).fill(900)) };
    expect(fill({ interestRateRisk, ruleBook, rules: 'bare' }).value('interestRateRisk.phase1.result')).toBeNull();
  });

  it.each([
    ['the mean of ranks 2 and 3', [1000, 3000, 2000], 1500],
    ['at least half of rank 1', [1000, 3002, 2000], 1501],
    ['at least half the factor result', [10, 30, 20], 807.5],
  ])('with 12 scenarios, uses %s', (_, worst, expected) => {
    expect(total({ scenarios: scenarios([...Array(9).fill(-5), ...worst]) })).toBe(expected);
  });

  it('keeps the factors on reserves that were not tested', () => {
    expect(total({ scenarios: scenarios(Array(12).fill(900)), testedReserves: { high: 30_000 } })).toBe(95 + 380 + 900);
  });
});
