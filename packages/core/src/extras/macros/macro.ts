import type { UnknownAction } from '@reduxjs/toolkit'
import { get, isPlain } from '../../plugins/base'
import { checkVersion, hasReplacement, HistoryFormatError } from '../../support/storedJson'
import { parseJson } from '../../support/storedJson'

/** Recorded commands, as plain JSON. */
export interface Macro {
  version: 1
  name: string
  actions: UnknownAction[]
  /** Set if it holds U+FFFD on purpose, which is otherwise a sign of a wrong encoding. */
  hasReplacement?: true
}

export const VERSION = 1

/**
 * Reads a macro from JSON, or throws a `HistoryFormatError`. It checks the form, not what the
 * actions do: play a macro from a file with `allow`.
 *
 * @example
 * ```ts
 * const macro = parseMacro(await file.text())
 * ```
 */
export function parseMacro(text: string): Macro {
  return flagged(checkMacro(parseJson(text, 'macro')))
}

export function flagged(macro: Macro): Macro {
  return hasReplacement(JSON.stringify(macro)) ? { ...macro, hasReplacement: true } : macro
}

export function checkMacro(json: unknown): Macro {
  if (!isPlain(json) || !('version' in json && 'actions' in json)) {
    throw new HistoryFormatError('foreign', 'This is not a macro: it lacks "version" or "actions".')
  }
  const { version, name, actions } = json
  checkVersion(version, VERSION, 'macro')
  if (typeof name !== 'string') throw damagedMacro('its name is not a string')
  if (!Array.isArray(actions)) throw damagedMacro('"actions" is not a list')
  return { version: VERSION, name, actions: Array.from(actions, checkAction) }
}

export function checkAction(action: unknown, index: number): UnknownAction {
  const type = isPlain(action) && get(action, 'type')
  if (typeof type !== 'string') throw damagedMacro(`action ${index + 1} has no type`)
  if (/^(undoHistory\/|@@)/.test(type)) {
    throw damagedMacro(`action ${index + 1}, "${type}", is not a command`)
  }
  return withoutOverrides(action as UnknownAction)
}

/** An old time would date the new entry, and `record: false` would escape a rollback. */
export function withoutOverrides(action: UnknownAction): UnknownAction {
  const { meta, ...bare } = action
  if (!isPlain(meta) || !('undoHistory' in meta)) return action
  const rest = { ...meta }
  delete rest.undoHistory
  return Object.keys(rest).length ? { ...bare, meta: rest } : bare
}

function damagedMacro(flaw: string): HistoryFormatError {
  return new HistoryFormatError('damaged', `The macro is damaged: ${flaw}.`)
}
