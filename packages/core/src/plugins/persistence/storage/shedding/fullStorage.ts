// Telling a storage that is full from one that is broken, to which no entry should be given up.
import { messageOf } from '../../../../support/storedJson'
import { isObject } from '../../../base'

/**
 * Browsers and extensions speak of a quota, Firefox also of a device without space. SQLite, and so
 * AsyncStorage, says that the disk is full or a value too big, and a file system gives ENOSPC.
 */
const WORDS =
  /quota|(\b|_)full\b|ENOSPC|EDQUOT|(no|enough|out of|insufficient)\W?(device|disk|storage)?\W?space|NO_DEVICE_SPACE|too\W?(big|large)/i

/** Those of a `DOMException` for the quota: the standard's, and the one of older Firefox. */
const CODES: readonly unknown[] = [22, 1014]

/** Whether a storage has said that it lacks room. A library may have wrapped what it was told. */
function saysFull(thrown: unknown, depth = 0): boolean {
  if (!isObject(thrown)) return WORDS.test(String(thrown))
  if (depth > 4) return false
  const { name, code, message, cause, inner, error } = thrown
  const parts = Array.isArray(thrown) ? thrown : [name, code, message, cause, inner, error]
  return CODES.includes(code) || parts.some((part) => saysFull(part, depth + 1))
}

/** A storage may name the size of each text that it refuses, and still be saying the same. */
export function wordsOf(thrown: unknown): string {
  return messageOf(thrown).replace(/\d+/g, '')
}

export interface FullnessJudge {
  meansFull(thrown: unknown): boolean
  /**
   * A storage may have words of its own for being full. They count as that once it has said them
   * twice, and still takes the shorter text that it holds. Rejects if it does not.
   */
  learnsFrom(thrown: unknown, text: string): Promise<boolean>
  /** Is for when the storage has taken all that it was offered. */
  forget(): void
}

export function createFullnessJudge(item: {
  read(): Promise<string | undefined>
  write(text: string): unknown
}): FullnessJudge {
  let lastWords: string | undefined
  let wordsForFull: string | undefined
  return {
    meansFull: (thrown) => saysFull(thrown) || wordsOf(thrown) === wordsForFull,
    async learnsFrom(thrown, text) {
      const isRepeated = lastWords === wordsOf(thrown)
      lastWords = wordsOf(thrown)
      if (!isRepeated) return false
      const stored = await item.read()
      if (stored !== undefined && stored.length >= text.length) return false
      if (stored !== undefined) await item.write(stored)
      wordsForFull = lastWords
      return true
    },
    forget() {
      lastWords = wordsForFull = undefined
    },
  }
}
