import { spawnSync } from 'node:child_process'

function kilobytesByName(folder, config) {
  const command = `npx --no -- size-limit --json --config ${config}`
  // Its status is left aside, since a bundle that is over its limit still has a size.
  const { stdout } = spawnSync(command, { cwd: folder, shell: true })
  const bundles = JSON.parse(stdout)
  if (!bundles.every?.(({ size }) => size)) {
    throw new Error(`size-limit did not size all of ${config}. Is it built?\n${stdout}`)
  }
  return Object.fromEntries(bundles.map(({ name, size }) => [name, size / 1000]))
}

/** The bundles that size-limit checks in `folder`, which needs both packages built, and the peers'. */
export function bundleSizes({ folder }) {
  const ours = kilobytesByName(folder, '.size-limit.js')
  return {
    ...ours,
    ...kilobytesByName(folder, '../bench/peerBundles.js'),
    enhancer: ours['@backstitch/core'],
    hooks: ours['@backstitch/react'],
  }
}
