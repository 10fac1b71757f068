// `apply` trusts its change, so every change from outside is first tried on a stand-in for the state.
import { ABSENT, apply, editsOf, elementsOf, shapeOf } from '../changes'
import type { Change, Edit, List, Plain, Splice, Typed } from '../changes'
import { damaged, inside } from './expect'
import type { StoredSide } from './stored'

/**
 * A value that a change has reached into. It is copied once and then edited in place, and a text or
 * a typed array is only its length, so that an entry costs what it changed and not the whole state.
 */
class StandIn {
  readonly contents: Contents
  constructor(contents: Contents) {
    this.contents = contents
  }
}

type Contents =
  /** `type` is the name of the constructor, which whatever is inserted must have too. */
  | { readonly shape: 'cells'; readonly type: string; readonly length: number }
  | { readonly shape: 'array' | 'set'; readonly items: unknown[] }
  | { readonly shape: 'object' | 'map'; readonly fields: Map<unknown, unknown> }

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
  if (change.kind === 'swap') return change.to
  if (change.kind === 'custom') return followKey(change.change, value)
  return new StandIn(editContents(editsOf(change), contentsOf(value)))
}

function contentsOf(value: unknown): Contents {
  if (value instanceof StandIn) return value.contents
  const shape = typeof value === 'string' ? 'typed' : shapeOf(value)
  switch (shape) {
    case 'typed':
      return {
        shape: 'cells',
        type: (value as Typed).constructor.name,
        length: (value as Typed).length,
      }
    case 'array':
    case 'set':
      return { shape, items: elementsOf(value) }
    case 'object':
      return { shape, fields: new Map(Object.entries(value as Plain)) }
    case 'map':
      return { shape, fields: new Map(value as Map<unknown, unknown>) }
    case 'single':
      return misfit()
  }
}

function editContents(edits: readonly Edit[], contents: Contents): Contents {
  switch (contents.shape) {
    case 'cells':
      return { ...contents, length: editCells(edits, contents.type, contents.length) }
    case 'array':
      return { ...contents, items: editItems(edits, contents.items) }
    case 'set': {
      const items = editItems(edits, contents.items)
      return new Set(items).size < items.length ? misfit() : { ...contents, items }
    }
    case 'object':
    case 'map':
      return { ...contents, fields: editFields(edits, contents.fields, contents.shape) }
  }
}

function editCells(edits: readonly Edit[], type: string, length: number): number {
  let done = 0
  let growth = 0
  for (const edit of edits) {
    if (edit.kind !== 'splice' || edit.insert.constructor.name !== type || edit.at < done) misfit()
    done = edit.at + edit.remove
    growth += edit.insert.length - edit.remove
  }
  return done > length ? misfit() : length + growth
}

function editItems(edits: readonly Edit[], items: unknown[]): unknown[] {
  const splices: Splice<List>[] = []
  let done = 0
  for (const edit of edits) {
    if (edit.kind === 'reorder') misfit()
    const [at, length] = edit.kind === 'splice' ? [edit.at, edit.remove] : [edit.key, 1]
    if (typeof at !== 'number' || !Number.isInteger(at)) misfit()
    if (at < done || at + length > items.length) misfit()
    done = at + length
    if (edit.kind === 'field') items[at] = follow(edit.change, items[at])
    else splices.push(Array.isArray(edit.insert) ? (edit as Splice<List>) : misfit())
  }
  if (splices.length > FEW || splices.some(({ insert }) => insert.length > FEW)) {
    return apply({ kind: 'edits', edits: splices }, items) as unknown[]
  }
  for (const { at, remove, insert } of splices.reverse()) items.splice(at, remove, ...insert)
  return items
}

function editFields(
  edits: readonly Edit[],
  fields: Map<unknown, unknown>,
  shape: 'object' | 'map',
): Map<unknown, unknown> {
  const edited = new Set<unknown>()
  for (const edit of edits) {
    if (edit.kind === 'splice' || (shape === 'object' && typeof edit.key !== 'string')) misfit()
    if (edit.kind === 'reorder') continue
    if (edited.has(edit.key)) misfit()
    edited.add(edit.key)
    fields.set(edit.key, followKey(edit.change, fields.get(edit.key)))
  }
  return fields
}
