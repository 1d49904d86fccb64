import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;

export default defineConfig({
  resolve: { alias: Object.fromEntries(Object.keys(paths).map((name) => [name, resolve(paths[name][0])])) },
  test: {
    include: ['{apps,libs,test}/**/*.test.ts'],
    // Left to Node, graphql would load twice: once as a module and once for these.
    server: { deps: { inline: [/graphql/, /@apollo/, /@as-integrations/] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
