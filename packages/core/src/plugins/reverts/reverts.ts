import { createAction } from '@reduxjs/toolkit'
import { invert, trailOf } from '../../changes'
import { crossNearestEntry, definePlugin, entriesOf, fail, futuresOf, historyOf } from '../base'
import { listCommands, listPieces, nextId, peek, performOn, scoped, scopesMeant } from '../base'
import { valueIn } from '../base'
import type { CommandInfo, EntryInfo, HistoryActionCreator, HistoryPlugin, Outcome } from '../base'
import type { Moment, Piece, Reduction, RevertOptions, Runtime, Scope, Side } from '../base'
import { collaboration } from '../collaboration/collaboration'
import { pastFrom, sharedHistoryOf } from '../collaboration/side'
import { takeBackEntry } from '../collaboration/takeBackEntry'
import type { PassOver, SharedCommand } from '../collaboration/types'

/**
 * Undoes one applied entry, keeps the later ones, and records that as a new entry. Reverting the
 * same entry again does nothing.
 *
 * @example
 * ```ts
 * dispatch(revert(entry.id))
 * dispatch(revert(entry.id, { label: `${entry.label} zurückgenommen` }))
 * ```
 */
export const revert: HistoryActionCreator<
  'revert',
  [entryId: number, options?: RevertOptions],
  { entryId: number } & RevertOptions
> = /* @__PURE__ */ createAction('undoHistory/revert', aboutEntry)

/**
 * Undoes that very entry: with `undo` if it is the newest, and otherwise with `revert`. It does
 * nothing if the entry is already undone, and throws if it has been dropped. By default it looks in
 * every scope.
 *
 * @example
 * ```ts
 * dispatch(undoEntry(entry.id))
 * ```
 */
export const undoEntry: HistoryActionCreator<
  'undoEntry',
  [entryId: number, options?: RevertOptions],
  { entryId: number } & RevertOptions
> = /* @__PURE__ */ createAction('undoHistory/undoEntry', aboutEntry)

function aboutEntry(entryId: number, options?: RevertOptions) {
  const label = options?.label
  return scoped(label === undefined ? { entryId } : { entryId, label }, options)
}

export type AboutEntry = { entryId: number } & RevertOptions

export interface RevertsRuntime extends Runtime {
  /** Takes back an applied entry as if all later ones were someone else's, and records what that did. */
  revertEntry(reduction: Reduction, scope: Scope, payload: AboutEntry): Outcome
}

export interface RevertInfo extends CommandInfo {
  /** The id of the entry that it took back. */
  readonly reverts?: number
}

/**
 * The plugin for `revert` and `undoEntry`, which undo one entry and keep the later ones. It
 * includes `collaboration()`.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], plugins: [reverts()] })
 * ```
 */
export function reverts(): HistoryPlugin {
  return definePlugin({
    name: 'reverts',
    needs: [collaboration],
    engine: ({ operations }) => ({
      operations: {
        ...operations,
        passOver: ({ history, value }) => ({ history, value }),
        // Listeners hear of a revert once, however many commands it takes.
        record(moment, command: SharedCommand) {
          const outcome = operations.record(moment, command)
          return command.reverses ? { ...outcome, event: undefined } : outcome
        },
      },
    }),
    runtime: ({ actions }): Partial<RevertsRuntime> => ({
      revertEntry,
      actions: {
        ...actions,
        'undoHistory/undoEntry': undoThatEntry,
        'undoHistory/revert'(reduction, payload: AboutEntry) {
          for (const scope of scopesMeant(reduction, payload)) revertIn(reduction, scope, payload)
        },
      },
    }),
  })
}

/** A toast outlives the focus and may be clicked twice, so neither of those is a mistake. */
function undoThatEntry(reduction: Reduction, payload: AboutEntry): void {
  const { entryId } = payload
  const isTheEntry = ({ info }: Piece) => info.id === entryId
  for (const scope of reduction.runtime.scopesNamed(reduction.app, payload.scope || undefined)) {
    const history = historyOf(reduction.state, scope)
    const index = entriesOf(history.past).findIndex(isTheEntry)
    const isNext = index === 0 && reduction.runtime.statusOf(reduction.state, scope.id).canUndo
    if (isNext) return void crossNearestEntry(reduction, scope, 'undo')
    if (index >= 0) return revertIn(reduction, scope, payload)
    reduction.isIdle = futuresOf(history).some((side) => entriesOf(side).some(isTheEntry))
    if (reduction.isIdle) return
  }
  fail(`there is no entry ${entryId}: it may have been dropped. Take an id from selectUndoEntry.`)
}

function revertIn(reduction: Reduction, scope: Scope, payload: AboutEntry): void {
  const runtime = reduction.runtime as RevertsRuntime
  runtime.revertEntry(reduction, scope, payload)
}

function revertEntry(reduction: Reduction, scope: Scope, payload: AboutEntry): Outcome {
  const { entryId } = payload
  const history = sharedHistoryOf(reduction, scope)
  const { engine, past } = history
  const value = valueIn(reduction, scope)
  const side = pastFrom({ history, value }, entryId)
  const target = side && peek(side.entries)
  if (!target) fail(`"${scope.id}" has no applied entry ${entryId}. Take an id from selectEntries.`)
  const isReverted = standsReverted(past, entryId)
  const { pieces, conflicts } = isReverted
    ? { pieces: [], conflicts: [] }
    : takeBackEntry(side, value, engine)
  const label = payload.label ?? `Revert ${target.info.label}`
  const commands: RevertInfo = { type: reduction.action.type, label, reverts: entryId }
  const shared = { run: { id: nextId(reduction) }, label, time: reduction.meta.time ?? 0, commands }
  let entry: EntryInfo | undefined
  for (const { piece, applied, before, after } of pieces) {
    const change = invert(applied, before, after)
    const edit = { before, after, change, trail: trailOf(change, after, engine.mask) }
    const reverses = { entryId, piece, conflicts }
    const command: SharedCommand = { kind: 'record', ...shared, ...edit, reverses }
    entry = performOn(reduction, scope, command).entry
  }
  const passed = listPieces(target).filter((each) => !pieces.some(({ piece }) => piece === each))
  if (passed.length && !isReverted) {
    performOn<PassOver>(reduction, scope, { kind: 'passOver', passed })
  }
  const skipped = entry ? undefined : target.info
  const end = { history, value: valueIn(reduction, scope), entry, skipped, conflicts }
  return reportRevert(reduction, scope, { history, value }, end)
}

export function reportRevert(
  reduction: Reduction,
  scope: Scope,
  start: Moment,
  end: Outcome,
): Outcome {
  const outcome: Outcome = { ...end, event: 'revert' }
  reduction.performed?.push({ scope, operation: { kind: 'summary' }, start, outcome })
  return outcome
}

/** Restoring deleted text a second time would double it. A revert that was reverted does not count. */
function standsReverted(past: Side, entryId: number): boolean {
  const reverted = new Set<number>()
  for (const { info } of entriesOf(past)) {
    if (info.id === entryId) break
    if (reverted.has(info.id)) continue
    for (const { reverts: id } of listCommands(info.commands) as RevertInfo[]) {
      if (id !== undefined) reverted.add(id)
    }
  }
  return reverted.has(entryId)
}
