import { addStretch, type Stretch } from './align'
import { apply } from './apply'
import { editsOf, isSwap, type Change, type Splice } from './change'
import { get } from './values'

/** How one text became another. It is found by the two texts, so it follows an item that moves. */
export interface Link {
  readonly from: string
  readonly to: string
  readonly shared: readonly Stretch[]
}

export type Trail = readonly Link[]

/** Texts beyond these are aligned by their looks, which keeps a trail's memory bounded. */
const MOST_LINKS = 64

export function linkOf(splices: readonly Splice[], from: string): Link {
  const shared: Stretch[] = []
  let i = 0
  let j = 0
  for (const { at, remove, insert } of splices) {
    addStretch(shared, i, j, at - i)
    j += at - i + insert.length
    i = at + remove
  }
  addStretch(shared, i, j, from.length - i)
  return { from, to: apply(splices, from) as string, shared }
}

/** The links of all the texts that a change edits. */
export function trailOf(change: Change | undefined, value: unknown): Trail {
  if (!change || isSwap(change)) return []
  if (typeof value === 'string') return [linkOf(editsOf(change), value)]
  return editsOf(change).flatMap((edit) =>
    'change' in edit ? trailOf(edit.change, get(value, edit.key)) : [],
  )
}

/** One trail and then the other. */
export function joinTrails(first: Trail, second: Trail): Trail {
  const rest = [...second]
  const joined = first.slice(0, MOST_LINKS).map((link) => {
    const index = rest.findIndex(({ from }) => from === link.to)
    const next = index < 0 ? undefined : rest.splice(index, 1)[0]
    return next
      ? { from: link.from, to: next.to, shared: survivors(link.shared, next.shared) }
      : link
  })
  return [...joined, ...rest].slice(0, MOST_LINKS)
}

/** The stretches that last through both steps. */
export function survivors(first: readonly Stretch[], second: readonly Stretch[]): Stretch[] {
  const both: Stretch[] = []
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const a = first[i]!
    const b = second[j]!
    const start = Math.max(a.to, b.from)
    const end = Math.min(a.to + a.length, b.from + b.length)
    addStretch(both, a.from + start - a.to, b.to + start - b.from, end - start)
    if (end === a.to + a.length) i++
    else j++
  }
  return both
}
