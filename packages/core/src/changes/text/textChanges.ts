// What a change does to the running texts in a value.
import { addToGroup } from '../../support/collections'
import { elementsOf, get, isKeyed, isList, keysOf, type List } from '../../support/values'
import { editsOf, type Change, type Edit, type Splice } from '../change'
import { indexed } from '../invert'
import { maskAt, plainForm, type Mask } from '../mask'
import { sharedByLooks } from './readings'
import { addLink, addressIn, joinTrails, linkOf, NO_TRAIL, takeLink } from './trail'
import type { OpenTrail, Trail } from './trail'

/** Texts by their address. */
type Texts = Map<string, string[]>

interface TextChanges {
  readonly edited: OpenTrail
  /** Texts in the values that the change takes out and puts in whole. A moved item's are in both. */
  readonly removed: Texts
  readonly inserted: Texts
}

/** The links of all the texts that a change edits. */
export function trailOf(change: Change | undefined, value: unknown, mask: Mask): Trail {
  return change && mask.holdsText ? textChangesOf(change, value, mask).edited : NO_TRAIL
}

/**
 * Extends a trail to start at `value`, from which `back` leads to where it starts now. It lets go of
 * the texts that `value` no longer has, so it never holds more links than the state holds texts.
 */
export function trailFrom(value: unknown, back: Change, trail: Trail, mask: Mask): Trail {
  const { edited, removed, inserted } = textChangesOf(back, value, mask)
  const extended = joinTrails(edited, trail)
  for (const [address, texts] of inserted) {
    const kept = removed.get(address) ?? []
    for (const text of texts) if (!kept.includes(text)) takeLink(extended, address, text)
  }
  return extended
}

function textChangesOf(change: Change, value: unknown, mask: Mask): TextChanges {
  const found: TextChanges = { edited: new Map(), removed: new Map(), inserted: new Map() }
  visitChange(change, value, mask, '', found)
  // An item that was moved and edited at once is stored whole.
  for (const [address, [from, ...others]] of found.removed) {
    const [to, ...rivals] = found.inserted.get(address) ?? []
    if (from === undefined || to === undefined || others.length || rivals.length) continue
    if (from !== to) addLink(found.edited, address, { from, to, shared: sharedByLooks(from, to) })
    found.inserted.delete(address)
  }
  return found
}

function visitChange(change: Change, value: unknown, mask: Mask, at: string, found: TextChanges) {
  if (!mask.holdsText) return
  if (change.kind === 'swap') {
    collectTexts(value, mask, at, found.removed)
    collectTexts(change.to, mask, at, found.inserted)
  } else if (change.kind === 'custom') {
    visitChange(change.change, change.codec.toPlain(value), mask, at, found)
  } else if (typeof value === 'string') {
    addLink(found.edited, at, linkOf(editsOf<Splice<string>>(change), value))
  } else {
    const parent = indexed(value)
    for (const edit of editsOf(change)) visitEdit(edit, parent, mask, at, found)
  }
}

function visitEdit(edit: Edit, parent: unknown, mask: Mask, at: string, found: TextChanges): void {
  if (edit.kind === 'field') {
    const part = get(parent, edit.key)
    const inner = maskAt(mask, edit.key)
    if (edit.change.kind !== 'swap') {
      visitChange(edit.change, part, inner, addressIn(at, parent, edit.key, part, mask), found)
      return
    }
    const collect = (content: unknown, texts: Texts) =>
      collectTexts(content, inner, addressIn(at, parent, edit.key, content, mask), texts)
    collect(part, found.removed)
    collect(edit.change.to, found.inserted)
  } else if (edit.kind === 'splice' && Array.isArray(parent)) {
    const removed = Array.from({ length: edit.remove }, (_, i): unknown => parent[edit.at + i])
    collectTexts(removed, mask, at, found.removed)
    collectTexts(edit.insert as List, mask, at, found.inserted)
  }
}

function collectTexts(given: unknown, mask: Mask, at: string, texts: Texts): void {
  if (!mask.holdsText) return
  if (typeof given === 'string' && mask.text) addToGroup(texts, at, given)
  const value = plainForm(given, mask)
  const collectPart = (part: unknown, key: unknown) =>
    collectTexts(part, maskAt(mask, key), addressIn(at, value, key, part, mask), texts)
  if (isList(value)) elementsOf(value).forEach(collectPart)
  else if (isKeyed(value)) for (const key of keysOf(value)) collectPart(get(value, key), key)
}
