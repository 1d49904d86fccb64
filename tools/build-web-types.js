// Types the dashboard's operations from the published schema.
import { readFileSync, writeFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as documents from '@graphql-codegen/typed-document-node';
import * as types from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse } from 'graphql';

const read = (file) => parse(readFileSync(file, 'utf8'));
const filename = 'apps/web/src/api/generated.ts';

const code = await codegen({
  filename,
  schema: read('schema.graphql'),
  documents: [{ document: read('apps/web/src/api/operations.graphql') }],
  pluginMap: { types, operations, documents },
  plugins: [{ types: {} }, { operations: {} }, { documents: {} }],
  config: {
    scalars: { Decimal: 'string', Date: 'string', Timestamp: 'string' },
    enumsAsTypes: true,
    onlyOperationTypes: true,
    skipTypename: true,
    useTypeImports: true,
  },
});
writeFileSync(filename, code);
