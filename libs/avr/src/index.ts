export { isRolledForward } from './avr.schema';
export type { AvrTakes } from './context';
export { avrModel } from './model';
