import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'
import { oldestAliases } from '../../tools/oldest/versions.js'

const include = ['test/**/*.test.ts']
// No test measures time; this only keeps a busy machine from failing the long ones.
const testTimeout = 180_000

/** Together these take as long as half of the other tests, so `npm test` leaves them out. */
const LONG_SEARCHES = [
  'test/changes/text/editingTraces.test.ts',
  'test/plugins/allTogether/sameAsPreset.test.ts',
  'test/plugins/effects/model.test.ts',
  'test/plugins/persistence/damagedHistory.test.ts',
  'test/rebase/fivePromises.test.ts',
]
const ONLY_ON_THE_PRESET = [...LONG_SEARCHES, 'test/bundles/**']

export default defineConfig({
  test: {
    reporters: vitestReporters('core'),
    projects: [
      {
        test: {
          name: 'preset',
          include,
          exclude: LONG_SEARCHES,
          testTimeout,
          typecheck: {
            enabled: true,
            include: ['test/**/*.test-d.ts'],
            tsconfig: 'test/tsconfig.json',
          },
        },
      },
      { test: { name: 'long searches', include: LONG_SEARCHES, testTimeout } },
      {
        test: {
          name: 'least plugins',
          include,
          exclude: [
            ...ONLY_ON_THE_PRESET,
            // These choose their own plugins.
            'test/{baseUndoHistory,plugins/pluginInReadme,redux/parentsOfTrackedPaths}.test.ts',
            'test/zustand/**',
            // A tab would go on after its test has failed for want of a plugin.
            'test/**/{reduxStateSync,replayedLoad}.test.ts',
          ],
          testTimeout,
          setupFiles: ['test/support/leastPlugins.ts'],
          // It asks for one plugin at a time.
          retry: 10,
        },
      },
      {
        resolve: { alias: oldestAliases('@reduxjs/toolkit', 'redux', 'zustand') },
        test: {
          name: 'oldest peers',
          include: [...include, 'test/oldestPeers.ts'],
          exclude: [
            ...ONLY_ON_THE_PRESET,
            // These search long among values, and hardly touch Redux Toolkit.
            'test/**/{cancelIsUndo,randomEditsByTwoAuthors,storeMatchesServer}.test.ts',
          ],
          testTimeout,
        },
      },
    ],
  },
})
