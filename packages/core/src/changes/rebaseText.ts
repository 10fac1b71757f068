import { addStretch, type Stretch } from './align'
import { changeOf, type Change, type Splice } from './change'
import { sharedText } from './text'
import { linkOf, survivors, type Link } from './trail'

/** Removes those of the splices' characters that are still there, and inserts between neighbours. */
export function rebaseText(
  splices: readonly Splice<string>[],
  base: string,
  theirs: string,
  trail: Link[],
): Change | undefined {
  const shared = sharedText(theirs, base, trail)
  const rebased: Splice<string>[] = []
  const restored: Stretch[] = []
  let theirShift = 0
  let baseShift = 0
  for (const { at, remove, insert } of splices) {
    const gone = survivors(shared, [{ from: at, to: at, length: remove }])
    if (insert) {
      const position = gone[0]?.from ?? positionAfter(shared, at)
      rebased.push({ at: position, remove: 0, insert })
      addStretch(restored, position + theirShift, at + baseShift, insert.length)
    }
    for (const { from, length } of gone) {
      rebased.push({ at: from, remove: length, insert: '' })
      theirShift -= length
    }
    theirShift += insert.length
    baseShift += insert.length - remove
  }

  const stale = trail.findIndex(({ from, to }) => from === theirs && to === base)
  const link = linkResults(linkOf(rebased, theirs), shared, linkOf(splices, base), restored)
  trail[stale < 0 ? trail.length : stale] = link
  return changeOf(rebased)
}

/** The two results share what both kept of the shared text, and what was restored to both. */
function linkResults(
  theirs: Link,
  shared: readonly Stretch[],
  base: Link,
  restored: Stretch[],
): Link {
  const backToTheirs = theirs.shared.map(({ from, to, length }) => ({ from: to, to: from, length }))
  const kept = survivors(survivors(backToTheirs, shared), base.shared)
  return {
    from: theirs.to,
    to: base.to,
    shared: kept.concat(restored).sort((a, b) => a.from - b.from),
  }
}

/** The place in their text just after the last character that stood before `at` in the base. */
function positionAfter(shared: readonly Stretch[], at: number): number {
  const last = shared.findLast(({ to }) => to < at)
  return last ? last.from + Math.min(last.length, at - last.to) : 0
}
