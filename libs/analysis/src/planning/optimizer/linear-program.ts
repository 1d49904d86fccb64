// The solver's side of the optimizer: a linear program in, and its solution and shadow prices out.
import type { LegacyHighs } from 'highs';

/** The variables times the coefficients is at most the limit. */
export interface Constraint {
  readonly coefficients: Float64Array;
  readonly limit: number;
  readonly isEquality?: boolean;
}

export interface Program {
  /** What is maximized. */
  readonly objective: Float64Array;
  /** Each variable is from zero to this. */
  readonly bounds: Float64Array;
  readonly constraints: readonly Constraint[];
}

export interface Solution {
  readonly values: Float64Array;
  readonly objective: number;
  /** The gain from one more unit of each constraint's limit. */
  readonly ofConstraints: readonly number[];
  /** The same of each variable's bound. */
  readonly ofBounds: Float64Array;
}

/** Undefined if the constraints cannot all hold. */
export type Solver = (program: Program) => Solution | undefined;

/** The solver's tolerances are absolute, so amounts are scaled for the largest bound to be this. */
const LARGEST_BOUND = 1000;
const LARGEST_COEFFICIENT = 10;
const OPTIONS = { output_flag: false, primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 };

const largestIn = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function sumOf(coefficients: Float64Array, scale: number): string {
  const terms = ['0 x0'];
  coefficients.forEach((value, at) => {
    if (value) terms[at && terms.length] = `${value < 0 ? '-' : '+'} ${Math.abs(value / scale)} x${at}`;
  });
  return terms.join('\n ');
}

function solveWith(highs: LegacyHighs, { objective, bounds, constraints }: Program): Solution | undefined {
  const unit = largestIn(bounds) / LARGEST_BOUND || 1;
  const scales = constraints.map(({ coefficients }) => largestIn(coefficients) || 1);
  const rows = constraints.map(({ coefficients, limit, isEquality }, at) => {
    const scale = scales[at] ?? 1;
    return ` c${at}: ${sumOf(coefficients, scale)} ${isEquality ? '=' : '<='} ${limit / scale / unit}`;
  });
  const ranges = Array.from(bounds, (bound, at) => ` 0 <= x${at} <= ${bound / unit}`);
  const text = ['Maximize', ` gain: ${sumOf(objective, 1)}`, 'Subject To', ...rows, 'Bounds', ...ranges, 'End'].join(
    '\n',
  );

  const solved = highs.solve(text, OPTIONS);
  if (solved.Status === 'Infeasible') return undefined;
  if (solved.Status !== 'Optimal') throw new Error(`The solver ended with the status "${solved.Status}".`);
  const columns = solved.Columns as Record<string, { Primal: number; Dual: number } | undefined>;
  const ofRows = solved.Rows as { Dual: number }[];
  return {
    values: bounds.map((bound, at) => Math.min(Math.max((columns[`x${at}`]?.Primal ?? 0) * unit, 0), bound)),
    objective: solved.ObjectiveValue * unit,
    ofConstraints: scales.map((scale, at) => (ofRows[at]?.Dual ?? 0) / scale),
    ofBounds: bounds.map((_, at) => Math.max(columns[`x${at}`]?.Dual ?? 0, 0)),
  };
}

/** A lot that is carried at almost nothing has huge coefficients, beside which the solver would drop the others. */
function inProportion({ objective, bounds, constraints }: Program, solve: Solver): Solution | undefined {
  const scales = bounds.map((_, at) =>
    constraints.reduce(
      (most, { coefficients }) => Math.max(most, Math.abs(coefficients[at] ?? 0) / LARGEST_COEFFICIENT),
      1,
    ),
  );
  const over = (values: Float64Array): Float64Array => values.map((value, at) => value / (scales[at] ?? 1));
  const times = (values: Float64Array): Float64Array => values.map((value, at) => value * (scales[at] ?? 1));
  const solution = solve({
    objective: over(objective),
    bounds: times(bounds),
    constraints: constraints.map((row) => ({ ...row, coefficients: over(row.coefficients) })),
  });
  return solution && { ...solution, values: over(solution.values), ofBounds: times(solution.ofBounds) };
}

let loading: Promise<LegacyHighs> | undefined;

/** HiGHS, which is loaded only when it is first needed. */
export async function loadSolver(): Promise<Solver> {
  const highs = await (loading ??= import('highs').then(({ default: load }) => load()));
  return (program) => inProportion(program, (scaled) => solveWith(highs, scaled));
}
