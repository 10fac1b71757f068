const production = {
  gzip: true,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
}

const PLAIN_ACTIONS = [
  'undo',
  'redo',
  'jump',
  'toggleUndo',
  'revert',
  'markSaved',
  'breakMerge',
  'clearHistory',
  'setLimit',
  'setActiveScope',
  'beginTransaction',
  'commitTransaction',
  'cancelTransaction',
]

export default [
  {
    ...production,
    name: '@backstitch/core',
    path: '../../packages/core/dist/index.js',
    import: `{ undoHistory, command, selectStatus, ${PLAIN_ACTIONS.join(', ')} }`,
    ignore: ['@reduxjs/toolkit'],
    // The target is 17 kB, and is missed (see docs/benchmark.md). This keeps it from growing further.
    limit: '38.2 kB',
  },
  {
    ...production,
    name: '@backstitch/react',
    path: '../../packages/react/dist/index.js',
    import: '{ useUndo, useDirty, useUndoShortcuts }',
    ignore: ['@backstitch/core', '@reduxjs/toolkit', 'react', 'react-redux'],
    limit: '2.5 kB',
  },
]
