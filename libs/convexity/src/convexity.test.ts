import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { assessed, faultsOf } from './convexity.test-kit';

const flat = (yieldPercent) => [1, 360].map((termMonths) => ({ termMonths, yieldPercent }));
const scenarios = (values, hedges = {}) =>
  Object.entries(values).map(([shiftBp, assets]) => ({ shiftBp, assets, hedges: hedges[shiftBp] ?? 0 }));
const BBB = { BBB: { upBp: 200, downBp: 200 } };

it('measures the article’s $430 DV01 from 25 bp shifts, and refuses larger ones', () => {
  const book = (size) => ({
    convexity: { scenarios: scenarios({ 0: 1e6, [size]: 1e6 - 11_500, [-size]: 1e6 + 10_000 }) },
  });
  expect(assessed(book(25)).value('convexity.dv01')).toBe(430);
  expect(faultsOf(book(26))).toMatchObject([{ column: 'convexity.dv01', message: expect.stringContaining('25 bp') }]);
});

it('charges the article’s $25 for a gain of $175 where $200 was implied', () => {
  const { value } = assessed({
    convexity: { shifts: BBB, dv01: 1, scenarios: scenarios({ 0: 1000, 200: 800, '-200': 1175 }) },
  });
  expect(['upLoss', 'downLoss', 'charge', 'chargeRatio'].map((key) => value(`convexity.bbb.${key}`))).toEqual([
    0, 25, 25, 0.025,
  ]);
});

describe('increments', () => {
  const values = { 0: 1000, 100: 870, 200: 790, '-100': 1100, '-200': 1200 };

  it('that gain offset none that lose', () => {
    expect(
      assessed({ convexity: { shifts: BBB, dv01: 1, scenarios: scenarios(values) } }).value('convexity.bbb.charge'),
    ).toBe(30);
  });

  it('are taken in part up to a shift between scenarios, and none beyond the last', () => {
    const book = (upBp) => ({
      convexity: { shifts: { A: { upBp, downBp: 100 } }, dv01: 1, scenarios: scenarios(values) },
    });
    expect(assessed(book(40)).value('convexity.a.charge')).toBe(12);
    expect(faultsOf(book(201))).toMatchObject([{ column: 'convexity.shifts.A.upBp' }]);
  });

  it.each([
    [100, 10],
    [25, 25],
    [0, 30],
  ])('credit %d%% of a hedge’s gain', (hedgeCreditPercent, charge) => {
    const convexity = { shifts: BBB, dv01: 1, hedgeCreditPercent, scenarios: scenarios(values, { 100: 20, 200: 20 }) };
    expect(assessed({ convexity }).value('convexity.bbb.charge')).toBe(charge);
  });
});

describe('the method', () => {
  // The case is in thousands, which makes no difference to the method.
  const { asOf, curve, convexity } = parse(readFileSync('test/cases/convexity-partial-shift.yaml', 'utf8'));
  const filing = { asOf, curve, convexity };
  const methods = (changes) => {
    const { text } = assessed({ ...filing, ...changes });
    return ['aaa', 'aa', 'a', 'bbb'].map((level) => text(`convexity.${level}.method`));
  };

  it('is chosen for each level by whether the curve would go negative', () => {
    expect(methods({ curve: flat(2) })).toEqual(['Partial shift', 'Partial shift', 'Full shift', 'Full shift']);
  });

  it('is the full shift without partial DV01s, and says why', () => {
    const { figure, text } = assessed({
      ...filing,
      convexity: { ...filing.convexity, partialDv01s: undefined, dv01: 1.41 },
    });
    expect([text('convexity.aaa.method'), figure('convexity.aaa.method').note]).toEqual([
      'Full shift',
      expect.stringContaining('no partial DV01s'),
    ]);
  });

  it('is the factor table without modeled values', () => {
    const holdings = [
      { assetClass: 'mbs', marketValue: 1e6 },
      { callable: true, marketValue: 1e5 },
      { assetClass: 'homeEquityAbs', marketValue: 1e4 },
      { assetClass: 'abs', marketValue: 1e3 },
      { assetClass: 'cmbs', marketValue: 9e9 },
      { marketValue: 9e9 },
    ];
    const { value, text } = assessed({ holdings, convexity: {} });
    expect(['aaa', 'aa', 'a', 'bbb'].map((level) => value(`convexity.${level}.charge`))).toEqual([
      81_000 + 3630 + 16,
      72_000 + 3190 + 14,
      66_000 + 2860 + 13,
      50_000 + 2200 + 10,
    ]);
    expect(text('convexity.a.method')).toBe('Factors');
  });
});

it('charges a linear portfolio nothing where a level stops short of a floored scenario', () => {
  const { value } = assessed({
    curve: [
      { termMonths: 12, yieldPercent: 1.5 },
      { termMonths: 120, yieldPercent: 4 },
    ],
    convexity: {
      partialDv01s: [
        { termMonths: 12, dv01: 100 },
        { termMonths: 120, dv01: 300 },
      ],
      shifts: { BBB: { upBp: 100, downBp: 140 } },
      scenarios: scenarios({ 0: 1e6, 100: 960_000, '-100': 1_040_000, '-200': 1_075_000 }),
    },
  });
  expect(value('convexity.bbb.charge')).toBe(0);
});

it.each([
  [{ dv01: -430, scenarios: scenarios({ 0: 1e6, 1: 999_570, '-1': 1_000_430 }) }, 'scenarios show 430'],
  [{ dv01: 430, partialDv01s: [{ termMonths: 12, dv01: 300 }], scenarios: scenarios({ 0: 1e6 }) }, 'add up to 300'],
  [{ scenarios: scenarios({ 0: 1e6, 1: 1_000_100, '-1': 999_900 }) }, 'gain as rates rise'],
  [{ dv01: 430 }, 'has no effect'],
])('warns of a DV01 that the other inputs contradict (%#)', (convexity, words) => {
  const { warnings } = assessed({ convexity });
  expect(warnings.map(({ message }) => message).join()).toContain(words);
});
