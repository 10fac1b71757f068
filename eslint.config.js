import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const FEATURES = ['effects', 'persistence', 'macros', 'logbook']
const REDUX = { regex: '^(@reduxjs/|redux$)', message: 'This layer knows no Redux.' }

/** Imports point one way: changes ← timeline ← store ← each feature. */
function layer(folder, above, ...more) {
  const upwards = {
    regex: `^(\\.\\./)+(${[...above, 'index'].join('|')})(/|$)`,
    message: `${folder}/ may import only the layers below it.`,
  }
  return {
    files: [`packages/core/src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [upwards, ...more] }] },
  }
}

const publicNamesOnly = {
  regex: '^@backstitch/(core/|react/(?!inspector$))|/(core|react)/(src|dist)(/|$)',
  message: 'Use the public names of the package.',
}

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.turbo',
    '**/test-results',
    '**/.examples',
    '**/mockServiceWorker.js',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { curly: ['error', 'multi-line'] },
  },
  {
    files: ['packages/*/src/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layer('changes', ['timeline', 'store', ...FEATURES], REDUX),
  layer('timeline', ['store', ...FEATURES], REDUX),
  layer('store', FEATURES),
  ...FEATURES.map((feature) =>
    layer(
      feature,
      FEATURES.filter((other) => other !== feature),
    ),
  ),
  {
    files: ['packages/react/src/**', 'apps/playground/src/**'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'no-restricted-imports': ['error', { patterns: [publicNamesOnly] }] },
  },
)
