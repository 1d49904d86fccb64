import { assessed } from './assessed';

/** Capital and invested assets are so large that neither concentration nor the size factor applies. */
const BASE = { capital: { capitalAndSurplus: 1e9 }, investedAssets: 2e9, liabilities: [] };
export const filing = (holdings, spLife = {}) => ({ holdings, spLife: { ...BASE, ...spLife } });
export const figure = async (key, holdings, spLife) =>
  (await assessed(filing(holdings, spLife))).value(`spLife.${key}`);
export const held = (more) => ({ carryingValue: 1000, ...more });
