// The past, the future or a branch as JSON. Each writer stands beside its reader.
import { addLink, type Change, type Link, type OpenTrail, type Trail } from '../../../changes'
import { appendCommands, get, listCommands, type CommandInfo, type Commands } from '../../base'
import type { Effect } from '../../effects/calls'
import { readChange, writeChange, type AddValue } from './changeJson'
import { damaged, expectCount, expectList, expectNumber, expectObject } from './expect'
import { expectString, inside, lookUp } from './expect'
import type { StoredEntry, StoredPiece, StoredSide } from './stored'

type Values = readonly unknown[]
type AddCommand = (command: CommandInfo) => number

/** What the sides of one scope share as they are read. */
export interface ReadSoFar {
  readonly values: Values
  readonly commands: readonly CommandInfo[]
  entriesRead: number
}

export function writeSide(side: StoredSide, add: AddValue, addCommand: AddCommand): object {
  const { drift, entries } = side
  return {
    drift: drift && { gap: writeGap(drift.gap, add), trail: writeTrail(drift.trail, add) },
    entries: entries.map((entry) => writeEntry(entry, add, addCommand)),
  }
}

export function readSide(json: unknown, name: string, tables: ReadSoFar): StoredSide {
  const { drift, entries } = expectObject(json, name)
  const readDrift = () => {
    const { gap, trail } = expectObject(drift, '"drift"')
    return { gap: readGap(gap, tables.values), trail: readTrail(trail, tables.values) }
  }
  return {
    drift: drift === undefined ? drift : inside(`the unrecorded changes of ${name}`, readDrift),
    entries: expectList(entries, `"entries" of ${name}`).map((entry, index) =>
      inside(`entry ${index + 1} of ${name}`, () => readEntry(entry, tables)),
    ),
  }
}

function writeEntry(entry: StoredEntry, add: AddValue, addCommand: AddCommand): unknown[] {
  const commands = listCommands(entry.commands)
  const time = Number.isFinite(entry.time) ? entry.time : 0
  const json = [time, commands.map(addCommand), entry.pieces.map((piece) => writePiece(piece, add))]
  if (entry.meta !== undefined) return [...json, String(entry.label), add(entry.meta)]
  return entry.label === commands[0]?.label ? json : [...json, String(entry.label)]
}

function readEntry(json: unknown, tables: ReadSoFar): StoredEntry {
  const { values, commands: table } = tables
  const [time, indexes, pieces, label, meta] = expectList(json, 'an entry')
  const commands = expectSome(indexes, 'commands').map((i) => lookUp(table, i, 'a command'))
  return {
    id: tables.entriesRead++,
    label: expectString(label === undefined ? commands[0]?.label : label, 'a label'),
    time: expectNumber(time, 'a time'),
    commands: (commands as Commands[]).reduce(appendCommands),
    pieces: expectSome(pieces, 'steps').map((piece) => readPiece(piece, values)),
    ...(meta !== undefined && { meta: lookUp(values, meta, "an entry's meta") }),
  }
}

function expectSome(json: unknown, what: string): readonly unknown[] {
  return Array.isArray(json) && json.length ? json : damaged(`there are no ${what}`)
}

function writePiece(piece: StoredPiece, add: AddValue): unknown[] {
  const { change, gap, restore, effect, isExternal } = piece
  const json = [
    writeChange(change, add),
    writeGap(gap, add),
    restore ? [add(restore.near), add(restore.far)] : null,
    effect ? [effect.direction, add(effect.action)] : null,
    isExternal || null,
  ]
  while (json[json.length - 1] === null) json.pop()
  return json
}

function readPiece(json: unknown, values: Values): StoredPiece {
  const [change, gap, restore = null, effect = null, isExternal] = expectList(json, 'a step')
  const restoreAt = (index: number) => lookUp(values, get(restore, index), 'a value to restore')
  return {
    change: readChange(change, values),
    gap: readGap(gap, values),
    restore: restore === null ? undefined : { near: restoreAt(0), far: restoreAt(1) },
    effect: effect === null ? undefined : readEffect(effect, values),
    ...(isExternal === true && effect !== null && { isExternal }),
  }
}

function readEffect(json: unknown, values: Values): Effect {
  const [direction, index] = expectList(json, 'an effect')
  if (direction !== 'undo' && direction !== 'redo') damaged('an effect has no direction')
  const action = lookUp(values, index, 'an action')
  expectString(get(action, 'type'), "an action's type")
  return { action, direction }
}

export function writeGap(gap: Change | undefined, add: AddValue): unknown {
  return gap ? writeChange(gap, add) : null
}

export function readGap(json: unknown, values: Values): Change | undefined {
  return json === null || json === undefined ? undefined : readChange(json, values)
}

function writeTrail(trail: Trail, add: AddValue): unknown[] {
  return [...trail].flatMap(([address, links]) =>
    links.map(({ from, to, shared }) => {
      const stretches = shared.map((stretch) => [stretch.from, stretch.to, stretch.length])
      return [add(from), add(to), stretches, ...(address === undefined ? [] : [address])]
    }),
  )
}

function readTrail(json: unknown, values: Values): Trail {
  const trail: OpenTrail = new Map()
  for (const link of expectList(json, '"trail"')) {
    const tuple = expectList(link, 'a link')
    const address = tuple[3] === undefined ? undefined : expectString(tuple[3], 'an address')
    addLink(trail, address, readLink(tuple, values))
  }
  return trail
}

function readLink(tuple: readonly unknown[], values: Values): Link {
  const textAt = (index: number) => expectString(lookUp(values, tuple[index], 'a text'), 'a text')
  const [present, base] = [textAt(0), textAt(1)]
  let last = { from: 0, to: 0, length: 0 }
  const shared = expectList(tuple[2], 'the shared text').map((stretch) => {
    const numberAt = (index: number) => expectCount(get(stretch, index), 'a position')
    const [from, to, length] = [numberAt(0), numberAt(1), numberAt(2)]
    const ascends = from >= last.from + last.length && to >= last.to + last.length
    const text = present.slice(from, from + length)
    if (!ascends || !length || text.length < length || text !== base.slice(to, to + length)) {
      damaged('two texts do not share what they are said to')
    }
    return (last = { from, to, length })
  })
  return { from: present, to: base, shared }
}
