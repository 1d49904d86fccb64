export type { AssessmentRows, StoredAssessment, StoredValue, StoredValues } from './assessment.repository';
export type { BackupContents } from './backup';
export type { Company } from './company.repository';
export type { DatabaseOptions } from './database';
export type { JobRow } from './job.repository';
export type { RatesMerged } from './rate.repository';
export type { AddedRevision, NewRevision, Revision } from './revision.repository';
export { Store, type StoreReader } from './store';
export type { Token } from './token.repository';
