export type { Replacement } from './charges';
export { chargedHeldAs } from './input-checks';
export { type LifeModel, lifeModel } from './life-model';
export { spLifeModel } from './model';
export { optionTestShifts, parBondChange, type PricedTest } from './option-test';
export { multipleAt } from './ratio';
export { traditionalBook } from './traditional-book';
export { optionOf } from './placement';
