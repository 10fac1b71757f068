// No storage says how much room it has, so the way to find out is to offer it texts. Each is a whole
// copy, and each that it takes holds more than the one before, so the search may end at any point.
import { MOST_CHARACTERS, TooLarge } from '../../../../support/storedJson'
import type { Piece } from '../../../base'
import type { Copy } from '../copy'
import { amountOf, amountsIn, inOrderOfWorth, sumOf, type Unit } from './amounts'
import { createCopyWriter, type CopyText } from './copyText'

/** There was no room for a text, in the storage or in the format. */
export interface Refusal {
  readonly error: unknown
}

/** What the stored copy lacks, and why. */
export interface Shortfall extends Pick<CopyText, 'faults'> {
  readonly refusal: Refusal | undefined
}

/** Yields texts to store, and is told of each that is refused. Throws if even the least is. */
export type Offers<Result = Shortfall> = Generator<string, Result, Refusal | undefined>

/** The most units that the storage has taken of one copy, and the fewest that it has refused. */
interface Bounds {
  readonly taken?: CopyText & { readonly count: number }
  readonly refused?: Refusal & { readonly count: number; readonly length: number }
}

export function createShedding(): (copy: Copy) => Offers {
  const write = createCopyWriter()
  const bulky = new WeakSet<Piece>()
  /** The number of units that fitted last time, which is where the next search starts. */
  let room = Infinity
  /** While the storage takes nothing at all, there is no use in a search. */
  let tookNothing = false

  /** Goes on from what was `taken` already, if anything. */
  function* search(copy: Copy, taken?: Bounds['taken']): Offers<Bounds> {
    const parts = [...copy.scopes.values()]
    const total = parts.reduce((sum, { history }) => sum + sumOf(amountOf(history)), 0)
    let units: Unit[] | undefined
    const textWith = (count: number) =>
      count === total
        ? write(copy)
        : write(copy, amountsIn((units ??= inOrderOfWorth(parts, bulky)).slice(0, count)))
    let bounds: Bounds = taken ? { taken } : {}
    let count: number | undefined = Math.min(taken ? taken.count + 1 : room, total)
    for (let offers = 1; count !== undefined; offers++) {
      bounds = yield* offer(bounds, count, textWith.bind(undefined, count))
      count = tookNothing && !bounds.taken && count ? 0 : nextCount(bounds, total, offers)
    }
    tookNothing = !bounds.taken
    if (bounds.taken) room = bounds.refused ? bounds.taken.count : Infinity
    return bounds
  }

  /** One entry that outweighs all the rest should not push out the older ones that do not need it. */
  function findsBulkyEntry(copy: Copy, { taken, refused }: Bounds): boolean {
    if (!taken || refused?.count !== taken.count + 1) return false
    if (refused.length < 2 * taken.text.length) return false
    const unitInTheWay = () => inOrderOfWorth([...copy.scopes.values()], bulky)[taken.count]
    const { entry } = unitInTheWay() as Unit
    bulky.add(entry)
    return unitInTheWay()?.entry !== entry
  }

  return function* (copy) {
    let bounds = yield* search(copy)
    if (findsBulkyEntry(copy, bounds)) bounds = yield* search(copy, bounds.taken)
    if (!bounds.taken) throw bounds.refused?.error
    return { faults: bounds.taken.faults, refusal: bounds.refused }
  }
}

function* offer(bounds: Bounds, count: number, make: () => CopyText): Offers<Bounds> {
  let made
  try {
    made = make()
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error
    return { ...bounds, refused: { error, count, length: MOST_CHARACTERS } }
  }
  const refusal = yield made.text
  if (!refusal) return { ...bounds, taken: { ...made, count } }
  return { ...bounds, refused: { ...refusal, count, length: made.text.length } }
}

/**
 * The room is mostly what it was, so the second offer lies just beside the first, and ends the
 * search. Gives nothing once at least nine tenths of what would fit are stored.
 */
function nextCount({ taken, refused }: Bounds, total: number, offers: number): number | undefined {
  const fits = taken?.count ?? -1
  if (!refused) {
    if (fits === total) return
    return offers === 1 ? Math.min(fits + tenthOf(fits), total) : total
  }
  const { count } = refused
  if (!count || (taken && count - fits <= tenthOf(count))) return
  return offers === 1 ? count - tenthOf(count) : Math.floor((fits + count) / 2)
}

function tenthOf(count: number): number {
  return Math.max(1, Math.floor(count / 10))
}
