import { tell } from '../../store/events/reports'
import { HistoryFormatError, messageOf } from '../../store/stored/HistoryFormatError'
import type { HistoryStorage, PersistOptions } from './persistOptions'

/** The item under `key` in the storage. Its promises never reject: it reports what fails. */
export interface StorageItem {
  /** Says whether the text is stored now. */
  write(text: () => string): Promise<boolean>
  /** Takes note that what is there was not loaded, and must be set aside before any write. */
  protect(reason: unknown): void
  setAside(reason: unknown): Promise<void>
}

export function createStorageItem({
  storage,
  key,
  onError = console.error,
}: PersistOptions): StorageItem {
  let unread: { reason: unknown } | undefined
  let lastReport: string | undefined

  /** A storage that stays full fails at every pause in the typing, which is news only once. */
  function report(thrown: unknown): void {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })
    if (error.message !== lastReport) tell(onError, error)
    lastReport = error.message
  }

  async function moveAside(reason: unknown): Promise<void> {
    const spare = await moveToSpareKey(storage, key)
    unread = undefined
    if (spare) report(withSentence(reason, `The stored copy was set aside under "${spare}".`))
  }

  return {
    async write(text) {
      try {
        if (unread) await moveAside(unread.reason)
        // One call stores all of it, so that no tab ever reads parts of two copies.
        await storage.setItem(key, text())
        lastReport = undefined
        return true
      } catch (error) {
        report(error)
        return false
      }
    },
    protect(reason) {
      unread = { reason }
      report(reason)
    },
    async setAside(reason) {
      unread = { reason }
      await moveAside(reason).catch((error: unknown) => {
        report(
          withSentence(reason, `Nothing is stored until it can be set aside: ${messageOf(error)}`),
        )
      })
    },
  }
}

async function moveToSpareKey(storage: HistoryStorage, key: string): Promise<string | undefined> {
  const read = async (name: string) => (await storage.getItem(name)) ?? undefined
  const text = await read(key)
  for (let count = 1; text !== undefined; count++) {
    const spare = `${key}.unreadable${count > 1 ? `.${count}` : ''}`
    const taken = await read(spare)
    if (taken !== undefined && taken !== text) continue
    await storage.setItem(spare, text)
    await storage.removeItem(key)
    return spare
  }
}

function withSentence(reason: unknown, sentence: string): Error {
  const message = `${messageOf(reason).replace(/\.?$/, '.')} ${sentence}`
  return reason instanceof HistoryFormatError
    ? new HistoryFormatError(reason.problem, message, { cause: reason.cause })
    : new Error(message, { cause: reason })
}
