import { get, isPlain } from '../changes'
import { isPromise } from '../store/settle'
import { HistoryFormatError, messageOf } from '../store/stored/HistoryFormatError'
import { checkVersion, parseJson } from '../store/stored/storedJson'
import type { CommandInfo } from '../timeline'
import { checkSide } from './checkSide'
import { damaged, expectCount, expectList, expectNumber, expectObject } from './expect'
import { expectString, expectStrings, inside, lookUp } from './expect'
import { readSide } from './readSide'
import { FORMAT, VERSION, type StoredApp, type StoredHistory, type StoredScope } from './stored'
import { readValues } from './values'

/**
 * Lets the app refuse a scope's state, by throwing. It is given the tracked and `restore` values:
 * in the shape of the root state, or for an `each` scope in that of the child.
 */
export type ValidateState = (trackedState: unknown, scope: string) => unknown

/** A history that is sound in itself, whichever store it is loaded into. */
export function readHistory(text: unknown): StoredHistory {
  const json = parseJson(text, 'history')
  if (!isPlain(json) || json.format !== FORMAT) {
    throw new HistoryFormatError(
      'foreign',
      `This is not a saved history: its "format" is not "${FORMAT}".`,
    )
  }
  checkVersion(json.version, VERSION, 'history')
  const scopes = expectList(json.scopes, '"scopes"').map((scope) => {
    const id = expectString(get(scope, 'id'), "a scope's id")
    return inside(`the scope "${id}"`, () => readScope(scope, id))
  })
  if (new Set(scopes.map(({ id }) => id)).size < scopes.length) damaged('a scope is there twice')
  const app = json.app === undefined ? undefined : inside('"app"', () => readApp(json.app))
  return { scopes, app }
}

export function validateScopes(scopes: readonly StoredScope[], validate?: ValidateState): void {
  for (const { id, state } of scopes) {
    try {
      const result = validate?.(state, id)
      if (isPromise(result)) {
        result.then(undefined, () => {})
        throw new Error('`validate` returned a promise. It must throw at once to refuse.')
      }
    } catch (cause) {
      const message = `The state of "${id}" was refused: ${messageOf(cause)}`
      throw new HistoryFormatError('refused', message, { cause })
    }
  }
}

function readScope(json: unknown, id: string): StoredScope {
  const fields = expectObject(json, 'a scope')
  const values = readValues(fields.values)
  const state = lookUp(values, 0, 'the state')
  const tables = { values, commands: expectList(fields.commands, '"commands"').map(readCommand) }
  const past = readSide(fields.past, tables, 'past')
  const future = readSide(fields.future, tables, 'future')
  checkSide(state, past, 'past')
  checkSide(state, future, 'future')
  const saved = fields.saved === null ? null : expectCount(fields.saved, 'the saved point')
  if (saved && saved > past.entries.length + future.entries.length) {
    damaged('the saved point lies beyond the last entry')
  }
  const path = expectStrings(fields.path, '"path"')
  const restore = expectStrings(fields.restore, '"restore"')
  return { id, path, state, restore, saved, past, future }
}

function readCommand(json: unknown): CommandInfo {
  const [type, label] = expectList(json, 'a command')
  return { type: expectString(type, "a command's type"), label: expectString(label, 'a label') }
}

function readApp(json: unknown): StoredApp {
  const { version, active, parents, values } = expectObject(json, '"app"')
  return {
    version: expectNumber(version, '"version"'),
    active: expectString(active, '"active"'),
    parents: expectList(parents, '"parents"').map((path) => expectStrings(path, 'a path')),
    state: expectObject(readValues(values)[0], 'the state'),
  }
}
