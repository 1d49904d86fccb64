export { execute, type Operation } from './apollo';
export { schemaText } from './schema';
export { startServer } from './server';
