import { isAscii } from 'node:buffer'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { seededRandom } from './random.js'

export const fileOf = (folder, name) => join(folder, `${name}.json.gz`)

export const hasTrace = (folder, name) => Boolean(folder) && existsSync(fileOf(folder, name))

export function readTrace(folder, name) {
  const trace = JSON.parse(gunzipSync(readFileSync(fileOf(folder, name))).toString())
  const inserts = trace.txns.flatMap(({ patches }) => patches.map(([, , insert]) => insert))
  if (isAscii(Buffer.from(inserts.join('')))) return trace
  throw new Error(`${fileOf(folder, name)} is not ASCII, and positions here count bytes.`)
}

/** A typist who mostly goes on, sometimes deletes and now and then clicks elsewhere. */
export function seededTyping(count) {
  const random = seededRandom()
  const letters = 'etaoin shrdlu cmfwyp'
  let length = 0
  let caret = 0
  return Array.from({ length: count }, () => {
    if (random(50) === 0) caret = random(length + 1)
    const deletes = caret > 0 && random(4) === 0
    length += deletes ? -1 : 1
    return { patches: [deletes ? [--caret, 1, ''] : [caret++, 0, letters[random(letters.length)]]] }
  })
}

/**
 * Turns splices into whole values, as a textarea does. The text lives in a buffer because strings
 * joined from slices share their memory in V8, and a textarea's values share nothing.
 */
export function createTextarea() {
  let bytes = Buffer.alloc(0)
  let length = 0
  return (patches) => {
    for (const [at, remove, insert] of patches) {
      const needed = length + insert.length
      if (needed > bytes.length) bytes = Buffer.concat([bytes], 2 * needed)
      bytes.copyWithin(at + insert.length, at + remove, length)
      bytes.write(insert, at, 'latin1')
      length = needed - remove
    }
    return bytes.toString('latin1', 0, length)
  }
}

/** Libraries disagree on whether retyping the same text is an undo step, so none is given that. */
export function withoutIdleEdits(edits) {
  const type = createTextarea()
  let text = ''
  return edits.filter(({ patches }) => {
    const before = text
    text = type(patches)
    return text !== before
  })
}
