export { assessmentTable } from './assessment-table';
export { compare, type Comparison } from './comparison';
export { toCsv } from './csv';
export { display } from './display';
export { explanation } from './explanation';
export { figureRecord } from './figure-records';
export { comparisonCsv, comparisonTable, trendCsv, trendTable } from './peer-tables';
export { textTable } from './text-table';
export { type Series, trend } from './trend';
