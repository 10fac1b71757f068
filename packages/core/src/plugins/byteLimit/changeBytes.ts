// What a change weighs: its own nodes, and the values that it brings back.
import { editsOf, type Change, type Edit, type Splice } from '../../changes'
import { elementsOf, get, isObject, shapeOf, type List } from '../base'
import { ARRAY, bytesOfText, bytesOfValues, countOutermost, isWide, POINTER } from './valueBytes'
import type { Counted } from './valueBytes'

const NODE = 34
/** Anything lighter is not worth a look at the state. */
const WORTH_A_LOOK = 128
/** The search for a value elsewhere in the state may look at one part for so many of its bytes. */
const BYTES_PER_LOOK = 256

/** Gives the value that a change applies to, which may take some work. */
type Near = () => unknown

/** What it shares with the state `near` it is not counted. Without one, it shares nothing. */
export function bytesOfChange(change: Change | undefined, near?: Near): number {
  if (!change) return 0
  const kept: unknown[] = []
  const nodes = bytesOfNodes(change, near, kept)
  const atMost = bytesOfValues(kept)
  if (!near || atMost < WORTH_A_LOOK) return nodes + atMost
  return nodes + bytesOfValues(kept, sharedWith(near(), change, atMost))
}

/** Adds the app's values to `kept`, and leaves them out of the sum. */
function bytesOfNodes(change: Change, near: Near | undefined, kept: unknown[]): number {
  if (change.kind === 'swap') {
    kept.push(change.to)
    return NODE
  }
  if (change.kind === 'custom') return NODE + bytesOfNodes(change.change, undefined, kept)
  const edits = editsOf(change)
  let bytes = change.kind === 'edits' ? NODE + ARRAY + edits.length * POINTER : 0
  for (const edit of edits) {
    bytes += NODE
    if (edit.kind === 'splice' && typeof edit.insert !== 'string') kept.push(edit.insert)
    if (edit.kind !== 'field') continue
    if (isObject(edit.key)) kept.push(edit.key)
    bytes += bytesOfNodes(edit.change, near && (() => get(near(), edit.key)), kept)
  }
  return bytes + bytesOfInsertedText(edits, near)
}

/** These stretches are copies, which share nothing, and are as wide as the text that they were in. */
function bytesOfInsertedText(edits: readonly Edit[], near: Near | undefined): number {
  let [bytes, letters] = [0, 0]
  for (const edit of edits) {
    if (edit.kind !== 'splice' || typeof edit.insert !== 'string') continue
    bytes += bytesOfText(edit.insert)
    letters += edit.insert.length
  }
  const whole = letters < WORTH_A_LOOK ? undefined : near?.()
  return typeof whole === 'string' && isWide(whole) ? Math.max(bytes, letters * 2) : bytes
}

/**
 * What was moved, wrapped or unwrapped lies in the parts that the change replaces. What was copied
 * may lie anywhere, and is sought only for as long as its `bytes` are worth.
 */
function sharedWith(state: unknown, change: Change, bytes: number): Counted {
  const shared: Counted = new Set()
  bytesOfValues(replacedBy(change, state), shared)
  countOutermost(state, Math.floor(bytes / BYTES_PER_LOOK), shared)
  return shared
}

function replacedBy(change: Change, value: unknown): List {
  if (change.kind === 'swap') return [value]
  if (change.kind === 'custom') return replacedBy(change.change, change.codec.toPlain(value))
  if (!isObject(value) || ArrayBuffer.isView(value)) return []
  const parent = shapeOf(value) === 'set' ? elementsOf(value) : value
  return editsOf(change).flatMap((edit) => {
    if (edit.kind === 'field') return replacedBy(edit.change, get(parent, edit.key))
    return edit.kind === 'splice' ? removedBy(edit, parent as List) : []
  })
}

/** V8 slices a frozen array slowly, however short the slice. */
function removedBy({ at, remove }: Splice, list: List): List {
  return Array.from({ length: remove }, (_, index) => list[at + index])
}
