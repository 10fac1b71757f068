// From what the app's reducer did, to an operation on a history.
import type { Action, UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo, Operation, Recorded, Run, Unrecorded } from '../history'
import type { Command, CommandRule } from '../options/command'
import { ownCommandsOf } from '../options/options'
import { getIn } from '../support/values'
import { isHistoryType, nextId, performOn } from './reduce'
import { nextRun } from './runs'
import type { Reduction, Runtime, Scope, ScopeEdit } from './runtime'
import { historyOf } from './state'

const UNRECORDED: CommandRule = { record: false }

/** Actions of the history, Redux, the DevTools and redux-persist, which no app's rule is asked about. */
const NEVER_COMMANDS = /^(undoHistory\/|@@redux\/|@@INIT|persist\/PERSIST)/

export function recordChanges(reduction: Reduction, previous: unknown): void {
  for (const edit of reduction.runtime.editsSince(reduction, previous)) recordEdit(reduction, edit)
}

/** Tells each scope of the changes since `previous` that no command made, unless it `knowsAlready`. */
export function noteUnrecordedChanges(
  reduction: Reduction,
  previous: unknown,
  knowsAlready?: (scope: Scope) => boolean,
): void {
  const { type } = reduction.action
  const action = isHistoryType(type) ? reduction.action : PROBE
  const noting = { ...reduction, action, meta: {} }
  for (const edit of reduction.runtime.editsSince(noting, previous)) {
    if (!knowsAlready?.(edit.scope)) recordEdit(noting, edit)
  }
  reduction.state = noting.state
}

/** An action that no reducer knows, and that is never a command. */
export const PROBE: UnknownAction = { type: '@@redux/PROBE' }

function recordEdit(reduction: Reduction, edit: ScopeEdit): void {
  const operation = reduction.runtime.operationFor(reduction, edit)
  if (operation) performOn(reduction, edit.scope, operation)
}

export function sharedRule(runtime: Runtime, action: UnknownAction, app: unknown): CommandRule {
  if (NEVER_COMMANDS.test(action.type)) return UNRECORDED
  return ruleAmong(runtime.options.commands, action, app) ?? runtime.defaultRule(action)
}

/** The rule that an action would get in the scope with this id: its own, or else a shared one. */
export function ruleFor(runtime: Runtime, id: string, action: Action, app: unknown): CommandRule {
  const own = ruleAmong(ownCommandsOf(runtime.options, id), action, app)
  return own ?? sharedRule(runtime, action, app)
}

/** The rule of the first of the app's `commands` that matches. */
export function ruleAmong(
  commands: readonly Command[] | undefined,
  action: UnknownAction,
  previous: unknown,
): CommandRule | undefined {
  if (!commands?.length || NEVER_COMMANDS.test(action.type)) return
  return commands.find(({ matches }) => matches(action, previous))?.rule
}

export function editOf(
  { app, meta }: Reduction,
  previous: unknown,
  scope: Scope,
  rule: CommandRule,
  resets: boolean,
): ScopeEdit {
  const given = meta.record ?? rule.record ?? true
  const record = given !== 'refresh' && given
  const before = getIn(previous, scope.path)
  return { scope, rule, record, resets, previous, before, after: getIn(app, scope.path) }
}

/** Every way in which the base treats an edit. */
export function operationFor(reduction: Reduction, edit: ScopeEdit): Operation | undefined {
  const { scope, rule, record, before, after } = edit
  if (before === after && !edit.resets) return
  const isTouched = scope.engine.pathsTouched(before, after).length > 0
  if (edit.resets || (isTouched && rule.reset === true)) {
    const reset = { kind: 'reset', value: after }
    return reset
  }
  // What holds a tracked path can come or go without it. No undo may write over that, if it is theirs.
  if (!isTouched && (record || !scope.engine.changeBetween(before, after))) return
  const { run } = historyOf(reduction.state, scope)
  if (record && (record !== 'append' || run)) {
    const read = reduction.runtime.readCommand(reduction, edit)
    return read && commandOf(reduction, edit, read, run)
  }
  const dirty = !!rule.dirty && !!scope.engine.changeBetween(before, after)
  const unrecorded: Unrecorded = { kind: 'unrecorded', before, after, dirty }
  return unrecorded
}

export function readCommand(_: Reduction, edit: ScopeEdit): Pick<Recorded, 'change'> | undefined {
  const change = edit.scope.engine.changeBetween(edit.after, edit.before)
  return change ? { change } : undefined
}

export function commandOf(
  reduction: Reduction,
  edit: ScopeEdit,
  read: Pick<Recorded, 'change'>,
  previousRun: Run | undefined,
): Recorded {
  const { action, meta } = reduction
  const { rule, previous, before, after } = edit
  const isFollowUp = edit.record === 'append'
  const merges = !isFollowUp && (meta.merge ?? (rule.merge || rule.compress))
  const merged = merges ? nextRun(reduction, edit, previousRun) : undefined
  const run = merged ?? (isFollowUp ? (previousRun as Run) : { id: nextId(reduction) })
  const commands = describeCommand(reduction, edit, merged?.merging.compressed ?? action)
  return {
    kind: 'record',
    before,
    after,
    run,
    label: commands.label,
    time: meta.time ?? 0,
    commands,
    meta: rule.meta?.(action, previous),
    isFollowUp,
    compress: merged?.merging.compress,
    previousRun,
    ...read,
  }
}

function describeCommand(reduction: Reduction, edit: ScopeEdit, action: Action): CommandInfo {
  const { type } = action
  const given = reduction.meta.label ?? edit.rule.label
  const label = typeof given === 'function' ? given(action, edit.previous) : given
  if (label !== undefined) return { type, label }
  const { defaultCommands } = reduction.runtime
  if (!defaultCommands.has(type)) defaultCommands.set(type, { type, label: defaultLabel(type) })
  return defaultCommands.get(type) as CommandInfo
}

/** `todos/itemAdded` gives `Item added`, and `todos/fetchAll/fulfilled` gives `Fetch all`. */
function defaultLabel(type: string): string {
  const name = type.replace(/\/(fulfilled|pending|rejected)$/, '').replace(/.*\/(?=.)/, '')
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\p{P}\s]+/gu)?.join(' ') ?? name
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase()
}
