import { expect, it } from 'vitest';
import { normals } from './normals.test-kit';
import { RateHistory } from './rate-history';
import { correlationsOf, volatilityOf } from './rate-statistics';

/** Weekdays of 2015 to 2024, on which two rates take steps of `dailyBp(year)` with a correlation of 0.6. */
function history(dailyBp, firstYear = 2015) {
  const draw = normals(11);
  const [days, rates] = [[], [5, 5]];
  for (
    const day = new Date(Date.UTC(firstYear, 0, 1));
    day.getUTCFullYear() < 2025;
    day.setUTCDate(day.getUTCDate() + 1)
  ) {
    if (day.getUTCDay() % 6 === 0) continue;
    const [size, shared] = [dailyBp(day.getUTCFullYear()) / 100, draw()];
    rates[0] += size * shared;
    rates[1] += size * (0.6 * shared + 0.8 * draw());
    days.push({ date: day.toISOString().slice(0, 10), yields: { 24: String(rates[0]), 120: String(rates[1]) } });
  }
  return new RateHistory(days);
}

it.each([
  [(year) => (year === 2024 ? 8 : 4), 1, 8],
  [(year) => (year >= 2020 && year < 2024 ? 10 : 5), 5, Math.sqrt((4 * 100 + 25) / 5)],
  [(year) => (year < 2020 ? 7 : 1), 10, 5],
])('takes the most volatile window (%#)', (dailyBp, years, expectedDaily) => {
  const { windowYears, deviationBp } = volatilityOf(history(dailyBp), 24, '2024-12-31', 12);
  expect(windowYears).toBe(years);
  expect(Math.abs(deviationBp / (expectedDaily * Math.sqrt(250)) - 1)).toBeLessThan(0.1);
});

it('scales with the root of the horizon, and uses no later rates', () => {
  const rates = history((year) => (year === 2024 ? 50 : 4));
  const [year, quarter] = [12, 3].map((months) => volatilityOf(rates, 24, '2023-12-31', months).deviationBp);
  expect(year / quarter).toBeCloseTo(2, 12);
  expect(year).toBeLessThan(80);
});

it('recovers a correlation', () => {
  const { matrix } = correlationsOf(
    history((year) => (year < 2020 ? 7 : 5)),
    [[24], [120]],
    '2024-12-31',
  );
  expect(matrix).toEqual([
    [1, expect.closeTo(0.6, 1)],
    [expect.closeTo(0.6, 1), 1],
  ]);
});

it('says which windows a short history covers, and estimates nothing beyond its terms or dates', () => {
  const short = history(() => 5, 2023);
  expect(volatilityOf(short, 60, '2024-12-31', 12).coveredYears).toEqual([1]);
  expect([volatilityOf(short, 360, '2024-12-31', 12), volatilityOf(short, 24, '2023-06-30', 12)]).toEqual([
    undefined,
    undefined,
  ]);
});

it('estimates nothing from a history that stops before the date', () => {
  expect(
    volatilityOf(
      history(() => 5),
      24,
      '2026-06-30',
      12,
    ),
  ).toBeUndefined();
});
