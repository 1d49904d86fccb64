import { readPlan, readScenario, SentFiles } from '@ballast/filing';
import { stringify } from 'yaml';

const filesOf = (texts) =>
  new SentFiles(
    Object.entries(texts).map(([name, text]) => ({
      name,
      content: Buffer.from(typeof text === 'string' ? text : stringify(text)),
    })),
  );

export const scenario = (content, others) => readScenario('s.yaml', filesOf({ 's.yaml': content, ...others }));
export const plan = (content, others) => readPlan('p.yaml', filesOf({ 'p.yaml': content, ...others }), () => undefined);
export const faultsOf = (work) =>
  work.then(
    () => [],
    (error) => error.faults ?? Promise.reject(error),
  );

/** Bonds are its only risk. Their size factor is fixed by the stated issuers, and nothing is concentrated. */
export const bondCompany = (holdings, capitalAndSurplus = 1e8, more = {}) => ({
  holdings: Object.entries(holdings).map(([designation, carryingValue]) =>
    designation === 'exempt'
      ? { id: designation, assetClass: 'treasury', carryingValue }
      : { id: designation, designation, carryingValue },
  ),
  naic: {
    bondIssuers: 500,
    entered: { concentration: 0 },
    capital: { capitalAndSurplus },
    insuranceRisk: {},
    interestRateRisk: {},
    businessRisk: {},
    ...more,
  },
});
