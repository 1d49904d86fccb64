import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './fpc.test-kit';

const filing = (book) => ({ targetRating: 'AA', fpc: { books: [{ id: 'b', ...book }] } });
const figures = (book, ...keys) => {
  const { value } = assessed(filing(book));
  return keys.map((key) => value(`fpc.books.b.${key}`));
};
const points = (...changes) =>
  changes.map((valueChangeUp1Bp, at) => ({ termMonths: 12 * (at + 1), valueChangeUp1Bp, volatilityBp: 100 }));
const scenarios = (values) => Object.entries(values).map(([shiftBp, valueChange]) => ({ shiftBp, valueChange }));

describe('MR-1', () => {
  it.each([
    [50, 600],
    [75, 550],
  ])('credits %d%% of the way from gross to net', (covarianceCreditPercent, expected) => {
    const delta = {
      riskPoints: points(3, -4),
      correlations: [
        [1, 0],
        [0, 1],
      ],
      covarianceCreditPercent,
    };
    expect(figures({ delta }, 'mr1Gross', 'mr1Net', 'mr1')).toEqual([700, 500, expected]);
  });

  it('has no value without correlations', () => {
    expect(figures({ delta: { riskPoints: points(3, -4) } }, 'mr1Gross', 'mr1', 'total')).toEqual([700, null, null]);
  });

  it.each([
    [
      [
        [1, 0],
        [0, 1],
      ],
      '3 buckets',
    ],
    [
      [
        [1, 0, 0],
        [0, 1],
        [0, 0, 1],
      ],
      'row 2 has 2',
    ],
    [
      [
        [1, 0, 0],
        [0, 0.9, 0],
        [0, 0, 1],
      ],
      'Row 2, column 2',
    ],
    [
      [
        [1, 0.5, 0],
        [0.4, 1, 0],
        [0, 0, 1],
      ],
      'symmetric',
    ],
    [
      [
        [1, 0, 1.1],
        [0, 1, 0],
        [1.1, 0, 1],
      ],
      '-1 to 1',
    ],
    [
      [
        [1, 0.9, -0.9],
        [0.9, 1, 0.9],
        [-0.9, 0.9, 1],
      ],
      'semidefinite',
    ],
  ])('refuses the matrix %j', (correlations, cause) => {
    expect(faultsOf(filing({ delta: { riskPoints: points(1, 1, 1), correlations } }))[0].message).toContain(cause);
  });

  it('takes a singular matrix, and refuses a credit outside 50 to 75% or a term in no bucket', () => {
    const delta = { riskPoints: points(1, 2, -3), correlations: Array(3).fill([1, 1, 1]) };
    expect(figures({ delta }, 'mr1Net')).toEqual([0]);
    expect(faultsOf(filing({ delta: { ...delta, covarianceCreditPercent: 76 } }))).toHaveLength(1);
    expect(faultsOf(filing({ delta: { riskPoints: points(1, 2), buckets: [[12]] } }))).toMatchObject([
      { message: expect.stringContaining('24 months') },
    ]);
  });
});

describe('MR-2', () => {
  it('charges the article’s 80 bp example 268,000, with ranges at their full widths', () => {
    const gamma = {
      appliedShiftBp: 80,
      valueChangeUp1Bp: -5000,
      scenarios: scenarios({ 50: -500_000, 100: -780_000, '-50': 370_000, '-100': 630_000 }),
    };
    expect(figures({ gamma }, 'mr2', 'gammaCredit')).toEqual([500_000 + (280_000 * 30) / 50 - 400_000, 0]);
  });

  const delta = { riskPoints: points(-10) };
  const gains = { 50: -480, 100: -900, '-50': 530, '-100': 1150 };

  it('applies the buckets’ mean volatility by default, and refuses it beyond the last scenario', () => {
    expect(figures({ delta, gamma: { scenarios: scenarios(gains) } }, 'appliedShift')).toEqual([100]);
    expect(faultsOf(filing({ delta, gamma: { scenarios: scenarios({ 99: 0, '-100': 0 }) } }))).toMatchObject([
      { message: expect.stringContaining('last scenario up') },
    ]);
  });

  it.each([
    ['the smaller side’s gains', gains, undefined, 100],
    ['less at a smaller shift', gains, 75, 20 + 40],
    ['zero if one range loses', { ...gains, 50: -501 }, undefined, 0],
    ['no more than MR-1', { 100: 5000, '-100': 5000 }, undefined, 1000],
  ])('credits %s', (_, values, creditShiftBp, expected) => {
    const [credit, mr2, total] = figures(
      { delta, gamma: { creditShiftBp, scenarios: scenarios(values) } },
      'gammaCredit',
      'mr2',
      'total',
    );
    expect([credit, total]).toEqual([expected, 1000 - expected + mr2]);
  });
});

describe('MR-6', () => {
  const history = (...percents) =>
    percents.map((percent, at) => ({ year: 2020 + at, averageBalance: 100, payments: percent }));
  const withdrawn = { bookValue: 50_000, scenarios: [{ shiftBp: 200, marketValue: 49_000 }] };

  it.each([
    [history(1, 1, 1, 1, 1), undefined, 0.05],
    [history(1, 1, 1, 1), undefined, 0.1],
    [history(1, 1, 1, 1, 1), 10, 0.1],
    [history(2, 2, 4, 6, 6), undefined, 0.04 + 2.57 * 0.02],
  ])(
    'assumes withdrawals of the history or the floor (%#)',
    (withdrawalHistory, minimumWithdrawalPercent, expected) => {
      const [assumption] = figures(
        { liabilityOptions: { bookValue: 1e6, withdrawalHistory, minimumWithdrawalPercent, withdrawn } },
        'withdrawalAssumption',
      );
      expect(assumption).toBeCloseTo(expected, 12);
    },
  );

  it('is at least 25 bp of the book', () => {
    expect(figures({ liabilityOptions: { bookValue: 1e6, withdrawn } }, 'mr6')).toEqual([2500]);
  });

  it('withdraws the lowest-priced contracts, the last in part, and takes the worst shift net of hedges', () => {
    const contract = (id, bookValue, at100, at200) => [
      { id, bookValue, shiftBp: 100, marketValue: bookValue * at100 },
      { id, bookValue, shiftBp: 200, marketValue: bookValue * at200 },
    ];
    const contracts = [
      ...contract('dear', 860_000, 0.875, 0.875),
      ...contract('next', 80_000, 0.9375, 0.75),
      ...contract('cheap', 60_000, 0.75, 0.5),
    ];
    const hedges = [
      { shiftBp: 100, valueChange: 500 },
      { shiftBp: 200, valueChange: 30_000 },
    ];
    // 10% is 100,000: all of "cheap" and half of "next". At 100 bp they lose 15,000 + 2,500; at 200, 30,000 + 10,000.
    expect(
      figures(
        { liabilityOptions: { bookValue: 1e6, contracts, hedges } },
        'withdrawnBookValue',
        'withdrawalScenarios.up200.loss',
        'mr6',
      ),
    ).toEqual([100_000, 10_000, 17_000]);
  });
});

it('adds up books, with their operations risk and add-ons', () => {
  const book = (id, charge) => ({
    id,
    liabilities: 1000,
    operations: [{ name: 'GICs', notional: 1000, factorPercent: 0.3 }],
    addOns: [{ name: 'Mortality', charge }],
  });
  const { value, codes } = assessed({ fpc: { books: [book('one', 5), book('two', 9)] } });
  expect(['fpc.books.two.total', 'fpc.total', 'fpc.totalRatio'].map(value)).toEqual([12, 20, 0.01]);
  expect(codes).toContain('RISK_OMITTED');
});

describe('the applied shift', () => {
  const gamma = { appliedShiftBp: 80, valueChangeUp1Bp: 0, scenarios: scenarios({ 100: 0, '-100': 0 }) };

  it('bounds MR-6 on contracts given one by one', () => {
    const contracts = Object.entries({ 0: 1000, 100: 900, 400: 600 }).map(([shiftBp, marketValue]) => ({
      id: 'c',
      bookValue: 1000,
      shiftBp,
      marketValue,
    }));
    // 10% is withdrawn, at a price of 0.92.
    expect(figures({ gamma, liabilityOptions: { bookValue: 1000, contracts } }, 'mr6')).toEqual([8]);
  });

  it('is compared with the last shift of contracts already selected', () => {
    const withdrawn = { bookValue: 100, scenarios: [{ shiftBp: 50, marketValue: 90 }] };
    const { warnings } = assessed(filing({ gamma, liabilityOptions: { bookValue: 1000, withdrawn } }));
    expect(warnings).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining('valued up to 50 bp') }),
    );
  });
});

it('MR-2 takes the modeled 1 bp shift before the risk points’ sum, and says that they differ', () => {
  const book = { delta: { riskPoints: points(5) }, gamma: { scenarios: scenarios({ 1: 9, 100: 900, '-100': -900 }) } };
  expect(figures(book, 'mr2')).toEqual([0]);
  expect(assessed(filing(book)).codes).toContain('CROSS_CHECK');
});
