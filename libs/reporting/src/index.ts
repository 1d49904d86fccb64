export {
  allocationRendering,
  attributedHoldingsRendering,
  attributionRendering,
  holdingMarginalRendering,
  inputMarginalRendering,
  type Rendering,
  whatIfRendering,
} from './analysis-tables';
export { assessmentTable } from './assessment-table';
export { toCsv } from './csv';
export { display } from './display';
export { explanation } from './explanation';
export { figureRecord } from './figure-records';
export { comparisonCsv, comparisonTable, rankingCsv, rankingTable, trendCsv, trendTable } from './peer-tables';
export { pricesRendering } from './price-table';
export { figuresCsv, MEDIA_TYPES, report, type ReportFormat } from './report';
export { numberTable, textTable } from './text-table';
export type { Subject } from './subject';
export { bondFactorsRendering, simulatedBookRendering } from './simulation-tables';
export { optimumRendering, tradesCsv } from './optimum-tables';
export { returnRendering } from './return-tables';
export { peerStressRendering, reverseStressRendering, stressRendering } from './stress-tables';
