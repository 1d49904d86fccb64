import { expect, it } from 'vitest';
import { designationFromRatings, parseDesignation } from './designations';
import { parseAgencyRating, parseRating } from './ratings';

it.each(
  Object.entries({
    '1.G': ['1.G', '1G', '1.g', '1.G FE', '1 G', '1-G', 'NAIC 1.G', '1GFE', '1.G NEWSYMBOL', '1.G (FE)'],
    '1.F': ['1.F', '1.F FE', '1FFE'],
    '2.B': ['2.B PL', ' 2b '],
    '5.B': ['5.B GI'],
    '1': ['1', '1.0', '1FE', '1.FE', '1 FM', 'NAIC-1', '1Z'],
    '6': ['6', '6. *', '6.*', '6.F', '6.None', '6 FE', '6*'],
  }).flatMap(([expected, spellings]) => spellings.map((spelling) => [spelling, expected])),
)('reads designation %s as %s', (spelling, expected) => expect(parseDesignation(spelling)).toBe(expected));

it.each(['7', '0', '2.D', '1.5', '12', 'AAA', ''])('refuses designation "%s"', (text) =>
  expect(parseDesignation(text)).toBeUndefined(),
);

it.each([
  ['Aaa *-', 'AAA'],
  ['AA-u', 'AA-'],
  ['Baa3u', 'BBB-'],
  ['(P)Ba1', 'BB+'],
  ['bbb+', 'BBB+'],
  ['AA (sf)', 'AA'],
  ['Asf', 'A'],
  ['A+ /*-', 'A+'],
  ['BBB–', 'BBB-'],
  ['A-/Stable', 'A-'],
  ['Ca', 'CC'],
  ['SD', 'D'],
  ['NR', null],
  ['WD', null],
  ['A-1', undefined],
  ['P-1', undefined],
  ['F1+', undefined],
  ['AAAA', undefined],
])('reads rating %s as %s', (spelling, expected) => expect(parseRating(spelling)).toBe(expected));

it.each([
  [['AAA'], '1.A'],
  [['A-'], '1.G'],
  [['BBB+'], '2.A'],
  [['BB+'], '3.A'],
  [['B-'], '4.C'],
  [['CCC-'], '5.C'],
  [['CC'], '6'],
  [['D'], '6'],
  [['AA', 'BBB'], '2.B'],
  [['BBB', 'AAA', 'A'], '1.F'],
  [['BB', 'BB', 'A'], '3.B'],
  [[], undefined],
])('derives from %j the designation %s', (ratings, expected) => expect(designationFromRatings(ratings)).toBe(expected));

it.each([
  // In a general column, and in one agency's own.
  ['BB/B', 'B', 'BB'],
  ['A/A2', 'A', 'A'],
  ['A/A-', 'A-', undefined],
  ['AA-/A-1+', 'AA-', 'AA-'],
  ['Baa1/P-2', 'BBB+', 'BBB+'],
  ['BBB/Negative/A-2', 'BBB', 'BBB'],
  ['Aa2 / A- / BBB', 'A-', undefined],
  ['NR/Baa3', 'BBB-', undefined],
  ['BBB (low)', 'BBB-', 'BBB-'],
  ['AA (high) (sf)', 'AA+', 'AA+'],
  ['BBH', 'BB+', 'BB+'],
  ['bbb+', 'BBB+', 'BBB+'],
  ['TSY', null, null],
])('reads %s as %s, or as %s', (spelling, general, own) =>
  expect([parseRating(spelling), parseAgencyRating(spelling)]).toEqual([general, own]),
);
