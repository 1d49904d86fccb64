import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadSolver } from './linear-program';
import { sifting } from './sifting';

it('finds the optimum that the whole program has, as limits are added', async () => {
  const solve = await loadSolver();
  const [objective, bounds, first, second, third] = fc
    .sample(fc.array(fc.noBias(fc.integer({ min: 1, max: 1000 })), { minLength: 900, maxLength: 900 }), {
      seed: 21,
      numRuns: 5,
    })
    .map((values) => Float64Array.from(values));
  const funding = { coefficients: bounds.map((_, at) => (at % 9 ? -1 : 1)), limit: 0, isEquality: true };
  const rows = [first, second, third].map((coefficients, at) => ({ coefficients, limit: 1e7 / (at + 1) ** 2 }));
  const sifted = sifting(solve);
  for (const count of [1, 2, 3]) {
    const program = { objective, bounds, constraints: [...rows.slice(0, count), funding] };
    expect(sifted(program).objective / solve(program).objective).toBeCloseTo(1, 9);
  }
});
