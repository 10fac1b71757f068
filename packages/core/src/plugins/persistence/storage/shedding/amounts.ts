// How much of each history goes into a copy that cannot hold them all.
import { entriesOf, futuresOf, peek, trimSide } from '../../../base'
import type { History, Piece, Side } from '../../../base'
import type { ScopePart } from '../copy'

/** The numbers of entries nearest to the present, and of futures that are kept aside. */
export interface Amount {
  past: number
  future: number
  aside: number
}

/** What can be shed in one go: an entry, or a future that is kept aside. */
export interface Unit {
  readonly part: ScopePart
  readonly place: keyof Amount
  readonly entry: Piece
}

export const NOTHING: Readonly<Amount> = { past: 0, future: 0, aside: 0 }

export function asidesOf(history: History): Side[] {
  return futuresOf(history).slice(1)
}

export function amountOf(history: History): Amount {
  const { past, future } = history
  return { past: past.entries.size, future: future.entries.size, aside: asidesOf(history).length }
}

export function sumOf({ past, future, aside }: Amount): number {
  return past + future + aside
}

/** What is kept aside may fork from any entry, and so goes before the first of those does. */
export function cutTo(history: History, { past, future, aside }: Amount): History {
  const whole = amountOf(history)
  const keepsLine = past >= whole.past && future >= whole.future
  if (keepsLine && aside >= whole.aside) return history
  let cut = history
  for (let left = whole.aside; left > (keepsLine ? aside : 0); left--) {
    cut = cut.engine.dropAside?.(cut) ?? cut
  }
  return { ...cut, past: trimSide(cut.past, past), future: trimSide(cut.future, future) }
}

export function amountsIn(units: readonly Unit[]): Map<ScopePart, Amount> {
  const amounts = new Map<ScopePart, Amount>()
  for (const { part, place } of units) {
    const amount = amounts.get(part) ?? { ...NOTHING }
    amount[place]++
    amounts.set(part, amount)
  }
  return amounts
}

interface RankedUnit extends Unit {
  /** It is a bulky entry, or can be reached only through one. */
  readonly isBlocked: boolean
  readonly time: number
  readonly id: number
}

/** The last is the first to be shed: branches, then what is `bulky`, then the oldest entries. */
export function inOrderOfWorth(parts: readonly ScopePart[], bulky: WeakSet<Piece>): Unit[] {
  const line = parts.flatMap((part) => [
    ...unitsOfSide(part, 'future', bulky),
    ...unitsOfSide(part, 'past', bulky),
  ])
  return [...line.sort(byWorth), ...parts.flatMap(unitsAside).sort(byWorth)]
}

/** Time comes before the id, since a load numbers the entries scope by scope. */
function byWorth(a: RankedUnit, b: RankedUnit): number {
  return Number(a.isBlocked) - Number(b.isBlocked) || b.time - a.time || b.id - a.id
}

/** No entry ranks above one that is nearer to the present, without which it is of no use. */
function unitsOfSide(part: ScopePart, place: 'past' | 'future', bulky: WeakSet<Piece>) {
  let [isBlocked, time, id] = [false, Infinity, Infinity]
  return entriesOf(part.history[place]).map((entry): RankedUnit => {
    isBlocked ||= bulky.has(entry)
    time = Math.min(time, entry.info.time)
    id = Math.min(id, entry.info.id)
    return { part, place, entry, isBlocked, time, id }
  })
}

function unitsAside(part: ScopePart): RankedUnit[] {
  return asidesOf(part.history).flatMap(({ entries }) => {
    const entry = peek(entries)
    if (!entry) return []
    const { time, id } = entry.info
    return { part, place: 'aside', entry, isBlocked: false, time, id }
  })
}
