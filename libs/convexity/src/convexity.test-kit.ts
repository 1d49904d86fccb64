import { modelKit } from '@ballast/book/test-kit';
import { YieldCurve } from '@ballast/rates';
import { convexityModel } from './model';

export const { assessed, faultsOf } = modelKit(convexityModel, {
  takes: ({ curve }) => ({ curve: curve && new YieldCurve(curve) }),
});
