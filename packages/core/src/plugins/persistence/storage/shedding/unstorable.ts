// An entry may hold what the format cannot, such as a function that has since left the state. The
// scope is then stored without that entry, and without those that lie beyond it.
import { TooLarge } from '../../../../support/storedJson'
import { entriesOf, peek, type History, type Piece, type Side } from '../../../base'
import { amountOf, asidesOf, cutTo, NOTHING, type Amount } from './amounts'

/** The entries that are known not to be storable, each with what was thrown. A branch goes by its first. */
export type Faults = WeakMap<Piece, unknown>

export interface StorableJson {
  readonly json: string
  /** Why entries were left out, if any were. */
  readonly faults: readonly unknown[]
}

type Write = (history: History) => string

/** Throws if the scope is too large, or cannot be stored even without entries. */
export function writeStorable(history: History, write: Write, known: Faults): StorableJson {
  const { sound, faults } = withoutFaults(history, known)
  try {
    return { json: write(sound), faults }
  } catch (error) {
    if (error instanceof TooLarge) throw error
    write(cutTo(sound, NOTHING))
    const culprit = findCulprit(sound, write)
    if (!culprit || known.has(culprit)) throw error
    return writeStorable(history, write, known.set(culprit, error))
  }
}

function withoutFaults(history: History, known: Faults): { sound: History; faults: unknown[] } {
  const faults: unknown[] = []
  const isFaulty = (entry?: Piece) => !!entry && known.has(entry) && !!faults.push(known.get(entry))
  const soundSize = (side: Side) => {
    const index = entriesOf(side).findIndex(isFaulty)
    return index < 0 ? Infinity : index
  }
  const line = { past: soundSize(history.past), future: soundSize(history.future) }
  let sound = cutTo(history, { ...line, aside: Infinity })
  while (asidesOf(sound).some(({ entries }) => isFaulty(peek(entries)))) {
    const fewer = sound.engine.dropAside?.(sound)
    if (!fewer) break
    sound = fewer
  }
  return { sound, faults }
}

function findCulprit(history: History, write: Write): Piece | undefined {
  const whole = amountOf(history)
  const fails = (amount: Amount) => throws(() => write(cutTo(history, amount)))
  for (const place of ['past', 'future'] as const) {
    const size = leastThatFails(whole[place], (count) => fails({ ...NOTHING, [place]: count }))
    if (size) return entriesOf(history[place])[size - 1]
  }
  const count = leastThatFails(whole.aside, (aside) => fails({ ...whole, aside }))
  if (!count) return
  const firstEntries = (aside: number) =>
    asidesOf(cutTo(history, { ...whole, aside })).map(({ entries }) => peek(entries))
  const sound = firstEntries(count - 1)
  return firstEntries(count).find((entry) => !sound.includes(entry))
}

/** From 1 up to `most`, if any does. */
function leastThatFails(most: number, fails: (count: number) => boolean): number | undefined {
  if (!most || !fails(most)) return
  let [passes, failing] = [0, most]
  while (failing - passes > 1) {
    const middle = Math.floor((passes + failing) / 2)
    if (fails(middle)) failing = middle
    else passes = middle
  }
  return failing
}

function throws(work: () => unknown): boolean {
  try {
    work()
    return false
  } catch {
    return true
  }
}
