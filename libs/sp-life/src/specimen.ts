import type { StatedHolding } from '@ballast/book';
import type { SpLifeInput } from './sp-life.schema';

/** Inputs that produce every list of the model. */
export const SP_LIFE_SPECIMEN: { readonly holdings: StatedHolding[]; readonly input: SpLifeInput } = {
  holdings: [
    { id: 'Property', assetClass: 'realEstate', carryingValue: '1' },
    { issuer: 'Large issuer', assetClass: 'commonStock', carryingValue: '1' },
  ],
  input: {
    capital: { capitalAndSurplus: '1' },
    surplusNotes: [{ name: 'Note', amount: '0' }],
    affiliates: [{ name: 'Affiliate', status: 'parent', carryingValue: '1' }],
    liabilities: [],
    optionTest: [
      {
        name: 'Portfolio',
        marketValue: '1',
        upPercent: '0',
        downPercent: '0',
        benchmarkUpPercent: '0',
        benchmarkDownPercent: '0',
      },
    ],
    realEstate: {
      treasuryYieldPercent: '5',
      ongoingSpreadBp: '1',
      liquidationSpreadBp: '1',
      properties: [{ holding: 'Property', type: 'office', netOperatingIncome: '1' }],
    },
    adjustments: [{ to: 'c1', amount: '1', reason: 'Reason' }],
  },
};
