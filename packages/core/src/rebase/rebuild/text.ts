import { addLink, addStretch, linkOf, reversed, sharedText, splice } from '../../changes'
import { splicesAround, survivors, takeLink } from '../../changes'
import type { Link, Shared, Splice, Stretch } from '../../changes'
import type { States } from '../survey/nodes'
import type { Context } from './context'

/** Removes those of the entry's characters that are still there, and restores between neighbours. */
export function rebaseText(texts: States<string>, address: string, context: Context): string {
  const { base, target, present } = texts
  const mine = sharedText(context.mine, address, base, target)
  const theirs = sharedText(context.theirs, address, present, base)
  const { splices, restored } = carryOver(splicesAround(mine, base, target), theirs, present)
  const applied = linkOf(splices, present)
  addLink(context.applied, address, applied)
  takeLink(context.trail, address, present)
  if (present !== base) {
    const shared = sharedAfterwards(applied, theirs, mine, restored)
    addLink(context.trail, address, { from: applied.to, to: target, shared })
  }
  return applied.to
}

/** The base's splices as splices of the present, and what they restore to both. */
export function carryOver(
  ofBase: readonly Splice<string>[],
  theirs: Shared,
  present: string,
): { splices: Splice<string>[]; restored: Stretch[] } {
  const splices: Splice<string>[] = []
  const restored: Stretch[] = []
  let presentShift = 0
  let baseShift = 0
  for (const { at, remove, insert } of ofBase) {
    const gone = survivors(theirs, [{ from: at, to: at, length: remove }])
    if (insert) {
      const position = gone[0]?.from ?? placeOf(at, theirs, present)
      splices.push(splice(position, 0, insert))
      addStretch(restored, position + presentShift, at + baseShift, insert.length)
    }
    for (const { from, length } of gone) {
      splices.push(splice(from, length, ''))
      presentShift -= length
    }
    presentShift += insert.length
    baseShift += insert.length - remove
  }
  return { splices, restored }
}

/** Right after the character that was before it, or after whatever they have put in that one's place. */
function placeOf(at: number, theirs: Shared, present: string): number {
  const next = theirs.find(({ to, length }) => to + length >= at)
  if (!at) return 0
  return next ? next.from + Math.max(0, at - next.to) : present.length
}

/** The result and the target share what both kept of the shared text, and what was restored. */
function sharedAfterwards(applied: Link, theirs: Shared, mine: Shared, restored: Shared): Shared {
  const toPresent = applied.shared.map(reversed)
  const kept = survivors(survivors(toPresent, theirs), mine)
  return kept.concat(restored).sort((a, b) => a.from - b.from)
}
