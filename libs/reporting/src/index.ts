export {
  allocationRendering,
  attributionRendering,
  holdingMarginalRendering,
  inputMarginalRendering,
  type Rendering,
  whatIfRendering,
} from './analysis-tables';
export { assessmentTable } from './assessment-table';
export { compare, type Comparison, type ComparisonRow } from './comparison';
export { toCsv } from './csv';
export { display } from './display';
export { explanation } from './explanation';
export { figureRecord } from './figure-records';
export { comparisonCsv, comparisonTable, rankingCsv, rankingTable, trendCsv, trendTable } from './peer-tables';
export { type Condition, rank, type Ranking } from './ranking';
export { figuresCsv, MEDIA_TYPES, report, type ReportFormat, storedSubject } from './report';
export { numberTable, textTable } from './text-table';
export { type Series, trend } from './trend';
export { bondFactorsRendering, publishedBeside, simulatedBookRendering } from './simulation-tables';
