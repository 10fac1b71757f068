import { addressIn, maskAt, positionAfter, sharedText, type Mask, type Trail } from '../../changes'
import type { SchemaKind } from '../../rebase'
import { get, isId, isObject, isPlain, keysOf, type Path } from '../base'
import { pickedName } from './picked'

/** Two states, and who wrote what in the texts that differ between them. */
interface Crossing {
  readonly from: unknown
  readonly to: unknown
  /** Leads from the texts of `to` to those of `from`. */
  readonly trail: Trail
  readonly mask: Mask
}

/** Moves the offsets in picked `restore` values from one state's text to the other's. */
type Caret = (picked: unknown, crossing: Crossing) => unknown

/** The kind brings its code, so that an app without it does not bundle that. */
export type CaretKind = { readonly textPath: string; readonly create: typeof createCaret }

/** The wildcards of the text's path stand, in order, for what those of the caret's path matched. */
function createCaret(caretPath: Path, textPath: Path): Caret {
  return (picked, crossing) => {
    const visit = (value: unknown, [key, ...rest]: Path, matched: Path): unknown => {
      if (key === undefined) return moveOffsets(value, fillIn(textPath, matched), crossing)
      return mapParts(value, (part, name) => {
        if (key === '*') return visit(part, rest, [...matched, name])
        return key === name ? visit(part, rest, matched) : part
      })
    }
    return visit(picked, caretPath, [])
  }
}

function fillIn(path: Path, matched: Path): Path {
  let used = 0
  return path.map((key) => (key === '*' ? (matched[used++] ?? key) : key))
}

function moveOffsets(offsets: unknown, path: Path, { from, to, trail, mask }: Crossing): unknown {
  const [old, now] = [findText(from, path, mask), findText(to, path, mask)]
  if (!old || !now || old.text === now.text) return offsets
  const shared = sharedText(trail, now.address, now.text, old.text)
  const move = (value: unknown): unknown =>
    typeof value === 'number' ? positionAfter(shared, value) : mapParts(value, move)
  return move(offsets)
}

/** Follows a path in which, as in picked values, an item goes by its id. */
function findText(state: unknown, path: Path, rootMask: Mask) {
  let [value, mask, address] = [state, rootMask, '']
  for (const name of path) {
    const keys = isObject(value) ? keysOf(value).filter(isId) : []
    const key = keys.find((each) => String(pickedName(value, each, mask)) === name)
    const part = get(value, key)
    address = addressIn(address, value, key, part, mask)
    mask = maskAt(mask, key)
    value = part
  }
  return typeof value === 'string' ? { text: value, address } : undefined
}

function mapParts(value: unknown, map: (part: unknown, key: string) => unknown): unknown {
  if (Array.isArray(value)) return value.map((part, index) => map(part, `${index}`))
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, map(part, key)]))
}

/**
 * The value holds offsets into the text at `textPath`: a number, or an array or object of numbers.
 * They shift as others edit that text. Its own path must be in `restore`, and the text's in `text`.
 *
 * @example
 * ```ts
 * undoHistory({
 *   track: ['note'],
 *   text: ['note.body'],
 *   restore: ['note.selection'],
 *   schema: { 'note.selection': asCaret('note.body') },
 * })
 * ```
 */
export function asCaret(textPath: string): SchemaKind {
  const caret: CaretKind = { textPath, create: createCaret }
  return { name: 'asCaret', traits: {}, caret }
}
