// Runs one script on Hermes and on Node, each with the replay before it. Both give what it printed.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { transformSync } from '@babel/core'
import { buildSync } from 'esbuild'

const require = createRequire(import.meta.url)

const BINARIES = {
  'linux x64': 'linux64-bin/hermes',
  'darwin x64': 'osx-bin/hermes',
  'darwin arm64': 'osx-bin/hermes',
  'win32 x64': 'win64-bin/hermes.exe',
}
const binary = BINARIES[`${process.platform} ${process.arch}`]

export const hasHermes = binary !== undefined

const [{ text: bundle }] = buildSync({
  entryPoints: [fileURLToPath(new URL('replay.js', import.meta.url))],
  bundle: true,
  write: false,
  define: { 'process.env.NODE_ENV': '"production"' },
}).outputFiles

/** Hermes has no classes and no block scope, so React Native compiles all code with this preset. */
const { code: compiled } = transformSync(bundle, {
  filename: 'replay.js',
  configFile: false,
  compact: false,
  presets: [
    [
      require.resolve('@react-native/babel-preset'),
      { unstable_transformProfile: 'hermes-stable', enableBabelRuntime: false, dev: false },
    ],
  ],
})

export function onNode(script) {
  const lines = []
  runInNewContext(`${bundle}\n${script}`, { print: (line) => lines.push(line) })
  return lines
}

export function onHermes(script) {
  const folder = mkdtempSync(join(tmpdir(), 'backstitch-hermes-'))
  try {
    const file = join(folder, 'sessions.js')
    writeFileSync(file, `${compiled}\n${script}`)
    const hermes = join(dirname(require.resolve('hermes-engine-cli/package.json')), binary)
    const output = execFileSync(hermes, ['-w', '-O0', file], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
    return output.trimEnd().split(/\r?\n/)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
