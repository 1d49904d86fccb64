export { naicModel } from './model';
export { listedAffiliates } from './pages/affiliated-holdings';
export { PRIOR_FIGURES, priorOrigin, priorYearsOf } from './prior-years';
