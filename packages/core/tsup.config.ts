import { readFileSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'

const shared: Options = { entry: ['src/index.ts'], target: 'es2022', sourcemap: true }
const devalueLicence = readFileSync('node_modules/devalue/LICENSE', 'utf8')

export default defineConfig([
  // The declarations take most of the time, so one pass writes them for both formats.
  { ...shared, format: ['esm', 'cjs'], dts: { only: true } },
  { ...shared, format: 'esm' },
  // devalue is published as ESM alone, which Jest cannot require, so this build holds a copy.
  {
    ...shared,
    format: 'cjs',
    noExternal: ['devalue'],
    footer: { js: `/*! This file includes devalue.\n\n${devalueLicence}*/` },
  },
  // The middleware imports the rest by the package's own name, so that an app gets one copy of it.
  {
    ...shared,
    entry: { zustand: 'src/zustand/index.ts' },
    format: ['esm', 'cjs'],
    dts: true,
    external: ['@backstitch/core'],
  },
])
