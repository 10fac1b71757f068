import { HistoryFormatError, messageOf } from '../../../support/storedJson'
import { isPromise, tell } from '../../base'
import type { PersistOptions } from './persistOptions'
import { createFullnessJudge, wordsOf } from './shedding/fullStorage'
import type { Offers, Refusal, Shortfall } from './shedding/shedding'

/** The item under `key` in the storage. Its promises never reject: it reports what fails. */
export interface StorageItem {
  /** Takes note of the text that was loaded from it. */
  noteLoaded(text: string): void
  /** Takes note that what is there was not loaded, and must be set aside by any write. */
  protect(reason: unknown): void
  setAside(reason: unknown): Promise<void>
  /** Says `false` if it failed. Unless it `overrules`, it leaves what another tab has written. */
  write(offers: Offers, options: { overrules: boolean }): Promise<boolean>
  /** Removes the copy, and those that were set aside. */
  remove(): Promise<void>
}

interface Unloaded {
  readonly reason: unknown
  /** An attempt to set it aside has failed, most likely as there is no room to hold it twice. */
  isStuck?: boolean
  /** Its text, for as long as that is nowhere in the storage. */
  held?: string | undefined
}

/** A storage cannot list its keys, and the app may have removed some of the numbered ones. */
const LONGEST_GAP = 20

const SHED = 'The state was stored, but without some of its undo history.'

export function createStorageItem(options: PersistOptions): StorageItem {
  const { storage, key, onError = console.error } = options
  const read = async (name: string) => (await storage.getItem(name)) ?? undefined
  const spareKey = (count: number) => `${key}.unreadable${count > 1 ? `.${count}` : ''}`
  /** What this tab last loaded or wrote. */
  let ownText: string | undefined
  let unloaded: Unloaded | undefined
  let lastReport: string | undefined
  /** What `onError` has heard of shed entries since the last copy that was whole. */
  let notices = new Set<string>()
  const judge = createFullnessJudge({
    read: () => read(key),
    write: (text) => storage.setItem(key, text),
  })

  /** A storage that stays full fails at every pause in the typing, which is news only once. */
  function report(thrown: unknown, words = messageOf(thrown)): void {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })
    if (words !== lastReport) tell(onError, error)
    lastReport = words
  }

  async function storeAside(text: string): Promise<string> {
    for (let count = 1; ; count++) {
      const taken = await read(spareKey(count))
      if (taken !== undefined && taken !== text) continue
      await storage.setItem(spareKey(count), text)
      return spareKey(count)
    }
  }

  function finishSettingAside({ reason }: Unloaded, spare: string | undefined): void {
    unloaded = undefined
    if (spare) report(withSentence(reason, `The stored copy was set aside under "${spare}".`))
  }

  /** The safe way, in which the old copy is in the storage at all times. */
  async function moveAside(old: Unloaded): Promise<void> {
    try {
      const text = await read(key)
      const spare = text === undefined ? undefined : await storeAside(text)
      if (spare) await storage.removeItem(key)
      finishSettingAside(old, spare)
    } catch (error) {
      old.isStuck = true
      report(withSentence(old.reason, `It could not be set aside yet: ${messageOf(error)}`))
    }
  }

  /** Writing first frees the old copy's room, and loses nothing if the storage refuses all writes. */
  async function writeThenSetAside(old: Unloaded, text: string): Promise<void> {
    const oldText = old.held ?? (await read(key))
    await storage.setItem(key, text)
    if (oldText === undefined) return finishSettingAside(old, undefined)
    old.held = oldText
    try {
      finishSettingAside(old, await storeAside(oldText))
    } catch (error) {
      await storage.setItem(key, oldText)
      old.held = undefined
      const sentence = `Nothing is stored until there is room beside the copy under "${key}".`
      throw withSentence(error, sentence)
    }
  }

  /** One call stores all of it, so that no tab ever reads parts of two copies. */
  function put(text: string): unknown {
    return unloaded ? putInPlaceOf(unloaded, text) : storage.setItem(key, text)
  }

  async function putInPlaceOf(old: Unloaded, text: string): Promise<void> {
    if (!old.isStuck) await moveAside(old)
    await (unloaded ? writeThenSetAside(old, text) : storage.setItem(key, text))
  }

  /** With a synchronous storage it waits for nothing, since the page may be closing. */
  async function storeWhatFits(offers: Offers, overrules: boolean): Promise<void> {
    const isReplaced = async () => (await read(key)) !== ownText
    if (!overrules && (await isReplaced())) return
    let offer = offers.next()
    while (!offer.done) {
      let refusal: Refusal | undefined
      try {
        const answer = put(offer.value)
        if (isPromise(answer)) await answer
        ownText = offer.value
        lastReport = undefined
      } catch (error) {
        if (judge.meansFull(error)) refusal = { error }
        else if (!unloaded && (await judge.learnsFrom(error, offer.value))) continue
        else throw error
      }
      offer = offers.next(refusal)
      if (!offer.done && !overrules && (await isReplaced())) return
    }
    if (!offer.value.refusal) judge.forget()
    reportShortfall(offer.value)
  }

  function reportShortfall({ refusal, faults }: Shortfall): void {
    const reasons = new Map(faults.map((fault) => [messageOf(fault), fault]))
    if (refusal) reasons.set('no room', refusal.error)
    for (const [name, reason] of reasons) {
      if (!notices.has(name)) tell(onError, withSentence(reason, SHED))
    }
    notices = new Set(reasons.size ? [...notices, ...reasons.keys()] : [])
  }

  return {
    noteLoaded(text) {
      ownText = text
    },
    protect(reason) {
      unloaded = { reason }
      report(reason)
    },
    setAside: (reason) => moveAside((unloaded = { reason })),
    async write(offers, { overrules }) {
      try {
        await storeWhatFits(offers, overrules)
        return true
      } catch (error) {
        report(error, wordsOf(error))
        return false
      }
    },
    async remove() {
      lastReport = undefined
      try {
        await storage.removeItem(key)
        for (let count = 1, last = 0; count <= last + LONGEST_GAP; count++) {
          if ((await read(spareKey(count))) === undefined) continue
          await storage.removeItem(spareKey(count))
          last = count
        }
      } catch (error) {
        report(error)
      }
    },
  }
}

function withSentence(reason: unknown, sentence: string): Error {
  const message = `${messageOf(reason).replace(/\.?$/, '.')} ${sentence}`
  return reason instanceof HistoryFormatError
    ? new HistoryFormatError(reason.problem, message, { cause: reason.cause })
    : new Error(message, { cause: reason })
}
