import { spawnSync } from 'node:child_process'

/** Kilobytes of the bundles that size-limit checks in `folder`, which needs both packages built. */
export function bundleSizes({ folder }) {
  // Its status is left aside, since a bundle that is over its limit still has a size.
  const { stdout } = spawnSync('npx --no -- size-limit --json', { cwd: folder, shell: true })
  const bundles = JSON.parse(stdout)
  const sizeOf = (name) => {
    const size = bundles.find?.((bundle) => bundle.name === name)?.size
    if (size) return size / 1000
    throw new Error(`size-limit gave no size for ${name}. Is it built?\n${stdout}`)
  }
  const enhancer = sizeOf('@backstitch/core')
  const ofBase = bundles.filter(({ name }) => name.startsWith('base'))
  return {
    ...Object.fromEntries(ofBase.map(({ name }) => [name, sizeOf(name)])),
    enhancer,
    hooks: sizeOf('@backstitch/react'),
  }
}
