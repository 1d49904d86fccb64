export type { AssessmentRequest } from './assessment-cache';
export type { Company } from './company.repository';
export type { Imported } from './importer';
export type { Job, JobKind, JobState } from './jobs';
export { type ImportOptions, prepareImport, type SentImport } from './prepare-import';
export type { PeerGroup } from './peer-group.repository';
export { currentOf, knownBy, type Revision, revisionAt } from './revision.repository';
export { type FilingChoice, Store, type StoreOptions } from './store';
