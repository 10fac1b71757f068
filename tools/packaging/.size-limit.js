export const production = {
  gzip: true,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: 'esm',
    tsconfigRaw: {}, // A package's own would map its name to src/.
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
}

const core = (name, names, limit) => ({
  ...production,
  name,
  path: '../../packages/core/dist/index.js',
  import: `{ ${names.join(', ')} }`,
  ignore: ['@reduxjs/toolkit'],
  limit,
})

const EVERYDAY = ['command', 'selectStatus', 'undo', 'redo', 'jump', 'markSaved']
const OTHER_PLAIN_ACTIONS = [
  'toggleUndo',
  'revert',
  'breakMerge',
  'clearHistory',
  'setLimit',
  'setActiveScope',
  'beginTransaction',
  'commitTransaction',
  'cancelTransaction',
]

/** For the base with one plugin, and with what that brings along. */
const WITH_PLUGIN = {
  diffs: '12.7 kB',
  transactions: '9.9 kB',
  scopes: '8.9 kB',
  integrations: '13.6 kB',
  byteLimit: '16.1 kB',
  checkpoints: '9.9 kB',
  branches: '8.4 kB',
  linkedScopes: '42.3 kB',
  collaboration: '31.7 kB',
  restorePaths: '32.5 kB',
  reverts: '32.6 kB',
  lateWork: '35.1 kB',
  effects: '40.4 kB',
  persistence: '33.8 kB',
}

/** What an app with no Redux gains, peers included. */
const withoutRedux = (name, imports, limit) => ({
  ...production,
  name,
  import: { '../../packages/core/dist/index.js': '{ undo, redo, selectStatus }', ...imports },
  ignore: ['react', 'zustand'],
  limit,
})
const fromHooks = (names) => ({ '../../packages/react/dist/index.js': `{ ${names} }` })
const MIDDLEWARE = { '../../packages/core/dist/zustand.js': '{ undoable }' }

// The limits keep each bundle from growing. The targets, some missed, are in tools/bench/suites/size.js.
export default [
  core('base', ['baseUndoHistory', ...EVERYDAY], '6.9 kB'),
  ...Object.entries(WITH_PLUGIN).map(([plugin, limit]) =>
    core(`base + ${plugin}`, ['baseUndoHistory', ...EVERYDAY, plugin], limit),
  ),
  core('@backstitch/core', ['undoHistory', ...EVERYDAY, ...OTHER_PLAIN_ACTIONS], '48 kB'),
  {
    ...production,
    name: '@backstitch/react',
    path: '../../packages/react/dist/index.js',
    import: '{ useUndo, useDirty, useUndoShortcuts }',
    ignore: ['@backstitch/core', '@reduxjs/toolkit', 'react', 'react-redux'],
    limit: '2.5 kB',
  },
  withoutRedux('useUndoableReducer', fromHooks('useUndoableReducer'), '9 kB'),
  withoutRedux('undoable', MIDDLEWARE, '9 kB'),
  withoutRedux(
    'useUndoableReducer + hooks',
    fromHooks('useUndoableReducer, HistoryProvider, useUndo'),
    '11 kB',
  ),
  withoutRedux(
    'undoable + hooks',
    { ...MIDDLEWARE, ...fromHooks('HistoryProvider, useUndo') },
    '11.5 kB',
  ),
]
