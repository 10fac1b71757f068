// Format version 2, as docs/saved-history.md describes it.
import type { Change, Trail } from '../changes'
import { hasReplacement, MOST_CHARACTERS, tooLarge } from '../store/stored/storedJson'
import { listCommands, type CommandInfo } from '../timeline'
import { writeChange, type Keep } from './changeFormat'
import { FORMAT, VERSION } from './stored'
import type { StoredApp, StoredEntry, StoredScope, StoredSide, StoredStep } from './stored'
import { writeValues } from './values'

interface Tables {
  readonly keep: Keep
  /** The index of each command, by the JSON of its type and label. */
  readonly commands: Map<string, number>
}

/** Joins parts that are JSON already, so that one which has not changed need not be written again. */
export function writeHistory(scopes: readonly string[], app?: string): string {
  const flag = [app ?? '', ...scopes].some(hasReplacement) ? '"hasReplacement":true,' : ''
  const extras = app ? `${flag}"app":${app},` : flag
  const head = `{"format":"${FORMAT}","version":${VERSION},${extras}"scopes":[`
  const length = scopes.reduce((sum, scope) => sum + scope.length + 1, head.length + 1)
  if (length > MOST_CHARACTERS) throw tooLarge('history')
  return `${head}${scopes.join(',')}]}`
}

export function writeApp({ version, active, parents, state }: StoredApp): string {
  return withValues({ version, active, parents }, [state], 'the `include` paths')
}

export function writeScope(scope: StoredScope): string {
  const { id, path, restore, saved } = scope
  const values = [scope.state]
  const tables: Tables = { keep: (value) => values.push(value) - 1, commands: new Map() }
  const past = writeSide(scope.past, tables)
  const future = writeSide(scope.future, tables)
  const commands = [...tables.commands.keys()].map((pair): unknown => JSON.parse(pair))
  const fields = { id, path, restore, saved, commands, past, future }
  return withValues(fields, values, `the scope "${id}"`)
}

function withValues(fields: object, values: readonly unknown[], owner: string): string {
  return `${JSON.stringify(fields).slice(0, -1)},"values":${writeValues(values, owner)}}`
}

function writeSide({ drift, entries }: StoredSide, tables: Tables): object {
  const { keep } = tables
  return {
    drift: drift && { gap: writeGap(drift.gap, keep), trail: writeTrail(drift.trail, keep) },
    entries: entries.map((entry) => writeEntry(entry, tables)),
  }
}

function writeGap(gap: Change | undefined, keep: Keep): unknown {
  return gap ? writeChange(gap, keep) : null
}

function writeTrail(trail: Trail, keep: Keep): unknown[] {
  return [...trail].flatMap(([address, links]) =>
    links.map(({ from, to, shared }) => {
      const stretches = shared.map((stretch) => [stretch.from, stretch.to, stretch.length])
      return [keep(from), keep(to), stretches, ...(address === undefined ? [] : [address])]
    }),
  )
}

function writeEntry({ time, label, commands, steps }: StoredEntry, tables: Tables): unknown[] {
  const list = listCommands(commands)
  const entry = [
    Number.isFinite(time) ? time : 0,
    list.map((command) => indexOf(command, tables)),
    steps.map((step) => writeStep(step, tables.keep)),
  ]
  return label === list[0]!.label ? entry : [...entry, String(label)]
}

function indexOf({ type, label }: CommandInfo, { commands }: Tables): number {
  const pair = JSON.stringify([type, String(label)])
  if (!commands.has(pair)) commands.set(pair, commands.size)
  return commands.get(pair)!
}

function writeStep({ change, gap, restore, effect }: StoredStep, keep: Keep): unknown[] {
  const parts = [
    writeChange(change, keep),
    writeGap(gap, keep),
    restore ? [keep(restore.near), keep(restore.far)] : null,
    effect ? [effect.direction, keep(effect.action)] : null,
  ]
  while (parts.at(-1) === null) parts.pop()
  return parts
}
