import type { UnknownAction } from '@reduxjs/toolkit'
import { checkScopeId, fail, isObject, isPlain, observe, runtimeOf } from '../../plugins/base'
import type { HistoryStore, Performed, Plain } from '../../plugins/base'
import { MOST_LEVELS, tooDeep } from '../../support/storedJson'
import { logReport, standingActions, type CommandLog } from './commandLog'
import { flagged, VERSION, withoutOverrides, type Macro } from './macro'

/** A recording that is under way. */
export interface MacroRecording {
  /**
   * Ends it, and gives the macro. Throws on a value that JSON would change, such as a Date or
   * `NaN`.
   */
  stop(name: string): Macro
  /** Ends it, and keeps nothing. */
  cancel(): void
}

/** The options of `recordMacro`. */
export interface RecordOptions {
  /** A scope's id, or the name of an `each` scope for all its children. Default: every scope. */
  scope?: string | undefined
}

/**
 * Records commands until `stop`. A command stays in the macro even if its entry is dropped, and a
 * compressed entry is one action. `withHistory` overrides are not kept. These are left out:
 *
 * - commands that are undone, reverted, rolled back or rejected by the server when the recording
 *   stops;
 * - merged commands that cancel out;
 * - unrecorded actions, and those that change no tracked state;
 * - follow-ups with `record: 'append'`. A listener that dispatches one does so again during
 *   playback.
 *
 * @example
 * ```ts
 * const recording = recordMacro(store)
 * store.dispatch(shapeFilled({ id, fill: 'red' }))
 * const macro = recording.stop('Make red')
 * ```
 */
export function recordMacro(store: HistoryStore, options: RecordOptions = {}): MacroRecording {
  const runtime = runtimeOf(store)
  const wanted = options.scope
  if (wanted) checkScopeId(runtime, wanted)
  const covers = ({ scope }: Performed) =>
    !wanted || wanted === scope.id || wanted === scope.id.split('/')[0]
  const log: CommandLog = { commands: [], goneEntries: new Set(), squashes: [] }
  const stopObserving = observe(runtime, (report) =>
    logReport(log, { ...report, performed: report.performed.filter(covers) }),
  )
  return {
    stop(name) {
      if (typeof name !== 'string') fail("a macro needs a name, as in stop('Make red').")
      if (!stopObserving()) fail('this recording has ended. Call recordMacro again.')
      return flagged({ version: VERSION, name, actions: standingActions(log).map(asJson) })
    },
    cancel: () => void stopObserving(),
  }
}

/** The macro, and its list of actions. */
const LEVELS_AROUND_ACTION = 2

/** A Date that came back as a string would make the macro do something else, so it is refused. */
function asJson(action: UnknownAction): UnknownAction {
  const levels = new Map<unknown, number>()
  function check(this: Plain, key: string): unknown {
    const value = this[key]
    if (isObject(value)) {
      const level = (levels.get(this) ?? LEVELS_AROUND_ACTION) + 1
      // `parseMacro` would refuse it, and further down the stack would overflow.
      if (level > MOST_LEVELS) throw tooDeep('macro')
      levels.set(value, level)
    }
    if (isJson(value) || (value === undefined && !Array.isArray(this))) return value
    return fail(
      `a macro is plain JSON, but "${key}" in "${action.type}" is not. ` +
        'Use strings, finite numbers, booleans, null, arrays and plain objects.',
    )
  }
  return JSON.parse(JSON.stringify(withoutOverrides(action), check))
}

function isJson(value: unknown): boolean {
  const isPrimitive = value === null || typeof value === 'string' || typeof value === 'boolean'
  return isPrimitive || Number.isFinite(value) || Array.isArray(value) || isPlain(value)
}
