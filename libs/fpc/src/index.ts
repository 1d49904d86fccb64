export { type BookEstimates, FPC_FACTORS } from './book-context';
export { fpcModel } from './fpc';
export { type Book, bucketsOf, fpcSchema } from './fpc.schema';
export { checkFpc } from './input-checks';
export { FPC_SPECIMEN } from './specimen';
export { FPC_HOLDINGS } from './exposures';
export { withKeyTerms } from './fpc.schema';
