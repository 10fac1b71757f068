// What the stored formats share: their error, their limits, and the one place that reads their text.

/** Why stored data was refused. */
export type FormatProblem =
  /** It is empty, cut short, in the wrong encoding, or not JSON. */
  | 'syntax'
  /** It is JSON, but not what was asked for. */
  | 'foreign'
  /** A later release, or another version of the app, wrote it. */
  | 'version'
  /** It is past 100 MB or 500 levels. */
  | 'limit'
  /** A part is missing, is of the wrong type, or contradicts another. */
  | 'damaged'
  /** It is sound, but `validate`, `allow` or the store's options rule it out. */
  | 'refused'

/**
 * A history or a macro could not be loaded, and the store is as it was. The message names the cause
 * in words that can be shown to a user.
 *
 * @example
 * ```ts
 * try {
 *   dispatch(importHistory(await file.text()))
 * } catch (error) {
 *   if (!(error instanceof HistoryFormatError)) throw error
 *   toast(error.problem === 'version' ? 'Please update the app.' : error.message)
 * }
 * ```
 */
export class HistoryFormatError extends Error {
  override readonly name = 'HistoryFormatError'
  readonly problem: FormatProblem

  constructor(problem: FormatProblem, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.problem = problem
  }
}

export function refused(message: string, options?: { cause?: unknown }): HistoryFormatError {
  return new HistoryFormatError('refused', message, options)
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

export type Subject = 'history' | 'macro'

export const MOST_CHARACTERS = 100_000_000
export const MOST_LEVELS = 500

/** Unlike the other problems, it may be no one part's fault. */
export class TooLarge extends HistoryFormatError {}

export function tooLarge(subject: Subject): HistoryFormatError {
  return new TooLarge('limit', `The ${subject} is too large: the limit is 100 MB.`)
}

/** How V8, Node, SpiderMonkey, JavaScriptCore and Hermes refuse to make a string. */
const NO_SUCH_STRING = /string length|string longer than|allocation size overflow|out of memory/i

/** Whether a text has outgrown what the engine can hold, which is far past our own limit. */
export function isStringOverflow(thrown: unknown): boolean {
  return NO_SUCH_STRING.test(messageOf(thrown))
}

export function tooDeep(subject: Subject): HistoryFormatError {
  const message = `The ${subject} is nested too deeply: the limit is ${MOST_LEVELS} levels.`
  return new HistoryFormatError('limit', message)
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
  let parsed
  try {
    parsed = JSON.parse(json)
  } catch (error) {
    if (leftOpen && json.startsWith('{')) throw unreadable('is truncated: its JSON ends early')
    throw unreadable(`is not JSON (${messageOf(error).replace(/\s+/g, ' ')})`, error)
  }
  if (hasReplacement(json) && parsed?.hasReplacement !== true) {
    throw unreadable('has lost characters by being read in the wrong encoding. Save it as UTF-8')
  }
  return parsed
}

/**
 * A decoder leaves U+FFFD for bytes that it cannot read. Data that was written with that character
 * in it says so, in the field `hasReplacement`.
 */
export function hasReplacement(json: string): boolean {
  return json.includes('\uFFFD')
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

/** Every version up to the `newest` can be read. */
export function checkVersion(version: unknown, newest: number, subject: Subject): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new HistoryFormatError('damaged', `The ${subject} is damaged: it has no valid version.`)
  }
  if (version <= newest) return
  const newer = `The ${subject} is in a newer format, version ${version}.`
  throw new HistoryFormatError('version', `${newer} This release reads up to ${newest}.`)
}
