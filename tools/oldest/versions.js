// The oldest versions that the packages' peer ranges allow are installed here, for other suites to borrow.
import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const folderOf = (name) =>
  realpathSync(fileURLToPath(new URL(`node_modules/${name}`, import.meta.url)))

/** Vite aliases that make every import of these packages get the oldest version. */
export function oldestAliases(...names) {
  return Object.fromEntries(names.map((name) => [name, folderOf(name)]))
}
