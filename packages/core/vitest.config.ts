import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'
import { oldestAliases } from '../../tools/oldest/versions.js'

const include = ['test/**/*.test.ts']
// No test measures time; this only keeps a busy machine from failing the long ones.
const testTimeout = 180_000

export default defineConfig({
  test: {
    reporters: vitestReporters('core'),
    projects: [
      {
        test: {
          name: 'preset',
          include,
          testTimeout,
          typecheck: {
            enabled: true,
            include: ['test/**/*.test-d.ts'],
            tsconfig: 'test/tsconfig.json',
          },
        },
      },
      {
        test: {
          name: 'least plugins',
          include,
          // These are about bundles or set-ups, or take long and need nearly every plugin.
          exclude: [
            'test/{setUps,zustand}/**',
            'test/{featureBundles,separateCopies,developmentChecks,damagedHistory,traces}.test.ts',
            'test/merge/promises.test.ts',
            'test/server/model.test.ts',
            // A tab would go on after its test has failed for want of a plugin.
            'test/libraries/{reduxStateSync,persistHistory}.test.ts',
          ],
          testTimeout,
          setupFiles: ['test/setUps/leastPlugins.ts'],
          // It asks for one plugin at a time.
          retry: 10,
        },
      },
      {
        resolve: { alias: oldestAliases('@reduxjs/toolkit', 'redux', 'zustand') },
        test: {
          name: 'oldest peers',
          include: [...include, 'test/oldestPeers.ts'],
          // These are about bundles, or search long among values and hardly touch Redux Toolkit.
          exclude: [
            'test/{featureBundles,separateCopies,developmentChecks,damagedHistory,traces}.test.ts',
            'test/merge/promises.test.ts',
            'test/server/model.test.ts',
            'test/setUps/sameAsPreset.test.ts',
            'test/{cancelIsUndo,collaboration,effectsAgree}.test.ts',
          ],
          testTimeout,
        },
      },
    ],
  },
})
