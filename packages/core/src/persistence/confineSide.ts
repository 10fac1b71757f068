// Most changes lose nothing here, and then keep their identity: a long history is not copied.
import { changeOf, editsOf, field, isRecorded, maskAt, NO_CHANGE } from '../changes'
import { orUndefined, swap, type Change, type Edit, type Mask } from '../changes'
import { isWhole, project } from './graft'
import type { StoredEntry, StoredSide, StoredStep } from './stored'

/** A side that holds no untracked value, and touches none when it is taken back. */
export function confineSide(side: StoredSide, mask: Mask): StoredSide {
  const { drift, entries } = mapSteps(side, (step) => {
    const [change, gap] = [confine(step.change, mask) ?? NO_CHANGE, confine(step.gap, mask)]
    return change === step.change && gap === step.gap ? step : { ...step, change, gap }
  })
  return { drift: drift && { gap: confine(drift.gap, mask), trail: drift.trail }, entries }
}

export function mapSteps(side: StoredSide, map: (step: StoredStep) => StoredStep): StoredSide {
  const mapEntry = (entry: StoredEntry) => {
    const steps = entry.steps.map(map)
    return sameItems(steps, entry.steps) ? entry : { ...entry, steps }
  }
  return { ...side, entries: side.entries.map(mapEntry) }
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}

/** What a change does to tracked state, if anything. */
function confine(change: Change | undefined, mask: Mask): Change | undefined {
  if (!change || !isRecorded(mask)) return
  if (isWhole(mask)) return change
  if (change.kind === 'swap') return swap(project(change.to, mask))
  if (change.kind === 'custom') return confine(change.change, mask)
  const kept: Edit[] = []
  let shift = 0
  for (const edit of editsOf(change)) {
    if (edit.kind === 'reorder') {
      if (maskAt(mask, edit.key).tracked) kept.push(edit)
    } else if (edit.kind === 'field') {
      const inner = confine(edit.change, maskAt(mask, edit.key))
      if (inner) kept.push(inner === edit.change ? edit : field(edit.key, inner))
    } else if (!Array.isArray(edit.insert)) kept.push(edit)
    else {
      const start = edit.at + shift
      const insert = edit.insert.map((item, i) =>
        orUndefined(project(item, maskAt(mask, start + i))),
      )
      kept.push({ ...edit, insert })
      shift += insert.length - edit.remove
    }
  }
  return sameItems(kept, editsOf(change)) ? change : changeOf(kept)
}
