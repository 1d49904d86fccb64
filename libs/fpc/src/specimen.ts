import type { StatedHolding } from '@ballast/book';
import type { FpcInput } from './fpc.schema';

const maturity = '2030-12-31';

/** Inputs that produce every list of the model. */
export const FPC_SPECIMEN: { readonly holdings: StatedHolding[]; readonly input: FpcInput } = {
  holdings: [{ segment: 'book', issuer: 'Issuer', rating: 'A', par: '1', carryingValue: '1', maturity }],
  input: {
    capitalBase: '1',
    books: [
      {
        id: 'book',
        delta: { riskPoints: [{ termMonths: '12', valueChangeUp1Bp: '1', volatilityBp: '100' }] },
        gamma: { scenarios: ['100', '-100'].map((shiftBp) => ({ shiftBp, valueChange: '1' })) },
        liabilityOptions: {
          bookValue: '1',
          withdrawalHistory: [{ year: '2024', averageBalance: '1', payments: '0' }],
          contracts: [{ id: 'Contract', bookValue: '1', shiftBp: '100', marketValue: '1' }],
        },
        protectionSold: [{ reference: 'Reference', rating: 'A', notional: '1', maturity }],
        counterparties: [{ name: 'Bank', rating: 'A', netExposure: '1', averageLifeYears: '1' }],
        operations: [{ name: 'Business', notional: '1', factorPercent: '1' }],
        addOns: [{ name: 'Risk', charge: '1' }],
      },
    ],
  },
};
