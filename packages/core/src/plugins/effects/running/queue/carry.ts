// Making an edit, or a chain of calls, on another value than the one that it was made on.
import { weakMapMemoize } from '@reduxjs/toolkit'
import { diff, type Mask, type Traits } from '../../../../changes'
import { rebase, rebaseDrafts } from '../../../../rebase'
import type { Edit } from '../../calls'
import type { Call } from '../../pending'

/** The edit wins over whatever makes `value` differ from its start. */
export function carry({ before, after }: Edit, value: unknown, mask: Mask): unknown {
  if (value === before) return after
  if (after === before) return value
  return rebase({ base: before, target: value, present: after }, mask).value
}

/** As `carry`, for a value that may hold the edit already. */
export function carryOnce(edit: Edit, value: unknown, mask: Mask): unknown {
  return carry(edit, value, unblended(mask))
}

/** The opposite of `carryOnce`. */
export function takeBackOnce({ before, after }: Edit, value: unknown, mask: Mask): unknown {
  return carryOnce({ before: after, after: before }, value, mask)
}

/** As `carryOnce`, but where `value` has changed the same thing, that stays. */
export function carryYielding({ before, after }: Edit, value: unknown, mask: Mask): unknown {
  return carryOnce({ before, after: value }, after, mask)
}

/**
 * As `carryOnce`, but keeps the words that others have written. That is safe for one edit only: of
 * several, `value` may hold a later one, which makes the words of the earlier look different.
 */
export function carryAlone(edit: Edit, value: unknown, mask: Mask): unknown {
  return carry(edit, value, unblended(mask, rebaseDrafts))
}

type Unblend = (mask: Mask, blendText?: Traits['blend']) => Mask

/** Texts and counters add up what both sides did, and so would hold one edit twice. */
const unblended: Unblend = /* @__PURE__ */ weakMapMemoize<Unblend>((mask, blendText) => ({
  ...mask,
  text: false,
  holdsText: false,
  traits: { ...mask.traits, blend: (mask.text && blendText) || (() => undefined) },
  children:
    mask.children &&
    new Map([...mask.children].map(([key, child]) => [key, unblended(child, blendText)])),
  rest: mask.rest && unblended(mask.rest, blendText),
}))

interface Relaying {
  /** From where the calls started until now, to where they are to start. */
  readonly moved: Edit
  /** Where they, and whatever has followed them, have led. */
  readonly end: unknown
  readonly mask: Mask
  readonly isLeftOut: (call: Call) => boolean
}

/**
 * Lays calls on another start, and leaves some out. Gives the others, but for those that now change
 * nothing, and the value that they lead to.
 */
export function relay(
  calls: readonly Call[],
  { moved, end, mask, isLeftOut }: Relaying,
): { calls: Call[]; value: unknown } {
  let { before: old, after: value } = moved
  const kept: Call[] = []
  for (const call of calls) {
    const before = (value = carry({ before: old, after: call.before }, value, mask))
    old = call.after
    if (isLeftOut(call)) continue
    value = carry(call, before, mask)
    if (before === call.before) kept.push(call)
    else if (stillActs(call, { before, after: value }, mask)) {
      kept.push({ ...call, before, after: value })
    }
  }
  return { calls: kept, value: carry({ before: old, after: end }, value, mask) }
}

/** A call that never changed anything tracked is about something else. */
function stillActs(call: Call, { before, after }: Edit, mask: Mask): boolean {
  return (
    !!diff(before, after, mask) || !!call.rule?.external || !diff(call.before, call.after, mask)
  )
}
