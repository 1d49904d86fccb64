import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const bundle = await rollup({
  input: 'apps/library/src/index.ts',
  plugins: [dts({ tsconfig: 'tsconfig.json' })],
  external: (id) => !/^(\.|\/|[A-Z]:|@ballast\/|apps\/)/.test(id),
});
await bundle.write({ file: 'dist/index.d.ts' });
