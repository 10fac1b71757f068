import { existsSync, readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'

const folder = new URL('../../../../../shared/traces/', import.meta.url)

export const hasTraces = existsSync(folder)

export function readTrace(name) {
  return JSON.parse(gunzipSync(readFileSync(new URL(`${name}.json.gz`, folder))).toString())
}

export function applyPatches(text, patches) {
  for (const [at, remove, insert] of patches) {
    text = text.slice(0, at) + insert + text.slice(at + remove)
  }
  return text
}
