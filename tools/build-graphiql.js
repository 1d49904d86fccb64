import { build } from 'esbuild';

await build({
  entryPoints: {
    index: 'apps/api/graphiql/index.html',
    main: 'apps/api/graphiql/main.js',
    'editor.worker': 'monaco-editor/editor/editor.worker.js',
    'json.worker': 'monaco-editor/languages/features/json/json.worker.js',
    'graphql.worker': 'monaco-graphql/esm/graphql.worker.js',
  },
  outdir: 'dist/graphiql',
  bundle: true,
  minify: true,
  format: 'esm',
  loader: { '.ttf': 'file', '.html': 'copy' },
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});
