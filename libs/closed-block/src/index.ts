export { closedBlockModel } from './model';
