import { modelKit } from '@ballast/book/test-kit';
import { constant } from '@ballast/core';
import { closedBlockModel } from './model';

/** The life model is taken to charge 150 on each block's assets, at a target whose multiple is 1.5. */
export const { assessed, faultsOf } = modelKit(closedBlockModel, {
  takes: ({ closedBlock }) => ({
    lifeCharges: new Map(closedBlock.blocks.map(({ id }) => [id, constant(150, 'dollars')])),
    multiple: constant('1.5'),
  }),
});
