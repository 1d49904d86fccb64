import type { ClosedBlockInput } from './closed-block.schema';

/** Inputs that produce every list of the model. */
export const CLOSED_BLOCK_SPECIMEN: ClosedBlockInput = {
  blocks: [
    {
      id: 'block',
      annualDividends: '1',
      projection: {
        assets: '1',
        earnedRatePercent: '1',
        cashFlows: [{ year: '1', guaranteedBenefits: '0', dividends: '0', reserves: '0' }],
      },
    },
  ],
};
