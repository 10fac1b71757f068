import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const noRedux = { regex: '^(@reduxjs/|redux$)', message: 'This layer knows no Redux.' }

const publicNamesOnly = {
  regex: '^@backstitch/(core/|react/(?!inspector$))|/(core|react)/(src|dist)(/|$)',
  message: 'Use the public names of the package.',
}

const notOnEveryPlatform = [
  {
    selector:
      'CallExpression[callee.property.name=/^(at|findLast|findLastIndex|toReversed|toSorted|toSpliced|with)$/]',
    message: "React Native's Hermes may lack this method. See support/collections.ts.",
  },
  {
    selector: 'MemberExpression[object.name=/^.+Array$/][property.name="from"]',
    message:
      'On Hermes, a typed array that is made from an iterator is empty. Use its constructor.',
  },
  {
    selector:
      'BinaryExpression[operator="instanceof"][right.name=/^(Object|Date|Map|Set|.*Array)$/]',
    message: 'A value may come from a frame or a test sandbox. See support/values.ts.',
  },
  {
    selector: "CallExpression[callee.name='structuredClone']",
    message: 'React Native may lack this function.',
  },
  {
    selector:
      "MemberExpression[object.name='process']:not(LogicalExpression[operator='&&'][left.name='IS_DEVELOPMENT'] *, TryStatement *)",
    message: 'Without a bundler there is no `process`. See support/fail.ts.',
  },
]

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
  {
    files: ['packages/core/src/**'],
    rules: { 'no-restricted-syntax': ['error', ...notOnEveryPlatform] },
  },
  {
    files: ['packages/core/src/{changes,rebase,history}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [noRedux] }] },
  },
  {
    files: ['packages/react/src/**', 'apps/playground/src/**'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'no-restricted-imports': ['error', { patterns: [publicNamesOnly] }] },
  },
)
