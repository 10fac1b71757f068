// What the stored formats share: the one place that reads their text, and its limits.
import { HistoryFormatError, messageOf } from './HistoryFormatError'

export type Subject = 'history' | 'macro'

export const MOST_CHARACTERS = 100_000_000
export const MOST_LEVELS = 500

export function tooLarge(subject: Subject): HistoryFormatError {
  return new HistoryFormatError('limit', `The ${subject} is too large: the limit is 100 MB.`)
}

export function tooDeep(subject: Subject): HistoryFormatError {
  return new HistoryFormatError(
    'limit',
    `The ${subject} is nested too deeply: the limit is ${MOST_LEVELS} levels.`,
  )
}

export function parseJson(text: unknown, subject: Subject): unknown {
  const unreadable = (why: string, cause?: unknown) =>
    new HistoryFormatError('syntax', `The ${subject} ${why}.`, { cause })
  if (typeof text !== 'string') throw unreadable('must be given as a string of JSON')
  if (text.length > MOST_CHARACTERS) throw tooLarge(subject)
  // Trimming also takes off a byte-order mark.
  const json = text.trim()
  if (!json) throw unreadable('is empty')
  if (json.slice(0, 8).includes('\0')) {
    throw unreadable('is binary, or UTF-16 that was read as UTF-8. Save it as UTF-8')
  }
  const leftOpen = checkNesting(json, subject)
  try {
    return JSON.parse(json)
  } catch (error) {
    const truncated = leftOpen && json.startsWith('{')
    throw unreadable(
      truncated ? 'is truncated: its JSON ends early' : `is not JSON (${messageOf(error)})`,
      error,
    )
  }
}

/**
 * Refuses deep nesting before `JSON.parse` spends memory on it. Says whether any bracket is left
 * open at the end.
 */
function checkNesting(json: string, subject: Subject): boolean {
  let level = 0
  let inString = false
  for (let i = 0; i < json.length; i++) {
    const character = json[i]
    if (character === '"') inString = !inString
    else if (inString) i += character === '\\' ? 1 : 0
    else if (character === ']' || character === '}') level--
    else if ((character === '[' || character === '{') && ++level > MOST_LEVELS) {
      throw tooDeep(subject)
    }
  }
  return level > 0
}

export function checkVersion(version: unknown, known: number, subject: Subject): void {
  if (version === known) return
  if (!Number.isInteger(version) || (version as number) < known) {
    throw new HistoryFormatError('damaged', `The ${subject} is damaged: it has no valid version.`)
  }
  throw new HistoryFormatError(
    'version',
    `The ${subject} is in a newer format, version ${version}. This release reads version ${known}.`,
  )
}
