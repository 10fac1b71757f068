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
