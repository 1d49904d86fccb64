import { modelKit } from '@ballast/book/test-kit';
import { AVR_FACTORS } from './factors';
import { avrModel } from './model';

export const { assessed } = modelKit(avrModel, {
  takes: () => ({ affiliates: [] }),
  sharedFactors: AVR_FACTORS.flatMap(({ factors }) => factors),
});
