// A child that gets another key by a `replacesId` rule *moves*: its scope goes on under the new id.
import { ABSENT, getIn, historyOf, isId, scopesMeant, setFields, valueIn } from '../base'
import type { CommandRule, Move, Reduction, Runtime, ScopeOption, Summary } from '../base'
import { putInBuckets, type ScopesState } from './buckets'
import { childScope, type ScopeDefinition } from './definitions'

/** The ids may as well be those of an item within a child, or the reducer may have declined. */
export function findMove(
  { action, app }: Reduction,
  definition: ScopeDefinition,
  rule: CommandRule,
  previous: unknown,
): Move | undefined {
  const { each } = definition
  const ids = each && rule.replacesId?.(action)
  if (!ids || !isId(ids.from) || !isId(ids.to)) return
  const from = childScope(definition, each, `${ids.from}`)
  const to = childScope(definition, each, `${ids.to}`)
  const [child, arrived] = [getIn(previous, from.path), getIn(app, to.path)]
  const hasLeft = child !== ABSENT && getIn(app, from.path) === ABSENT
  const targetStayed = arrived === getIn(previous, to.path) && arrived !== child
  if (hasLeft && arrived !== ABSENT && !targetStayed) return { from, to }
}

export function moveChild(reduction: Reduction, move: Move): void {
  const { runtime, state } = reduction
  const { from, to } = move
  const history = historyOf(state, from)
  const moved = runtime.withScopeState(state, { id: to.id, history, memo: {} })
  reduction.state = putInBuckets(moved, from.id)
  const start = { history, value: valueIn(reduction, to) }
  const operation: Summary = { kind: 'summary', move }
  reduction.performed?.push({ scope: to, operation, start, outcome: start })
  runtime.moveScope?.(reduction, from, to)
}

export function followingMoves(inner: Runtime): Partial<Runtime> {
  return {
    moveScope(reduction, from, to) {
      inner.moveScope?.(reduction, from, to)
      const { active }: ScopesState = reduction.state
      if (active === from.id) setFields<ScopesState>(reduction, { active: to.id })
    },
  }
}

/** `saveWith` names its scope by the id that it had when the save began. */
export function endingMovedSaves({ actions }: Runtime): Runtime['actions'] {
  const ending = (type: string) => ({
    [type](reduction: Reduction, payload: SavePayload) {
      actions[type]?.(reduction, { ...payload, scope: scopeOfSave(reduction, payload) })
    },
  })
  return { ...ending('undoHistory/saveFinished'), ...ending('undoHistory/saveFailed') }
}

type SavePayload = ScopeOption & { save: number }

function scopeOfSave(reduction: Reduction, payload: SavePayload): string | undefined {
  const { runtime, state } = reduction
  const isSaving = (id: string) =>
    historyOf(state, { id }).saves.underWay.some((save) => save.id === payload.save)
  if (scopesMeant(reduction, payload).some(({ id }) => isSaving(id))) return payload.scope
  return runtime.scopesInUse?.(state).find(isSaving) ?? payload.scope
}
