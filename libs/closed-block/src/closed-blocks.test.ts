import { describe, expect, it } from 'vitest';
import { assessed, faultsOf } from './closed-block.test-kit';

const filing = (block) => ({
  holdings: [{ segment: 'b', assetClass: 'commonStock', carryingValue: 1000 }],
  closedBlock: { blocks: [{ id: 'b', annualDividends: 30, ...block }] },
});
const key = (name) => `closedBlock.blocks.b.${name}`;

it.each([
  [{}, 150 - 60],
  [{ annualDividends: 70 }, 15],
  [{ assetRiskCharge: 400 }, 340],
  [{ assetRiskCharge: 400, reinsuredPercent: 25 }, 255],
])('a block that passes with %j has a timing charge of %d', (block, timing) => {
  const { value, text } = assessed(filing({ sufficient: true, ...block }));
  expect(value('closedBlock.timingCharge')).toBe(timing);
  expect(text(key('assetRiskBasis'))).toBe(block.assetRiskCharge ? 'From the filing' : 'From the life model');
});

it.each([
  [{ sufficient: false }, 'Assets insufficient'],
  [{ sufficient: true, experience: { lapsePercent: 85 } }, 'Lapses deviate'],
  [{ sufficient: true, experience: { mortalityPercent: 106, tolerancePercent: 5 } }, 'Mortality deviates'],
])('a block with %j fails its test: %s', (block, outcome) => {
  const { value, text, figure, codes } = assessed(filing(block));
  expect([text(key('test')), value('closedBlock.timingCharge')]).toEqual([outcome, 0]);
  expect(figure(key('test')).note).toContain('charges stay');
  expect(codes).toContain('NO_RELIEF');
});

it('light mortality is no deviation', () => {
  expect(assessed(filing({ sufficient: true, experience: { mortalityPercent: 50 } })).text(key('test'))).toBe(
    'Sufficient',
  );
});

describe('a projection', () => {
  const projected = (more, last = {}) => ({
    projection: {
      earnedRatePercent: 10,
      cashFlows: [
        { year: 2025, premiums: 50, guaranteedBenefits: 400, expenses: 10, dividends: 200, reserves: 600 },
        { year: 2026, guaranteedBenefits: 500, dividends: 90, reserves: 0, ...last },
      ],
      ...more,
    },
  });

  it('shows the glide path, and the same under the stress with dividends cut', () => {
    const { value } = assessed(filing(projected()));
    const path = (name) => [2025, 2026].map((year) => value(key(`projection.glidePath.${year}.${name}`)));
    expect(path('fundingStatus')).toEqual([540 - 600, 4]);
    // The stress is 1.5 times the asset risk charge of 150, which leaves 775.
    expect(path('stressedAssets')).toEqual([492.5, 41.75]);
  });

  it.each([
    [{}, {}, 'Sufficient'],
    [{}, { reserves: 42 }, 'Assets insufficient'],
    [{ dividendCutPercent: 80 }, {}, 'Assets insufficient'],
    [{ stressedEarnedRatePercent: 5 }, {}, 'Assets insufficient'],
    [{ stressLoss: 700 }, { premiums: 9000 }, 'Assets insufficient'],
  ])('with %j and %j is %s', (more, last, outcome) => {
    expect(assessed(filing(projected(more, last))).text(key('test'))).toBe(outcome);
  });

  it.each([
    [projected({}, { year: 2027 }), 'projection.cashFlows.1.year'],
    [{ ...projected(), sufficient: true }, 'sufficient'],
    [{}, 'sufficient'],
  ])('is refused where it is unclear (%#)', (block, column) => {
    expect(faultsOf(filing(block))).toMatchObject([{ column: `closedBlock.blocks.0.${column}` }]);
  });
});
