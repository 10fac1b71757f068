import { addLink, get, type Change, type Link, type OpenTrail, type Trail } from '../changes'
import type { CommandInfo, Commands, Effect } from '../timeline'
import { readChange } from './changeFormat'
import { damaged, expectCount, expectList, expectNumber, expectObject } from './expect'
import { expectString, inside, lookUp } from './expect'
import type { StoredEntry, StoredSide, StoredStep } from './stored'

type Values = readonly unknown[]

export interface Tables {
  readonly values: Values
  readonly commands: readonly CommandInfo[]
}

export function readSide(json: unknown, tables: Tables, name: string): StoredSide {
  const { drift, entries } = expectObject(json, `the ${name}`)
  return {
    drift: inside(`the unrecorded changes of the ${name}`, () => readDrift(drift, tables.values)),
    entries: expectList(entries, `"entries" of the ${name}`).map((entry, index) =>
      inside(`entry ${index + 1} of the ${name}`, () => readEntry(entry, tables)),
    ),
  }
}

function readDrift(json: unknown, values: Values): StoredSide['drift'] {
  if (json === undefined) return
  const { gap, trail } = expectObject(json, '"drift"')
  return {
    gap: readGap(gap, values),
    trail: readTrail(trail, values),
  }
}

function readGap(json: unknown, values: Values): Change | undefined {
  return json === null || json === undefined ? undefined : readChange(json, values)
}

function readTrail(json: unknown, values: Values): Trail {
  const trail: OpenTrail = new Map()
  for (const link of expectList(json, '"trail"')) {
    const parts = expectList(link, 'a link')
    const address = parts[3] === undefined ? undefined : expectString(parts[3], 'an address')
    addLink(trail, address, readLink(parts, values))
  }
  return trail
}

function readLink(parts: readonly unknown[], values: Values): Link {
  const textAt = (index: number) => expectString(lookUp(values, parts[index], 'a text'), 'a text')
  const [present, base] = [textAt(0), textAt(1)]
  let last = { from: 0, to: 0, length: 0 }
  const shared = expectList(parts[2], 'the shared text').map((stretch) => {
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

function readEntry(json: unknown, tables: Tables): StoredEntry {
  const [time, indexes, steps, label] = expectList(json, 'an entry')
  const commands = expectSome(indexes, 'commands').map((index) =>
    lookUp(tables.commands, index, 'a command'),
  )
  return {
    label: label === undefined ? commands[0]!.label : expectString(label, 'a label'),
    time: expectNumber(time, 'a time'),
    commands: (commands as Commands[]).reduce((earlier, later) => [earlier, later]),
    steps: expectSome(steps, 'steps').map((step) => readStep(step, tables.values)),
  }
}

function expectSome(json: unknown, what: string): readonly unknown[] {
  return Array.isArray(json) && json.length ? json : damaged(`there are no ${what}`)
}

function readStep(json: unknown, values: Values): StoredStep {
  const [change, gap, restore = null, effect = null] = expectList(json, 'a step')
  const restoreAt = (index: number) => lookUp(values, get(restore, index), 'a value to restore')
  return {
    change: readChange(change, values),
    gap: readGap(gap, values),
    restore: restore === null ? undefined : { near: restoreAt(0), far: restoreAt(1) },
    effect: effect === null ? undefined : readEffect(effect, values),
  }
}

function readEffect(json: unknown, values: Values): Effect {
  const [direction, index] = expectList(json, 'an effect')
  if (direction !== 'undo' && direction !== 'redo') damaged('an effect has no direction')
  const action = lookUp(values, index, 'an action')
  expectString(get(action, 'type'), "an action's type")
  return { action, direction }
}
