import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { index: 'src/index.ts', inspector: 'src/inspector/index.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  sourcemap: true,
  // The inspector imports the hooks by the package's own name. A bundled copy would bring a second
  // HistoryScope context, and CommonJS has no shared chunks.
  external: ['@backstitch/react'],
})
