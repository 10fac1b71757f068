import { getIn } from '../changes'
import { peek, type Operation } from '../timeline'
import { AMEND, type HistoryAction } from './actions'
import { checkLimit } from './checks'
import { act, type Draft } from './draft'
import { blankState, stateOf } from './history'
import { revertEntry } from './revertEntry'
import { findScope, requireDefinition, scopesNamed, type Scope } from './scope'
import { beginGesture, closeGestures, endGesture } from './transactions'

interface Payload {
  scope?: string
  id: string
  label: string
  position: number
  entryId: number
  limit: number
}

export const PREFIX = 'undoHistory/'

/** Carries out one of the enhancer's own actions. */
export function control(draft: Draft): void {
  const { config, action } = draft
  const { payload = {} as Payload, [AMEND]: amend } = action as Partial<
    HistoryAction<string, Payload> & { [AMEND]: (draft: Draft) => void }
  >
  const id = payload.scope ?? draft.active
  const name = action.type.slice(PREFIX.length)
  const named = () => scopesNamed(config, draft.app, id)
  const actOnNamed = (operation: Operation) =>
    named().forEach((each) => act(draft, each, operation))
  switch (name) {
    case 'undo':
    case 'redo':
    case 'toggleUndo':
    case 'jump': {
      const scope = findScope(config, draft.app, id)
      return scope && travel(draft, scope, name, payload.position)
    }
    case 'revert':
      return named().forEach((scope) => revertEntry(draft, scope, payload.entryId))
    case 'markSaved':
      return named().forEach((scope) =>
        act(draft, scope, { kind: 'mark', value: getIn(draft.app, scope.path) }),
      )
    case 'breakMerge':
      return actOnNamed({ kind: 'break' })
    case 'clearHistory':
      return actOnNamed({ kind: 'clear' })
    case 'setLimit':
      checkLimit(payload.limit)
      draft.blanks = draft.blanks.map((blank, index) =>
        config.definitions[index]!.name === id
          ? blankState({ ...blank.timeline, limit: payload.limit })
          : blank,
      )
      return actOnNamed({ kind: 'limit', limit: payload.limit })
    case 'setActiveScope':
      if (payload.id !== 'main') requireDefinition(config, payload.id)
      draft.active = payload.id
      return
    case 'beginTransaction':
      return beginGesture(draft, id, payload.label)
    case 'commitTransaction':
    case 'cancelTransaction':
      return endGesture(draft, payload.scope, name === 'commitTransaction' ? 'commit' : 'rollback')
    default:
      return amend?.(draft)
  }
}

function travel(draft: Draft, scope: Scope, name: string, position: number): void {
  const entriesTo = (kind: string) =>
    stateOf(draft, scope).timeline[kind === 'undo' ? 'past' : 'future'].entries
  const applied = entriesTo('undo').size
  const length = applied + entriesTo('redo').size
  const jumping = name === 'jump'
  if (jumping && !(Number.isInteger(position) && position >= 0 && position <= length)) {
    throw new RangeError(
      `undoHistory: cannot jump to ${position}. Give a position from 0 to ${length}.`,
    )
  }
  const forwards = jumping
    ? position > applied
    : name !== 'undo' && (name === 'redo' || length > applied)
  const kind = forwards ? 'redo' : 'undo'
  // A redo with nothing to redo leaves a gesture open; an undo always ends it.
  if (jumping ? position !== applied : !forwards || length > applied) closeGestures(draft, scope)
  for (let left = jumping ? Math.abs(position - applied) : 1; left && entriesTo(kind).size;) {
    const { entry } = act(draft, scope, { kind, id: peek(entriesTo(kind))!.info.id })
    if (entry || jumping) left--
  }
}
