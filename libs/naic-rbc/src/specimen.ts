import type { StatedHolding } from '@ballast/book';
import type { NaicInput } from './schema/naic.schema';

/** Inputs that produce every section and list of the form, under the rule set that has the most lines. */
export const NAIC_SPECIMEN: { readonly rules: string; readonly holdings: StatedHolding[]; readonly input: NaicInput } =
  {
    rules: 'naic-2026',
    holdings: [
      {
        id: 'Bond',
        issuer: 'Issuer',
        assetClass: 'clo',
        designation: '2.A',
        carryingValue: '1',
        maturity: '2030-12-31',
      },
      { id: 'Stock', issuer: 'Issuer', assetClass: 'commonStock', carryingValue: '1' },
    ],
    input: {
      bondHedges: [{ holding: 'Bond', notional: '1', maturity: '2030-12-31' }],
      stockHedges: [{ holding: 'Stock', notional: '1' }],
      affiliates: [{ name: 'Affiliate', kind: 'usLife', carryingValue: '1', rbc: '1' }],
      interestRateRisk: { scenarios: Array.from({ length: 12 }, () => ({ result: '1' })) },
      assumptions: [{ name: 'Its RBC', input: 'naic.affiliates.0.rbc', assumed: '1', least: '0', most: '2' }],
      statement: { investedAssets: '3' },
      reported: { totalAdjustedCapital: '1', authorizedControlLevel: '1' },
    },
  };
