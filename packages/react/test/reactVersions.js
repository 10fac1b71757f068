import { createRequire } from 'node:module'
import { dirname } from 'node:path'

const require = createRequire(import.meta.url)
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`))

/** Aliases that make every import of React, in any dependency, the given major version. */
export function reactAliases(major) {
  const suffix = major === 18 ? '-18' : ''
  return { react: folderOf(`react${suffix}`), 'react-dom': folderOf(`react-dom${suffix}`) }
}
