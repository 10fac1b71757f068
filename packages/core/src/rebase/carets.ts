import { addressIn, get, isId, isObject, isPlain, keysOf, maskAt, pickedName } from '../changes'
import { positionAfter, sharedText } from '../changes'
import type { Mask, Path } from '../changes'
import type { Caret, Crossing } from './rules'

/** The wildcards of the text's path stand, in order, for what those of the caret's path matched. */
export function createCaret(caretPath: Path, textPath: Path): Caret {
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
function findText(
  state: unknown,
  path: Path,
  rootMask: Mask,
): { text: string; address: string } | undefined {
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
