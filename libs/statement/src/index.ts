export { companyIdOf } from './company-id';
export type { PdfOptions } from './pdf/read-pdf';
export { readStatement } from './read-statement';
export { withListedHoldings } from './listed-holdings';
export { ABOUT_BOND_TOTALS } from './filing/assumptions';
