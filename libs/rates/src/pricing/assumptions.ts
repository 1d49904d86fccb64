import type { HullWhiteParameters } from '../hull-white';
import { incentiveModel, type PrepaymentModel } from './pass-through';
import type { PricingInput } from './pricing.schema';

export const ASSUMED_HULL_WHITE = { meanReversion: '0.03', volatilityBp: '100' };
const ASSUMED_PREPAYMENT = {
  mortgageSpreadBp: '170',
  speeds: [
    { incentiveBp: '-200', cprPercent: '5' },
    { incentiveBp: '-100', cprPercent: '6' },
    { incentiveBp: '0', cprPercent: '10' },
    { incentiveBp: '50', cprPercent: '18' },
    { incentiveBp: '100', cprPercent: '30' },
    { incentiveBp: '200', cprPercent: '45' },
    { incentiveBp: '300', cprPercent: '50' },
  ],
};

export const percent = (text: string | undefined): number => Number(text ?? 0) / 100;
export const basisPoints = (text: string | undefined): number => Number(text ?? 0) / 1e4;

export const hullWhiteOf = ({ hullWhite = ASSUMED_HULL_WHITE }: PricingInput): HullWhiteParameters => ({
  meanReversion: Number(hullWhite.meanReversion),
  volatility: basisPoints(hullWhite.volatilityBp),
});

export const prepaymentOf = ({ prepayment = ASSUMED_PREPAYMENT }: PricingInput): PrepaymentModel =>
  incentiveModel(
    prepayment.speeds.map(({ incentiveBp, cprPercent }) => ({
      incentive: basisPoints(incentiveBp),
      rate: percent(cprPercent),
    })),
    basisPoints(prepayment.mortgageSpreadBp),
  );
