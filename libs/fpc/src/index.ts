export type { BookEstimates } from './book-context';
export { FPC_HOLDINGS } from './exposures';
export { FPC_FACTORS } from './factors';
export { fpcModel } from './fpc';
export { type Book, bucketsOf, fpcSchema, withKeyTerms } from './fpc.schema';
export { checkFpc } from './input-checks';
export { FPC_SPECIMEN } from './specimen';
