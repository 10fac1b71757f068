// A Vite plugin that puts the two packages beside the playground, for its install line to fetch.
import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const PACKAGES = ['core', 'react']
const fileNameOf = (name) => `backstitch-${name}.tgz`

/** The playground is built from the packages' builds, so there is no need to build them again. */
function pack(name) {
  const folder = mkdtempSync(join(tmpdir(), 'backstitch-'))
  try {
    const cwd = new URL(`../../../packages/${name}/`, import.meta.url)
    execSync(`npm pack --ignore-scripts --loglevel=error --pack-destination "${folder}"`, { cwd })
    return readFileSync(join(folder, readdirSync(folder)[0]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const packedPackages = () => ({
  name: 'packed-packages',
  generateBundle() {
    for (const name of PACKAGES) {
      this.emitFile({ type: 'asset', fileName: fileNameOf(name), source: pack(name) })
    }
  },
  configureServer({ middlewares }) {
    for (const name of PACKAGES) {
      middlewares.use(`/${fileNameOf(name)}`, (_, response) => response.end(pack(name)))
    }
  },
})
