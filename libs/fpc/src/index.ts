export type { BookEstimates } from './book-context';
export { FPC_HOLDINGS } from './exposures';
export { type Book, bucketsOf, withKeyTerms } from './fpc.schema';
export { fpcModel } from './model';
