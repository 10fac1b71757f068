import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'
import { oldestAliases } from '../../tools/oldest/versions.js'
import { reactAliases } from './test/reactVersions.js'

// Aliases reach into dependencies only when Vite bundles them; Node's own resolver would give
// react-dom 18 the React 19 that is installed beside it.
const USERS_OF_REACT = [
  'react-dom',
  'react-dom/client',
  'react-dom/server.browser',
  'react-redux',
  'virtua',
  'zustand',
  '@testing-library/react',
]

const SOURCE = fileURLToPath(new URL('src/index.ts', import.meta.url))

const OLDEST_PEERS = oldestAliases('react', 'react-dom', 'react-redux', '@reduxjs/toolkit')

const onReact = (major: number, peers: Record<string, string>) => ({
  // The inspector imports the hooks by the package's name, and must get the ones under test.
  resolve: { alias: { ...peers, '@backstitch/react': SOURCE } },
  test: {
    name: `react-${major}`,
    include: ['test/*.test.tsx'],
    environment: 'jsdom',
    testTimeout: 30_000,
    setupFiles: ['test/setup.ts'],
    provide: { reactMajor: major },
    // Vitest leaves `react` itself out of those bundles, so their imports of it need the alias too.
    server: { deps: { inline: [/\.vite\//] } },
    deps: { optimizer: { client: { enabled: true, include: USERS_OF_REACT } } },
  },
})

export default defineConfig({
  test: {
    reporters: vitestReporters('react'),
    projects: [
      onReact(18, OLDEST_PEERS),
      onReact(19, reactAliases(19)),
      { test: { name: 'build', include: ['test/*.test.ts'], testTimeout: 60_000 } },
    ],
  },
})
