import { selectActiveScope, selectEntries, selectStatus } from '../../plugins/base'
import type { HistoryEntry } from '../../plugins/base'

/**
 * A scope's history as text for a console or a bug report: a line for each point, oldest first,
 * with the current and the saved one marked.
 *
 * The numbers are the positions that `jump` takes.
 *
 * @example
 * ```ts
 * console.log(formatHistory(store.getState()))
 * // main: 2 entries, unsaved changes
 * //   0  Start [saved]
 * // > 1  Add shape [current]
 * //   2  Move shape (12 commands) [undone]
 * ```
 */
export function formatHistory(state: object, scope: string = selectActiveScope(state)): string {
  const { position, length, savedPosition, isDirty } = selectStatus(state, scope)
  const points = ['Start', ...selectEntries(state, scope).map(describeEntry)]
  const lines = points.map((text, index) => {
    const marks = [
      index === position && 'current',
      index > position && 'undone',
      index === savedPosition && 'saved',
    ].filter(Boolean)
    const number = `${index}`.padStart(`${length}`.length)
    const line = `${index === position ? '>' : ' '} ${number}  ${text}`
    return marks.length ? `${line} [${marks.join(', ')}]` : line
  })
  const count = `${length} ${length === 1 ? 'entry' : 'entries'}`
  return [`${oneLine(scope)}: ${count}${isDirty ? ', unsaved changes' : ''}`, ...lines].join('\n')
}

function describeEntry({ label, commands }: HistoryEntry): string {
  return oneLine(label) + (commands.length > 1 ? ` (${commands.length} commands)` : '')
}

/** Labels may quote what users typed, which must neither break the line nor steer a terminal. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
}
