export { LAYOUTS, printed } from './sample/print.test-kit';
export { sample } from './sample/sample.test-kit';
export { line, M } from './sample/sheet.test-kit';
