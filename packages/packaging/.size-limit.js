const production = {
  gzip: true,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
}

export default [
  {
    ...production,
    name: '@backstitch/core',
    path: '../core/dist/index.js',
    import: '{ undoHistory, command, undo, redo, jump, markSaved, selectStatus }',
    ignore: ['@reduxjs/toolkit'],
    // The target is 9 kB, and is missed (see docs/benchmark.md). This keeps it from growing further.
    limit: '11.1 kB',
  },
  {
    ...production,
    name: '@backstitch/react',
    path: '../react/dist/index.js',
    import: '{ useUndo, useDirty, useUndoShortcuts }',
    ignore: ['@backstitch/core', '@reduxjs/toolkit', 'react', 'react-redux'],
    limit: '2 kB',
  },
]
