// The text of a history, as README.md in this folder describes it.
import { checkVersion, hasReplacement, HistoryFormatError } from '../../../support/storedJson'
import { MOST_CHARACTERS, parseJson, tooLarge } from '../../../support/storedJson'
import { get, hasRepeats, isPlain } from '../../base'
import type { RevertInfo } from '../../reverts/reverts'
import { readCalls, writeCalls } from './callsJson'
import { checkChanges } from './checkChanges'
import { damaged, expectCount, expectList, expectNumber, expectObject } from './expect'
import { expectString, expectStrings, inside, lookUp } from './expect'
import { readLinks, writeLinks } from './linksJson'
import { readSide, writeSide } from './sideJson'
import { sidesOf } from './stored'
import type { StoredApp, StoredHistory, StoredScope, StoredSide } from './stored'
import { readTree, writeTree, type EntryNumbers } from './treeJson'
import { readValues, writeValues } from './values'

const FORMAT = 'backstitch-history'
const VERSION = 2

/** Joins scopes that are JSON already, so that one which has not changed need not be written again. */
export function writeHistory(scopes: readonly string[], app?: string): string {
  const flag = [app ?? '', ...scopes].some(hasReplacement) ? '"hasReplacement":true,' : ''
  const extras = app ? `${flag}"app":${app},` : flag
  const head = `{"format":"${FORMAT}","version":${VERSION},${extras}"scopes":[`
  const length = scopes.reduce((sum, scope) => sum + scope.length + 1, head.length + 1)
  if (length > MOST_CHARACTERS) throw tooLarge('history')
  return `${head}${scopes.join(',')}]}`
}

/** A history that is sound in itself, whichever store it is loaded into. */
export function readHistory(text: unknown): StoredHistory {
  const json = parseJson(text, 'history')
  if (!isPlain(json) || json.format !== FORMAT) {
    const message = `This is not a saved history: its "format" is not "${FORMAT}".`
    throw new HistoryFormatError('foreign', message)
  }
  checkVersion(json.version, VERSION, 'history')
  const scopes = expectList(json.scopes, '"scopes"').map((scope) => {
    const id = expectString(get(scope, 'id'), "a scope's id")
    return inside(`the scope "${id}"`, () => readScope(scope, id))
  })
  if (hasRepeats(scopes.map(({ id }) => id))) damaged('a scope is there twice')
  const app = json.app === undefined ? undefined : inside('"app"', () => readApp(json.app))
  return { scopes, app }
}

export function writeScope(scope: StoredScope): string {
  const { id, path, restore, saved } = scope
  const values = [scope.state]
  const addValue = (value: unknown) => values.push(value) - 1
  // Reverts, checkpoints and links name an entry by a number: its place among those in the file.
  const entries = sidesOf(scope).flatMap(([, side]) => side.entries)
  const numbers: EntryNumbers = new Map(entries.map(({ id }, index) => [id, index]))
  const { commands, addCommand } = createCommandTable(numbers)
  const write = (side: StoredSide) => writeSide(side, addValue, addCommand)
  const [past, future] = [write(scope.past), write(scope.future)]
  const extras = { ...writeTree(scope.tree, write, numbers), links: writeLinks(entries) }
  const pending = scope.pending && writeCalls(scope.pending, scope.state, addValue)
  const unsure = scope.unsure || undefined
  const fields = { id, path, restore, saved, commands, past, future, ...extras, pending, unsure }
  return withValues(fields, values, `the scope "${id}"`)
}

function createCommandTable(numbers: EntryNumbers) {
  const commands: unknown[][] = []
  const indexes = new Map<string, number>()
  const addCommand = ({ type, label, reverts }: RevertInfo) => {
    const row = [type, String(label), ...(numbers.has(reverts) ? [numbers.get(reverts)] : [])]
    const key = JSON.stringify(row)
    const index = indexes.get(key) ?? commands.push(row) - 1
    indexes.set(key, index)
    return index
  }
  return { commands, addCommand }
}

function readScope(json: unknown, id: string): StoredScope {
  const fields = expectObject(json, 'a scope')
  const values = readValues(fields.values)
  const state = lookUp(values, 0, 'the state')
  const commands = expectList(fields.commands, '"commands"').map(readCommandRow)
  const tables = { values, commands, entriesRead: 0 }
  const read = (side: unknown, name: string) => readSide(side, name, tables)
  const [past, future] = [read(fields.past, 'the past'), read(fields.future, 'the future')]
  const length = past.entries.length + future.entries.length
  const tree = readTree(fields, length, read)
  const saved = fields.saved === null ? null : expectCount(fields.saved, 'the saved point')
  if (saved && saved > length) damaged('the saved point lies beyond the last entry')
  if (saved !== null && tree.savedOnBranch) damaged('there are two saved points')
  const path = expectStrings(fields.path, '"path"')
  const restore = expectStrings(fields.restore, '"restore"')
  const unlinked = { id, path, state, restore, saved, past, future, tree }
  const scope = readLinks(fields.links, unlinked, tables.entriesRead)
  checkChanges(scope)
  const pending =
    fields.pending === undefined ? undefined : readCalls(fields.pending, state, values)
  return { ...scope, pending, unsure: fields.unsure === true }
}

function readCommandRow(json: unknown): RevertInfo {
  const [type, label, reverts] = expectList(json, 'a command')
  return {
    type: expectString(type, "a command's type"),
    label: expectString(label, 'a label'),
    ...(reverts !== undefined && { reverts: expectCount(reverts, 'a reverted entry') }),
  }
}

export function writeApp({ version, active, parents, state }: StoredApp): string {
  return withValues({ version, active, parents }, [state], 'the `include` paths')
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

function withValues(fields: object, values: readonly unknown[], owner: string): string {
  return `${JSON.stringify(fields).slice(0, -1)},"values":${writeValues(values, owner)}}`
}
