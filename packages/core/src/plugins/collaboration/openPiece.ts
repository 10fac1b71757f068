// A drag adds sixty commands a second to one piece. Rather than work out its change each time, the
// piece stays *open*: it holds its start and its end, and compares them once, when that is needed.
import { apply, diff, editsOf, joinTrails, NO_CHANGE, NO_TRAIL, trailOf } from '../../changes'
import type { Change, Mask } from '../../changes'
import { gapOf, rebase, recede, type Drift, type RebaseRules } from '../../rebase'
import { getIn, isObject, isSame, peek, pop, push, type ScopeEdit, type Stack } from '../base'
import { whatCounts } from './side'
import type { OpenPiece, SharedCommand, SharedHistory, SharedPiece, Witness } from './types'

/** A pointer moves now along one axis and now along the other, so a few are kept. */
const MOST_WITNESSES = 4

/** Whether an edit is known, without comparing the states, to change what is tracked. */
export function isWitnessed({ past, engine }: SharedHistory, edit: ScopeEdit): boolean {
  const open = peek(past.entries)?.open
  // Who typed which letter can only be told from each edit by itself.
  return !!open && !engine.mask.holdsText && surelyDiffer(edit.before, edit.after, open.witnesses)
}

/** The states around a piece that ends at `end`. */
export function reopen(piece: SharedPiece, end: unknown, mask: Mask): OpenPiece {
  if (piece.open) return piece.open
  const { change, gap } = piece
  const start = apply(change, end)
  const drift = recede(gap, start, undefined, mask)
  return { start, end, trail: trailOf(change, end, mask), drift, witnesses: [] }
}

/**
 * Moves others' edits since the piece's end to before its start. Also gives the way from the new
 * start to the old, and gives nothing if the app refuses the new one.
 */
export function catchUp(
  open: OpenPiece,
  present: unknown,
  drift: Drift | undefined,
  { mask, onConflict, repair }: RebaseRules,
): { open: OpenPiece; moved: Drift | undefined } | undefined {
  const rebased = rebase({ base: open.end, target: open.start, present }, mask, {
    overwrite: onConflict === 'overwrite',
    mine: open.trail,
    theirs: drift?.trail,
  })
  const start = drift && repair ? repair(rebased.value) : rebased
  if (!start) return
  const moved = drift && { base: open.start, trail: rebased.trail }
  const below = open.drift && {
    base: open.drift.base,
    trail: joinTrails(rebased.trail, open.drift.trail),
  }
  const ends = { start: start.value, end: present, trail: rebased.applied }
  return { open: { ...open, ...ends, drift: below ?? moved }, moved }
}

/** The piece with one more command. Gives nothing if that has brought it back to its start. */
export function extend(
  open: OpenPiece,
  { after, change }: SharedCommand,
  piece: SharedPiece,
  mask: Mask,
): OpenPiece | undefined {
  const trail = mask.holdsText ? joinTrails(trailOf(change, after, mask), open.trail) : NO_TRAIL
  let witnesses = change ? withWitnessOf(change, open.witnesses) : open.witnesses
  if (!surelyDiffer(open.start, after, witnesses)) {
    const whole = whatCounts(diff(after, open.start, mask, trail), piece)
    if (!whole) return
    witnesses = withWitnessOf(whole, witnesses)
  }
  return { start: open.start, end: after, trail, drift: open.drift, witnesses }
}

function withWitnessOf(change: Change, witnesses: readonly Witness[]): Witness[] {
  return [witnessOf(change), ...witnesses.slice(0, MOST_WITNESSES - 1)]
}

type Compared = Pick<SharedPiece, 'change' | 'gap'>

/**
 * All open pieces share these getters. Those of an object literal would be made anew each time, in
 * V8's old generation, from where they keep every state of a drag alive until a full collection.
 */
const WORKED_OUT_WHEN_READ = {
  change: /* @__PURE__ */ getterOf('change'),
  gap: /* @__PURE__ */ getterOf('gap'),
}

function getterOf(key: keyof Compared): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { open: { compare(): Compared } }) {
      return this.open.compare()[key]
    },
  }
}

export function createOpenPiece(
  piece: Omit<SharedPiece, keyof Compared>,
  open: OpenPiece,
  mask: Mask,
): SharedPiece {
  const { start, end, trail, drift, witnesses } = open
  let known: Compared | undefined
  const compare = () =>
    (known ??= {
      change: diff(end, start, mask, trail) ?? NO_CHANGE,
      gap: gapOf(start, drift, mask),
    })
  Object.defineProperty(piece, 'open', { value: { start, end, trail, drift, witnesses, compare } })
  return Object.defineProperties(piece, WORKED_OUT_WHEN_READ) as SharedPiece
}

/** Lets go of the states that the newest piece holds. Whatever puts a piece on top of it does this. */
export function closeNewest(entries: Stack<SharedPiece>): Stack<SharedPiece> {
  const newest = peek(entries)
  return newest?.open ? push(pop(entries), { ...newest }) : entries
}

/** The path to the first thing that a change sets. */
function witnessOf(change: Change): Witness {
  const [edit] = change.kind === 'swap' || change.kind === 'custom' ? [] : editsOf(change)
  if (edit?.kind === 'field') return [edit.key, ...witnessOf(edit.change)]
  const keepsLength = edit?.kind === 'splice' && edit.remove === edit.insert.length
  return keepsLength && typeof edit.insert !== 'string' ? [edit.at] : []
}

/** Whether one of the paths proves that two states differ. If not, they still may. */
function surelyDiffer(a: unknown, b: unknown, witnesses: readonly Witness[]): boolean {
  return witnesses.some((path) => {
    const [x, y] = [getIn(a, path), getIn(b, path)]
    if (Array.isArray(x) && Array.isArray(y)) return x.length !== y.length
    return !(isObject(x) && isObject(y)) && !isSame(x, y)
  })
}
