import { sameItems, type History } from '../../../base'
import { writeHistory } from '../../format/historyJson'
import type { Copy, Part, ScopePart } from '../copy'
import { amountOf, cutTo, NOTHING, type Amount } from './amounts'
import { writeStorable, type Faults, type StorableJson } from './unstorable'

export interface CopyText {
  readonly text: string
  /** Why entries could not be stored, however much room there may be. */
  readonly faults: readonly unknown[]
}

/** With `amounts`, it holds only so much of each history, and none of one that is not listed. */
export type WriteCopy = (copy: Copy, amounts?: ReadonlyMap<ScopePart, Amount>) => CopyText

const EVERYTHING: Readonly<Amount> = { past: Infinity, future: Infinity, aside: Infinity }

/** The function that it gives serialises a part again only for another amount than the last time. */
export function createCopyWriter(): WriteCopy {
  const known: Faults = new WeakMap()
  const apps = new WeakMap<Part, string>()
  const scopes = new WeakMap<ScopePart, StorableJson & { readonly history: History }>()

  function jsonOfScope(copy: Copy, part: ScopePart, amount: Amount): StorableJson {
    const history = cutTo(part.history, amount)
    const last = scopes.get(part)
    if (last && sameItems(sizesOf(last.history), sizesOf(history))) return last
    const written = writeStorable(history, (sound) => copy.writeScope(part, sound), known)
    scopes.set(part, { ...written, history })
    return written
  }

  return (copy, amounts) => {
    const app = apps.get(copy.app) ?? copy.writeApp()
    apps.set(copy.app, app)
    const written = [...copy.scopes.values()].map((part) =>
      jsonOfScope(copy, part, amounts ? (amounts.get(part) ?? NOTHING) : EVERYTHING),
    )
    const jsons = written.map(({ json }) => json)
    return { text: writeHistory(jsons, app), faults: written.flatMap(({ faults }) => faults) }
  }
}

function sizesOf(history: History): number[] {
  return Object.values(amountOf(history))
}
