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
export function saysFull(thrown: unknown, depth = 0): boolean {
  if (!isObject(thrown)) return WORDS.test(String(thrown))
  if (depth > 4) return false
  const { name, code, message, cause, inner, error } = thrown
  const parts = Array.isArray(thrown) ? thrown : [name, code, message, cause, inner, error]
  return CODES.includes(code) || parts.some((part) => saysFull(part, depth + 1))
}
