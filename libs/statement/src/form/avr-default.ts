import { classOf, DESIGNATION_CATEGORIES, type StatedHolding } from '@ballast/book';
import type { Total } from '../layout/table';
import { type AvrComponent, type AvrLine, byCategory, byQuality, componentOf, type Entry, run } from './avr-lines';

/** The lines from exempt to NAIC 6. Before 2021 there is one for each class. */
function bonds(year: number, first: number, bond: StatedHolding): { lines: AvrLine[]; subtotals: Total[] } {
  const exempt = run('bonds', first, [['exempt', { ...bond, backing: 'government' }]]);
  if (year < 2021) return { lines: [...exempt, ...run('bonds', first + 1, byQuality(bond))], subtotals: [] };
  const classes = [1, 2, 3, 4, 5].map((naicClass) => {
    const number = first + naicClass;
    const entries = DESIGNATION_CATEGORIES.filter((designation) => classOf(designation) === String(naicClass)).map(
      (designation): Entry => [`category${designation}`, { ...bond, designation }],
    );
    const subtotal: Total = [`${number}.${entries.length + 1}`, `${number}.1..${number}.${entries.length}`];
    return { lines: run('bonds', `${number}.1`, entries), subtotal };
  });
  const naic6 = run('bonds', first + 6, [['NAIC6', { ...bond, designation: '6' }]]);
  return {
    lines: [...exempt, ...classes.flatMap(({ lines }) => lines), ...naic6],
    subtotals: classes.map(({ subtotal }) => subtotal),
  };
}

/** Residential and commercial loans, insured or not. */
export const insuredAndOther = (residential: StatedHolding, commercial: StatedHolding): Entry[] => [
  ['residential insured', { ...residential, insured: true }],
  ['residential other', residential],
  ['commercial insured', { ...commercial, insured: true }],
  ['commercial other', commercial],
];

const loans = (state: StatedHolding): Entry[] =>
  insuredAndOther({ assetClass: 'residentialMortgage', ...state }, { assetClass: 'commercialMortgage', ...state });

const troubled = (mortgageStatus: 'overdue' | 'foreclosure'): Entry[] => [
  ['farm', { assetClass: 'farmMortgage', mortgageStatus }],
  ...loans({ mortgageStatus }),
];

// prettier-ignore
export function defaultComponent(year: number): AvrComponent {
  const long = bonds(year, 1, { assetClass: 'bond' });
  const short = bonds(year, 18, { assetClass: 'bond', term: 'short' });
  const isOld = year < 2025;
  const lines = [
    ...long.lines,
    ...run('bonds', 8, isOld ? [['unrated', { assetClass: 'bond', designation: '6' }, '7']] : []),
    ...run('bonds', 10, [...byQuality({ assetClass: 'preferredStock' }), ['affiliated life', 'usLife']]),
    ...short.lines,
    ...run('bonds', 26, [['exchange traded', { assetClass: 'clearedDerivative' }], ...byQuality({ assetClass: 'otcDerivative' })]),
    ...run('mortgages', 35, [
      ...byCategory('farm', { assetClass: 'farmMortgage' }),
      ...loans({}).slice(0, 3),
      ...byCategory('commercial', { assetClass: 'commercialMortgage' }),
      ...troubled('overdue'),
      ...troubled('foreclosure'),
    ]),
    ...run('mortgages', 59, isOld ? [['schedule DA', { assetClass: 'commercialMortgage', mortgageCategory: 'CM2' }, '44']] : []),
  ];
  const totals: Total[] = [
    ...long.subtotals, ['9', '1..8'], ['17', '10..16'], ...short.subtotals, ['25', '18..24'], ['33', '26..32'],
    ['34', '9 17 25 33'], ['58', '35..57'], ...(isOld ? [['60', '58 59'] as const] : []),
  ];
  return componentOf('default', lines, totals, { bonds: ['34'], mortgages: [isOld ? '60' : '58'] });
}
