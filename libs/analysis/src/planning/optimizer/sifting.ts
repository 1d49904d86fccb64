// Most of a large book's lots are never sold, so the solver is given only those that its shadow prices favor.
import type { Program, Solution, Solver } from './linear-program';

const ADDED_AT_ONCE = 200;
/** A gain for each dollar that is within the solver's own tolerance. */
const NO_GAIN = 1e-9;

function among(columns: readonly number[], { objective, bounds, constraints }: Program): Program {
  const picked = (values: Float64Array): Float64Array => Float64Array.from(columns, (at) => values[at] ?? 0);
  return {
    objective: picked(objective),
    bounds: picked(bounds),
    constraints: constraints.map((row) => ({ ...row, coefficients: picked(row.coefficients) })),
  };
}

/** What a dollar of each variable would add at a solution's shadow prices. */
function gainsAt({ ofConstraints }: Solution, { objective, constraints }: Program): Float64Array {
  const gains = objective.slice();
  constraints.forEach(({ coefficients }, row) => {
    const price = ofConstraints[row];
    if (price) coefficients.forEach((coefficient, at) => (gains[at] = (gains[at] ?? 0) - price * coefficient));
  });
  return gains;
}

/** The same answers as the solver's, for a series of programs in the same variables. */
export function sifting(solve: Solver): Solver {
  const working = new Set<number>();
  const include = (gains: Float64Array, least: number): boolean => {
    const better = [...gains.keys()].filter((at) => !working.has(at) && (gains[at] ?? 0) > least);
    for (const at of better.sort((a, b) => (gains[b] ?? 0) - (gains[a] ?? 0)).slice(0, ADDED_AT_ONCE)) working.add(at);
    return better.length > 0;
  };

  return (program) => {
    while (working.size) {
      const columns = [...working].sort((a, b) => a - b);
      const part = solve(among(columns, program));
      if (!part) break;
      if (include(gainsAt(part, program), NO_GAIN)) continue;
      const spread = (values: Float64Array): Float64Array => {
        const all = new Float64Array(program.bounds.length);
        columns.forEach((column, at) => (all[column] = values[at] ?? 0));
        return all;
      };
      return { ...part, values: spread(part.values), ofBounds: spread(part.ofBounds) };
    }
    const whole = solve(program);
    whole?.values.forEach((value, at) => value && working.add(at));
    if (whole) include(gainsAt(whole, program), -Infinity);
    return whole;
  };
}
