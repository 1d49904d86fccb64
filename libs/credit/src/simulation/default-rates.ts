import { DESIGNATION_CATEGORIES, type DesignationCategory } from '@ballast/book';

type Simulated = Exclude<DesignationCategory, '6'>;

/** 1.A to 5.C, which are Aaa to Caa3. NAIC 6 is already in default. */
export const SIMULATED: readonly DesignationCategory[] = DESIGNATION_CATEGORIES.filter((category) => category !== '6');

/** One column of a table, in the order of `SIMULATED`. */
const columnOf = <Row>(table: Record<Simulated, Row>, pick: (row: Row) => number): number[] =>
  DESIGNATION_CATEGORIES.filter((category) => category !== '6').map((category) => pick(table[category]));

/** Ten-year cumulative default rates in percent, from Moody's Analytics' slides in NAIC 2021-11-L. Aa2 is interpolated. */
const TEN_YEAR_PERCENTS = {
  '1.A': { moodys: 0.079, academy: 0.226 },
  '1.B': { moodys: 0.203, academy: 0.43 },
  '1.C': { moodys: 0.519, academy: 0.723 },
  '1.D': { moodys: 0.763, academy: 1.144 },
  '1.E': { moodys: 1.122, academy: 1.71 },
  '1.F': { moodys: 1.65, academy: 2.347 },
  '1.G': { moodys: 2.272, academy: 3.052 },
  '2.A': { moodys: 3.129, academy: 3.855 },
  '2.B': { moodys: 4.309, academy: 4.827 },
  '2.C': { moodys: 6.85, academy: 6.076 },
  '3.A': { moodys: 10.889, academy: 14.226 },
  '3.B': { moodys: 17.31, academy: 18.472 },
  '3.C': { moodys: 22.191, academy: 24.342 },
  '4.A': { moodys: 28.448, academy: 32.298 },
  '4.B': { moodys: 36.471, academy: 42.574 },
  '4.C': { moodys: 44.981, academy: 54.703 },
  '5.A': { moodys: 55.478, academy: 66.851 },
  '5.B': { moodys: 68.424, academy: 75.403 },
  '5.C': { moodys: 84.391, academy: 75.75 },
};

export const DEFAULT_RATES = {
  moodys: columnOf(TEN_YEAR_PERCENTS, (row) => row.moodys),
  academy: columnOf(TEN_YEAR_PERCENTS, (row) => row.academy),
};

interface Scalars {
  readonly expansion: number;
  readonly contraction: number;
  readonly continuedExpansion?: number;
  readonly continuedContraction?: number;
}

/** The slides' multiples on default rates. Above Baa1 they do not distinguish a continued state from a new one. */
const SCALARS: Record<Simulated, Scalars> = {
  '1.A': { expansion: 0.7365, contraction: 2.7495 },
  '1.B': { expansion: 0.7342, contraction: 2.7409 },
  '1.C': { expansion: 0.7361, contraction: 2.7482 },
  '1.D': { expansion: 0.7334, contraction: 2.7378 },
  '1.E': { expansion: 0.7309, contraction: 2.7287 },
  '1.F': { expansion: 0.729, contraction: 2.7214 },
  '1.G': { expansion: 0.73, contraction: 2.7252 },
  '2.A': { expansion: 1.1301, contraction: 2.1479, continuedExpansion: 0.7381, continuedContraction: 3.2231 },
  '2.B': { expansion: 1.1299, contraction: 2.1475, continuedExpansion: 0.738, continuedContraction: 3.2224 },
  '2.C': { expansion: 1.1318, contraction: 2.1511, continuedExpansion: 0.7392, continuedContraction: 3.2279 },
  '3.A': { expansion: 0.8381, contraction: 1.9422, continuedExpansion: 0.8189, continuedContraction: 2.9728 },
  '3.B': { expansion: 0.8384, contraction: 1.9429, continuedExpansion: 0.8192, continuedContraction: 2.9738 },
  '3.C': { expansion: 0.8381, contraction: 1.9421, continuedExpansion: 0.8189, continuedContraction: 2.9727 },
  '4.A': { expansion: 1.1901, contraction: 1.4958, continuedExpansion: 0.8617, continuedContraction: 2.2114 },
  '4.B': { expansion: 1.1905, contraction: 1.4964, continuedExpansion: 0.862, continuedContraction: 2.2122 },
  '4.C': { expansion: 1.1901, contraction: 1.4958, continuedExpansion: 0.8617, continuedContraction: 2.2114 },
  '5.A': { expansion: 0.91, contraction: 1.8042, continuedExpansion: 0.8549, continuedContraction: 2.2388 },
  '5.B': { expansion: 0.9093, contraction: 1.8028, continuedExpansion: 0.8542, continuedContraction: 2.2371 },
  '5.C': { expansion: 0.9087, contraction: 1.8016, continuedExpansion: 0.8536, continuedContraction: 2.2356 },
};

export const ECONOMIC_SCALARS = {
  expansion: columnOf(SCALARS, (row) => row.expansion),
  contraction: columnOf(SCALARS, (row) => row.contraction),
  continuedExpansion: columnOf(SCALARS, (row) => row.continuedExpansion ?? row.expansion),
  continuedContraction: columnOf(SCALARS, (row) => row.continuedContraction ?? row.contraction),
};
