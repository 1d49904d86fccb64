import { expect, it } from 'vitest';
import { assessed } from '../assessed.test-kit';

const filing = (block) => ({
  targetRating: 'AA',
  holdings: [{ segment: 'b', assetClass: 'commonStock', carryingValue: 1000 }],
  spLife: {
    capital: { capitalAndSurplus: 1e6 },
    investedAssets: 2e9,
    liabilities: [
      { kind: 'individualAmountAtRisk', amount: 10_000, segment: 'b' },
      { kind: 'lifeReserves', amount: 1200, segment: 'b' },
      { kind: 'usLifeAndAnnuityPremiums', amount: 100, segment: 'b' },
    ],
  },
  closedBlock: { blocks: [{ id: 'b', annualDividends: 30, ...block }] },
});
const key = (name) => `closedBlock.blocks.b.${name}`;

it.each([
  [{}, 150 - 60],
  [{ annualDividends: 70 }, 15],
  [{ assetRiskCharge: 400 }, 340],
  [{ assetRiskCharge: 400, reinsuredPercent: 25 }, 255],
])('a block that passes with %j keeps only C-4 and a timing charge of %d', async (block, timing) => {
  const { value, text } = await assessed(filing({ sufficient: true, ...block }));
  expect([value('closedBlock.timingCharge'), value('spLife.assetRisk'), value('spLife.liabilityRisk')]).toEqual([
    timing,
    timing,
    2,
  ]);
  expect(value('spLife.replacements.closedBlocks.b.saved')).toBe(150 + 1.5 * 26 - timing);
  expect(text(key('assetRiskBasis'))).toBe(block.assetRiskCharge ? 'From the filing' : 'From the life model');
});

it.each([
  [{ sufficient: false }, 'Assets insufficient'],
  [{ sufficient: true, experience: { lapsePercent: 85 } }, 'Lapses deviate'],
  [{ sufficient: true, experience: { mortalityPercent: 106, tolerancePercent: 5 } }, 'Mortality deviates'],
])('a block with %j keeps its charges: %s', async (block, outcome) => {
  const { value, text, figure, codes } = await assessed(filing(block));
  expect([
    text(key('test')),
    value('closedBlock.timingCharge'),
    value('spLife.assetRisk'),
    value('spLife.liabilityRisk'),
  ]).toEqual([outcome, 0, 150, 28]);
  expect(figure(key('test')).note).toContain('charges stay');
  expect(codes).toContain('NO_RELIEF');
});

const projection = {
  earnedRatePercent: 10,
  cashFlows: [{ year: 2025, guaranteedBenefits: 0, dividends: 0, reserves: 0 }],
};

it('a projection is stressed by the life model’s asset risk charge, at the target’s multiple', async () => {
  expect((await assessed(filing({ projection }))).value(key('projection.stressLoss'))).toBe(150 * 1.5);
});

it('a projection gives no relief, and says why, without a target rating', async () => {
  const { figure, value } = await assessed({ ...filing({ projection }), targetRating: undefined });
  expect([figure(key('test')).missing, value('spLife.assetRisk')]).toEqual([['The filing has no targetRating.'], 150]);
});
