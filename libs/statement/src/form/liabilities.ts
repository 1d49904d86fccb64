import type { TableForm } from '../layout/table';

const KINDS_OF_RESERVE = ['01', '02', '03', '04', '05', '06', '07'];

export const RESERVES: TableForm = {
  title: 'Exhibit 5',
  headings: [/^exhibit5aggregatereserveforlife/],
  none: /exhibit5aggregatereserve/,
  columns: 6,
  textColumns: 1,
  captions: { '0199999': 'net', '0299999': 'net', '0399999': 'net', 9999999: 'net' },
  totals: [
    ...KINDS_OF_RESERVE.map((kind) => [`${kind}99999`, `${kind}99997 -${kind}99998`] as const),
    ['9999999', KINDS_OF_RESERVE.map((kind) => `${kind}99999`).join(' ')],
  ],
  footed: [2, 3, 4, 5, 6],
  across: [[2, 3, 4, 5, 6]],
};

// prettier-ignore
export const LIFE_INSURANCE: TableForm = {
  title: 'Exhibit of Life Insurance',
  headings: [/^exhibitoflifeinsurance(000omitted\w*)?$/],
  none: /exhibitoflifeinsurance$/,
  columns: 10,
  captions: { 21: 'in force end of year', 22: 'ceded', 23: 'minus' },
  totals: [['6', '2..5'], ['9', '1 6 7 8'], ['20', '10..19'], ['21', '9 -20'], ['23', '21 -22']],
  footed: [2, 4, 6, 9, 10],
  across: [[10, 2, 4, 6, 9]],
};

// prettier-ignore
export const annuityReserves = (kind: 'Individual' | 'Group'): TableForm => ({
  title: `Analysis of Increase in Reserves (${kind} Annuities)`,
  headings: [new RegExp(`^analysisofincreaseinreservesduringtheyear${kind.toLowerCase()}annuities`)],
  none: new RegExp(`increaseinreserves\\w*${kind.toLowerCase()}annuities`),
  columns: 7,
  captions: { 15: 'reserve current year' },
  totals: [['8', '1..7'], ['14', '9..13'], ['15', '8 -14']],
  footed: [1, 6],
  across: [[1, 2, 3, 4, 5, 6, 7]],
});

// prettier-ignore
export const PREMIUMS: TableForm = {
  title: 'Schedule T',
  headings: [/^scheduletpremiumsandannuityconsiderations/],
  none: /scheduletpremiums/,
  columns: 7,
  captions: { 59: 'subtotal', 95: 'direct', 96: 'assumed', 98: 'ceded', 99: 'less' },
  totals: [['59', '1..58'], ['95', '59 90..94'], ['97', '95 96'], ['99', '97 -98']],
  footed: [2, 3, 4, 5, 6, 7],
  across: [[6, 2, 3, 4, 5]],
};

export const ASSUMED: TableForm = {
  title: 'Schedule S Part 1 Section 1',
  headings: [/^schedulespart1section1/],
  none: /schedulespart1section1/,
  columns: 13,
  textColumns: 7,
  captions: { 1199999: 'general account', 9999999: 'total' },
  totals: [['9999999', '1199999 2299999']],
  footed: [8, 9, 10, 11, 12, 13],
};

export const HEALTH_ASSUMED: TableForm = {
  ...ASSUMED,
  title: 'Schedule S Part 1 Section 2',
  headings: [/^schedulespart1section2/],
  none: /schedulespart1section2/,
  captions: { 9999999: 'total' },
  totals: [['9999999', '1199999 1299999']],
};

/** Read only to check the modco that the Liabilities page gives. */
export const CEDED: TableForm = {
  title: 'Schedule S Part 3 Section 1',
  headings: [/^schedulespart3section1/],
  none: /schedulespart3section1/,
  columns: 15,
  textColumns: 7,
  captions: { 4599999: 'general account', 9999999: 'total' },
  totals: [['9999999', '4599999 9099999']],
  footed: [14, 15],
};
