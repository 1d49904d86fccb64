export { convexityCharges, type EstimatedShifts } from './convexity';
export { checkConvexity, convexitySchema, MODELLED_ASSETS } from './convexity.schema';
export { CONVEXITY_FACTORS } from './factors';
export { CONVEXITY_SPECIMEN } from './specimen';
