// Commands that are entries though they change nothing tracked, and so show in no scope's edit.
import { NO_CHANGE } from '../../changes'
import { commandOf, editOf, fail, getIn, historyOf, performOn, ruleAmong, ruleFor } from '../base'
import type { Operation, Reduction, Scope, ScopeEdit, UndoHistoryOptions } from '../base'
import { isPaused } from '../collaboration/pause'
import { effectOfCommand } from './calls'

export function hasExternalRule(options: UndoHistoryOptions): boolean {
  const all = [options, ...Object.values(options.scopes ?? {})]
  return all.some(({ commands }) => commands?.some(({ rule }) => rule.external))
}

/** A rule of one scope puts its commands there, and a shared one puts them into the active scope. */
export function recordExternal(reduction: Reduction, previous: unknown): void {
  const { runtime, state, action, app } = reduction
  const active = runtime.activeScope(state)
  const [name, options] =
    Object.entries(runtime.options.scopes ?? {}).find(
      ([, { commands }]) => ruleAmong(commands, action, previous)?.external,
    ) ?? []
  const id = name === undefined || (options?.each && active.startsWith(`${name}/`)) ? active : name
  const rule = ruleFor(runtime, id, action, previous)
  if (!rule.external || runtime.scopesNamed(previous, name).some(hasChanged)) return
  const scope = runtime.findScope(app, id) ?? failWithoutScope(action.type, id)
  const edit = editOf(reduction, previous, scope, rule, false)
  if (!edit.record) return
  const effect = effectOfCommand(action, rule)
  performOn(reduction, scope, { ...operationOf(reduction, edit), effect, isExternal: true })

  function hasChanged({ engine, path }: Scope): boolean {
    return !!engine.changeBetween(getIn(previous, path), getIn(app, path))
  }
}

function failWithoutScope(type: string, id: string): never {
  fail(`"${type}" is external, but "${id}" is no scope to hold its entry. Dispatch setActiveScope.`)
}

function operationOf(reduction: Reduction, edit: ScopeEdit): Operation {
  const { scope, record, before, after } = edit
  const { run } = historyOf(reduction.state, scope)
  const isLate = reduction.meta.amend !== undefined || (record === 'append' && !run)
  const unlisted = { kind: 'unlisted', before, after, dirty: true }
  if (isLate || isPaused(reduction.state, scope.id)) return unlisted
  return commandOf(reduction, edit, { change: NO_CHANGE }, run)
}
