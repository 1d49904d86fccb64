export type { AssessmentRequest } from './assessment-cache';
export type { Company } from './company.repository';
export { type Imported, type ImportOptions, prepareImport } from './importer';
export { currentOf, type Revision } from './revision.repository';
export { Store } from './store';
