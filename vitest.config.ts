import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;

const alias = Object.entries(paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(file),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{apps,libs,prisma,test}/**/*.test.ts'],
    // Left to Node, graphql would load twice: once as a module and once for these.
    server: { deps: { inline: [/graphql/, /@apollo/, /@as-integrations/] } },
    // No test mocks a module, so files can share what is loaded.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
