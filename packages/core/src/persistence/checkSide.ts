// `apply` trusts its change, so every change from outside is first tried on a stand-in for the state.
import { ABSENT, apply, editsOf, isPlain, isSwap } from '../changes'
import type { Change, Edit, Splice } from '../changes'
import { damaged, inside } from './expect'
import type { StoredSide } from './stored'

/**
 * A value that a change has reached into. It is copied once and then edited in place, and a text is
 * only its length, so that an entry costs what it changed and not the size of the state.
 */
class StandIn {
  readonly shape: number | unknown[] | Map<string, unknown>
  constructor(shape: StandIn['shape']) {
    this.shape = shape
  }
}

/** More items than this are not spread into a call, and more splices not done one by one. */
const FEW = 16

/** Throws unless each change of a side fits the state that the one before it leaves. */
export function checkSide(state: unknown, { drift, entries }: StoredSide, name: string): void {
  let value = inside(`the unrecorded changes of the ${name}`, () => follow(drift?.gap, state))
  entries.forEach(({ steps }, index) =>
    inside(`entry ${index + 1} of the ${name}`, () => {
      for (const { change, gap } of steps) value = follow(gap, follow(change, value))
    }),
  )
}

function misfit(): never {
  return damaged('a change does not fit the state')
}

/** For a value that cannot be removed: the state itself, or an item of an array. */
function follow(change: Change | undefined, value: unknown): unknown {
  const result = change ? followKey(change, value) : value
  return result === ABSENT ? misfit() : result
}

function followKey(change: Change, value: unknown): unknown {
  if (isSwap(change)) return change.to
  const shape = shapeOf(value)
  const edits = editsOf(change)
  if (typeof shape === 'number') return new StandIn(editText(edits, shape))
  return new StandIn(Array.isArray(shape) ? editArray(edits, shape) : editObject(edits, shape))
}

function shapeOf(value: unknown): StandIn['shape'] {
  if (value instanceof StandIn) return value.shape
  if (typeof value === 'string') return value.length
  if (Array.isArray(value)) return [...value]
  return isPlain(value) ? new Map(Object.entries(value)) : misfit()
}

function editText(edits: readonly Edit[], length: number): number {
  let done = 0
  let growth = 0
  for (const edit of edits) {
    if (!('at' in edit) || typeof edit.insert !== 'string' || edit.at < done) misfit()
    done = edit.at + edit.remove
    growth += edit.insert.length - edit.remove
  }
  return done > length ? misfit() : length + growth
}

function editArray(edits: readonly Edit[], items: unknown[]): unknown[] {
  const splices: Splice[] = []
  let done = 0
  for (const edit of edits) {
    if ('after' in edit) misfit()
    const [at, length] = 'at' in edit ? [edit.at, edit.remove] : [edit.key, 1]
    if (typeof at !== 'number' || at < done || at + length > items.length) misfit()
    done = at + length
    if ('key' in edit) items[at] = follow(edit.change, items[at])
    else splices.push(typeof edit.insert === 'string' ? misfit() : edit)
  }
  if (splices.length > FEW || splices.some(({ insert }) => insert.length > FEW)) {
    return apply(splices, items) as unknown[]
  }
  for (const { at, remove, insert } of splices.reverse()) items.splice(at, remove, ...insert)
  return items
}

function editObject(edits: readonly Edit[], fields: Map<string, unknown>): Map<string, unknown> {
  const edited = new Set<string>()
  for (const edit of edits) {
    if ('after' in edit) continue
    if ('at' in edit || typeof edit.key !== 'string' || edited.has(edit.key)) misfit()
    edited.add(edit.key)
    fields.set(edit.key, followKey(edit.change, fields.get(edit.key)))
  }
  return fields
}
