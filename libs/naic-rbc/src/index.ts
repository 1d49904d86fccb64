export { naicModel } from './model';
export { PRIOR_FIGURES, priorOrigin, priorYearsOf } from './prior-years';
