import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'

const folder = process.env.BACKSTITCH_TRACES ?? ''

export const hasTraces = folder !== ''

if (!hasTraces) {
  console.warn('Skipping the tests of editing traces: set BACKSTITCH_TRACES (see CONTRIBUTING.md).')
} else if (!existsSync(folder)) {
  throw new Error(`BACKSTITCH_TRACES must be the absolute path of a folder, and is "${folder}".`)
}

export function readTrace(name) {
  return JSON.parse(gunzipSync(readFileSync(join(folder, `${name}.json.gz`))).toString())
}

export function applyPatches(text, patches) {
  for (const [at, remove, insert] of patches) {
    text = text.slice(0, at) + insert + text.slice(at + remove)
  }
  return text
}
