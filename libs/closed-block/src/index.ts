export { checkClosedBlock, closedBlockSchema } from './closed-block.schema';
export { closedBlocks } from './closed-blocks';
export { CLOSED_BLOCK_FACTORS } from './factors';
export { CLOSED_BLOCK_SPECIMEN } from './specimen';
