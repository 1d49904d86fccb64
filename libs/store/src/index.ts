export type { AssessmentRequest } from './assessment-cache';
export type { Company } from './company.repository';
export { type Imported, type ImportOptions, prepareImport } from './importer';
export type { PeerGroup } from './peer-group.repository';
export { currentOf, knownBy, type Revision, revisionAt } from './revision.repository';
export { type FilingChoice, Store } from './store';
