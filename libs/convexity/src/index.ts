export type { EstimatedShifts } from './convexity';
export { MODELLED_ASSETS } from './convexity.schema';
export { convexityModel } from './model';
