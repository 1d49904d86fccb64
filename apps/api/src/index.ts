export { execute, type Operation } from './apollo';
export { schemaText } from './schema';
export { type ServerOptions, startServer } from './server';
export { createLog } from './log';
