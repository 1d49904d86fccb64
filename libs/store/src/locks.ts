import { storable } from './text';

/** The names that writers lock. A company's covers its filings, assessments and jobs. */
export const LOCKS = {
  company: (id: string) => `company ${storable(id)}`,
  peerGroup: (id: string) => `group ${storable(id)}`,
  job: (id: string) => `job ${storable(id)}`,
  rates: 'rates',
  ruleSets: 'rule sets',
  scenarios: 'scenarios',
  tokens: 'tokens',
};
