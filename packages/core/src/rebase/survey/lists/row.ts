// A list without ids whose length is the same in all three states is a row of cells, unless its
// values show that elements have moved.
import { createNumbering, differences, hasRepeats, isObject, maskAt } from '../../../changes'
import { pairElements, pairInPlace, sameElements, unpaired } from '../../../changes'
import type { List, Mask, NumberOf, Pairing } from '../../../changes'
import { repeats } from '../census'
import type { Layout, States } from '../nodes'

export const CELLS: Layout = { kind: 'cells', keeps: 'length' }

/** What one side did: set cells, only reorder the elements, or shift some and replace others. */
type Deed = 'set' | 'reordered' | 'shifted'

export function rowLayout({ base, target, present }: States<List>, mask: Mask): Layout {
  // With ignored fields it matters even to one person whether the elements moved.
  if (base === target || (base === present && !mask.hides)) return CELLS
  const numberOf = createNumbering(maskAt(mask, '*'))
  const mine = deedOf(base, target, numberOf, mask)
  const theirs = deedOf(base, present, numberOf, mask)
  if (mine === 'set' && theirs === 'set') return CELLS

  const numbers = base.map(numberOf)
  if (!hasRepeats(numbers)) {
    const pairWith = (list: List, deed: Deed) =>
      deed === 'set' ? pairByIndex(base.length) : pairElements(base, list, mask, { edits: true })
    return { kind: 'elements', mine: pairWith(target, mine), theirs: pairWith(present, theirs) }
  }
  if (theirs !== 'reordered') return CELLS
  if (mine === 'reordered') return { kind: 'cells', keeps: 'values' }
  const followed = followUnique(numbers, present.map(numberOf))
  return { kind: 'elements', mine: pairByIndex(base.length), theirs: followed }
}

function deedOf(from: List, to: List, numberOf: NumberOf, mask: Mask): Deed {
  const changed = differences(from, to)
  if (changed.length < 2) return 'set'
  const differing = changed.filter((i) => numberOf(from[i]) !== numberOf(to[i]))
  const sorted = (list: List) => differing.map((i) => numberOf(list[i])).sort((a, b) => a - b)
  const [gone, come] = [sorted(from), sorted(to)]
  if (differing.length > 0 && sameElements(gone, come)) return 'reordered'

  // Two numbers are often the same by chance. Objects and texts are not.
  const isTelling = (element: unknown) => isObject(element) || maskAt(mask, '*').text
  const left = new Set(gone)
  const hasMoved = differing.some((i) => isTelling(to[i]) && left.has(numberOf(to[i])))
  return hasMoved && !hasRepeats(to.map(numberOf)) ? 'shifted' : 'set'
}

export function pairByIndex(length: number): Pairing {
  const pairing = unpaired(length)
  for (let i = 0; i < length; i++) pairInPlace(pairing, i, i)
  return pairing
}

/** A value that the list holds once is followed. One that repeats could be any, so its cell stays. */
function followUnique(from: number[], to: number[]): Pairing {
  const repeated = new Set(repeats(from))
  const pairing = unpaired(from.length)
  const indexes = new Map(to.map((number, index) => [number, index]))
  from.forEach((number, i) => {
    if (!repeated.has(number)) pairInPlace(pairing, i, indexes.get(number) as number)
    else if (repeated.has(to[i] as number)) pairInPlace(pairing, i, i)
  })
  return pairing
}
