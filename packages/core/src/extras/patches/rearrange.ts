import type { Pairing } from '../../changes'

/** `at` and `from` are places in the list as the edits before have left it. */
export type ListEdit =
  | { readonly kind: 'remove'; readonly at: number }
  /** `index` is the item's in the finished list. */
  | { readonly kind: 'add'; readonly at: number; readonly index: number }
  | { readonly kind: 'move'; readonly at: number; readonly from: number }

/** The edits that turn one list into another: one for each item that goes, comes or moves. */
export function rearrange({ partners, stays }: Pairing, length: number): ListEdit[] {
  const edits: ListEdit[] = []
  for (let at = partners.length - 1; at >= 0; at--) {
    if (partners[at] === -1) edits.push({ kind: 'remove', at })
  }
  /** The list so far, with each item as the index that it is to have. */
  const list = [...partners].filter((index) => index >= 0)
  const known = new Set(list)
  const staying = new Set(partners.filter((_, old) => stays[old]))
  // Every other item is put just after the one that is to come before it.
  let at = 0
  for (let index = 0; index < length; index++, at++) {
    if (staying.has(index)) {
      at = list.indexOf(index, at)
      continue
    }
    if (known.has(index)) {
      const from = list.indexOf(index)
      list.splice(from, 1)
      if (from < at) at--
      if (from !== at) edits.push({ kind: 'move', at, from })
    } else edits.push({ kind: 'add', at, index })
    list.splice(at, 0, index)
  }
  return edits
}
