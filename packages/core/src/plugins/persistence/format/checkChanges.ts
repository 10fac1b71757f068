// `apply` trusts its change, so every change from outside is first tried on a stand-in for the state.
import { ABSENT, apply, editsOf, elementsOf, hasRepeats } from '../../../changes'
import { NO_CHANGE, shapeOf } from '../../../changes'
import type { Change, Edit, List, Plain, Splice, Typed } from '../../../changes'
import { damaged, inside } from './expect'
import { sidesOf, type StoredScope } from './stored'

/**
 * A value that a change has reached into. It is copied once and then edited in place, and a text or
 * a typed array is only its length, so that an entry costs what it changed and not the whole state.
 */
class StandIn {
  readonly outline: Outline
  constructor(outline: Outline) {
    this.outline = outline
  }
}

type Outline =
  /** `type` is the name of the constructor, which whatever is inserted must have too. */
  | { readonly shape: 'cells'; readonly type: string; length: number }
  | { readonly shape: 'array' | 'set'; items: unknown[] }
  | { readonly shape: 'object' | 'map'; readonly fields: Map<unknown, unknown> }

/** More items than this are not spread into a call, and more splices not done one by one. */
const FEW = 16

/** Throws unless each change can be applied to the state that the one before it leaves. */
export function checkChanges(scope: StoredScope): void {
  for (const [name, { drift, entries }] of sidesOf(scope)) {
    const place = `the unrecorded changes of ${name}`
    let value = inside(place, () => tryOnItem(drift?.gap, scope.state))
    entries.forEach(({ pieces }, index) =>
      inside(`entry ${index + 1} of ${name}`, () => {
        for (const { change, gap } of pieces) value = tryOnItem(gap, tryOnItem(change, value))
      }),
    )
  }
}

/** The value after a change from outside. */
export function applyChecked(change: Change | undefined, value: unknown): unknown {
  tryOnItem(change, value)
  return apply(change, value)
}

function mismatch(): never {
  return damaged('a change does not fit the state')
}

/** For a value that cannot be removed: an item of an array, or the state itself. */
function tryOnItem(change: Change | undefined, value: unknown): unknown {
  const result = change ? tryChange(change, value) : value
  return result === ABSENT ? mismatch() : result
}

function tryChange(change: Change, value: unknown): unknown {
  if (change === NO_CHANGE) return value
  if (change.kind === 'swap') return change.to
  if (change.kind === 'custom') return tryChange(change.change, value)
  const standIn = value instanceof StandIn ? value : new StandIn(outlineOf(value))
  const { outline } = standIn
  switch (outline.shape) {
    case 'cells':
      outline.length = editCells(editsOf(change), outline.type, outline.length)
      return standIn
    case 'array':
    case 'set': {
      const items = (outline.items = editItems(editsOf(change), outline.items))
      return outline.shape === 'set' && hasRepeats(items) ? mismatch() : standIn
    }
    case 'object':
    case 'map':
      editFields(editsOf(change), outline.fields, outline.shape === 'map')
      return standIn
  }
}

function outlineOf(value: unknown): Outline {
  const shape = typeof value === 'string' ? 'typed' : shapeOf(value)
  switch (shape) {
    case 'typed': {
      const { constructor, length } = value as Typed
      return { shape: 'cells', type: constructor.name, length }
    }
    case 'array':
    case 'set':
      return { shape, items: elementsOf(value) }
    case 'object':
      return { shape, fields: new Map(Object.entries(value as Plain)) }
    case 'map':
      return { shape, fields: new Map(value as Map<unknown, unknown>) }
    case 'single':
      return mismatch()
  }
}

function editCells(edits: readonly Edit[], type: string, length: number): number {
  let done = 0
  let growth = 0
  for (const edit of edits) {
    if (edit.kind !== 'splice' || edit.insert.constructor.name !== type || edit.at < done) {
      mismatch()
    }
    done = edit.at + edit.remove
    growth += edit.insert.length - edit.remove
  }
  return done > length ? mismatch() : length + growth
}

function editItems(edits: readonly Edit[], items: unknown[]): unknown[] {
  const splices: Splice<List>[] = []
  let done = 0
  for (const edit of edits) {
    if (edit.kind === 'reorder') mismatch()
    const [at, length] = edit.kind === 'splice' ? [edit.at, edit.remove] : [edit.key, 1]
    if (typeof at !== 'number' || !Number.isInteger(at)) mismatch()
    if (at < done || at + length > items.length) mismatch()
    done = at + length
    if (edit.kind === 'field') items[at] = tryOnItem(edit.change, items[at])
    else splices.push(Array.isArray(edit.insert) ? (edit as Splice<List>) : mismatch())
  }
  if (splices.length > FEW || splices.some(({ insert }) => insert.length > FEW)) {
    return apply({ kind: 'edits', edits: splices }, items) as unknown[]
  }
  for (const { at, remove, insert } of splices.reverse()) items.splice(at, remove, ...insert)
  return items
}

function editFields(edits: readonly Edit[], fields: Map<unknown, unknown>, isMap: boolean): void {
  const edited = new Set<unknown>()
  for (const edit of edits) {
    if (edit.kind === 'splice' || (!isMap && typeof edit.key !== 'string')) mismatch()
    if (edit.kind === 'reorder') continue
    if (edited.has(edit.key)) mismatch()
    edited.add(edit.key)
    fields.set(edit.key, tryChange(edit.change, fields.get(edit.key)))
  }
}
