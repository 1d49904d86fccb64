export type { Replacement } from './charges';
export { companyView } from './company-view';
export { SP_LIFE_FACTORS } from './factors';
export { chargedHeldAs, checkSpLife } from './input-checks';
export { lifeModel } from './life-model';
export { multipleAt } from './ratio';
export { spLifeSchema } from './sp-life.schema';
export { SP_LIFE_SPECIMEN } from './specimen';
export { traditionalBook } from './traditional-book';
