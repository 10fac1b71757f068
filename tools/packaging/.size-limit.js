const production = {
  gzip: true,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: 'esm',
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
  diffs: '99 kB',
  transactions: '99 kB',
  scopes: '99 kB',
  integrations: '99 kB',
  checkpoints: '99 kB',
  branches: '99 kB',
  collaboration: '99 kB',
  restorePaths: '99 kB',
  reverts: '99 kB',
  lateWork: '99 kB',
  effects: '99 kB',
  persistence: '99 kB',
}

// The limits keep each bundle from growing. The targets, some of them missed, are in docs/benchmark.md.
export default [
  core('base', ['baseUndoHistory', ...EVERYDAY], '99 kB'),
  ...Object.entries(WITH_PLUGIN).map(([plugin, limit]) =>
    core(`base + ${plugin}`, ['baseUndoHistory', ...EVERYDAY, plugin], limit),
  ),
  core('@backstitch/core', ['undoHistory', ...EVERYDAY, ...OTHER_PLAIN_ACTIONS], '99 kB'),
  {
    ...production,
    name: '@backstitch/react',
    path: '../../packages/react/dist/index.js',
    import: '{ useUndo, useDirty, useUndoShortcuts }',
    ignore: ['@backstitch/core', '@reduxjs/toolkit', 'react', 'react-redux'],
    limit: '2.5 kB',
  },
]
