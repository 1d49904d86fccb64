import type { TableForm } from '../layout/table';

// prettier-ignore
export const ASSETS: TableForm = {
  title: 'Assets',
  headings: [/^assets(continued)?$/],
  columns: 4,
  captions: {
    1: 'bonds', 2.1: 'preferred', 2.2: 'common', 3.1: 'first liens', 3.2: 'other than',
    4.1: 'occupied', 4.2: 'production of income', 4.3: 'held for sale', 5: 'cash', 6: 'contract loans', 7: 'derivatives',
    8: 'other invested', 9: 'receivable securities', 10: 'securities lending', 11: 'write-ins', 12: 'cash and invested',
    16.1: 'recoverable', 16.2: 'funds held', 18.2: 'deferred tax', 26: 'total assets', 27: 'separate accounts', 28: 'total',
  },
  totals: [['12', '1..11'], ['26', '12 13..25'], ['28', '26 27']],
  footed: [1, 2, 3, 4],
  across: [[3, 1, -2]],
};

// prettier-ignore
export const LIABILITIES: TableForm = {
  title: 'Liabilities',
  headings: [/^liabilitiessurplusandotherfunds(continued)?$/],
  columns: 2,
  captions: {
    1: 'reserve for life', 2: 'accident and health', 3: 'deposit-type', 6.1: 'apportioned for payment', 6.2: 'not yet apportioned',
    15.2: 'deferred tax', 24.01: 'asset valuation', 24.03: 'funds held reinsurance', 24.07: 'funds held coinsurance',
    24.11: 'capital notes', 26: 'total liabilities', 27: 'separate accounts', 28: 'total liabilities', 32: 'surplus notes',
    37: 'surplus', 38: 'total', 39: 'total',
  },
  totals: [['26', '1..25'], ['28', '26 27'], ['37', '31..35 -36..36'], ['38', '29 30 37'], ['39', '28 38']],
  footed: [1, 2],
};

// prettier-ignore
export const history = (year: number): TableForm => ({
  title: 'Five-Year Historical Data',
  headings: [/^fiveyearhistoricaldata/],
  columns: 5,
  captions: {
    6: 'FEGLI', 7: 'total', 13: 'total', 20: 'total', 26: 'asset valuation', 27: 'capital', 28: 'surplus',
    30: 'total adjusted capital', 31: 'authorized control level',
  },
  totals: [['7', '1..6'], ['13', '8..12'], ['20', '14..19'], year < 2025 ? ['50', '44..49'] : ['49', '44..48']],
  // Earlier years are copied from forms that had other lines.
  footed: [1],
});
