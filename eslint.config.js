import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const IMPURE = ['@prisma/*', '@libsql/*', '@apollo/*', 'graphql', 'type-graphql', 'express'];
const TESTS = ['**/*.test.ts', '**/*.test-kit.ts'];

/** Each layer may import only those before it. */
const PURE_LAYERS = [
  'core',
  'tables',
  'book',
  'mathematics',
  'model',
  'filing',
  'statement',
  'capital',
  'analysis',
  'reporting',
];

const layer = (name, imports, bannedExternalImports = []) => ({
  sourceTag: `layer:${name}`,
  onlyDependOnLibsWithTags: imports.map((tag) => `layer:${tag}`),
  bannedExternalImports,
});

/** Filings are read against the models that they are given. */
const importsOf = (name) =>
  PURE_LAYERS.slice(0, PURE_LAYERS.indexOf(name)).filter((tag) => name !== 'filing' || tag !== 'model');

const LAYERS = [
  ...PURE_LAYERS.map((name) => layer(name, importsOf(name), IMPURE)),
  layer('prisma', []),
  layer('store', [...PURE_LAYERS, 'prisma']),
  layer('services', [...PURE_LAYERS, 'store']),
  layer('api', [...PURE_LAYERS, 'services']),
  layer('cli', [...PURE_LAYERS, 'services', 'api']),
  layer('library', [...PURE_LAYERS, 'services']),
  layer('web', []),
];

const globals = (...names) => ({ globals: Object.fromEntries(names.map((name) => [name, 'readonly'])) });

export default defineConfig(
  { ignores: ['dist', '.nx', 'prisma/generated', 'apps/web/src/api/generated.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: [...TESTS, 'test/**', 'vitest.config.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: [...TESTS, 'test/**/*.ts', 'vitest.config.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  // GraphQL types are classes that describe plain data.
  { files: ['apps/api/src/**/*.ts'], rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' } },
  { files: ['**/*.js'], languageOptions: globals('process', 'console', 'fetch', 'AbortSignal') },
  { files: ['apps/api/graphiql/*.js'], languageOptions: globals('document', 'location', 'Worker', 'URLSearchParams') },
  {
    files: ['libs/*/src/**/*.ts'],
    ignores: ['libs/{tables,filing,store,services}/**', 'libs/statement/src/pdf/**', ...TESTS],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group: ['node:*'], message: 'Models are pure.' }] }] },
  },
  {
    files: ['libs/store/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['@ballast/*', '!@ballast/core', '!@ballast/prisma'],
              allowTypeImports: true,
              message: 'The store computes nothing.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['{apps,libs,prisma}/**/*.{ts,tsx}'],
    plugins: { '@nx': nx },
    rules: { '@nx/enforce-module-boundaries': ['error', { depConstraints: LAYERS }] },
  },
);
