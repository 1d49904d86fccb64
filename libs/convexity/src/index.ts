export type { EstimatedShifts } from './convexity';
export { MODELED_ASSETS } from './convexity.schema';
export { convexityModel } from './model';
