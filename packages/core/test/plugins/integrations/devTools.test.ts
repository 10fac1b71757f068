import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { added, createListStore, labelsOf, watchConsole } from '../../support/list'

const { command, selectEntries, selectStatus } = history
const withDevTools = (options) =>
  createListStore({ after: [instrument(undefined, { maxAge: 50 })], ...options })
const moves = Array.from({ length: 60 }, (_, index) => added(index))

/** The extension exports the lifted state whole, or the actions and the state that they start from. */
const FORMS = {
  whole: (lifted) => ActionCreators.importState(lifted),
  'as actions': ({ stagedActionIds, actionsById, committedState }) => ({
    ...ActionCreators.importState(stagedActionIds.slice(1).map((id) => actionsById[id].action)),
    preloadedState: committedState,
  }),
}

describe.each(Object.entries(FORMS))('an export %s', (_, importOf) => {
  function imported(from, options) {
    const printed = watchConsole()
    const to = withDevTools(options)
    to.liftedStore.dispatch(importOf(JSON.parse(JSON.stringify(from.liftedStore.getState()))))
    expect(printed()).toEqual([])
    return to
  }

  it('that begins in the middle of a drag gives the same state', () => {
    const from = withDevTools()
    const drag = [history.beginTransaction('Drag'), ...moves, history.commitTransaction()]
    for (const action of drag) from.dispatch(action)
    const to = imported(from)
    expect(to.getState().list).toEqual(from.getState().list)
    expect(() => to.dispatch(history.commitTransaction())).toThrow('no transaction is open')
  })

  it.each([
    ['a cancel', () => history.cancelTransaction()],
    ['a jump', () => history.jump(2)],
    ['a revert', (id) => history.revert(id)],
  ])('passes over %s whose entries it lacks', (_, create) => {
    const from = withDevTools()
    for (const item of 'abc') from.dispatch(added(item))
    for (const action of [history.beginTransaction('Drag'), added('d')]) from.dispatch(action)
    for (let i = 0; i < 60; i++) from.dispatch({ type: 'tick' })
    from.dispatch(create(selectEntries(from.getState())[0].id))
    expect(imported(from).getState().list).toEqual([...'abcd'])
  })

  it('that begins in the middle of a transaction gives the same state', () => {
    const from = withDevTools()
    from.dispatch(
      history.transaction('Many', (dispatch) => moves.forEach((move) => dispatch(move))),
    )
    expect(imported(from).getState().list).toEqual(from.getState().list)
  })

  it('imports after a failed effect, with the refused command still in it', async () => {
    const effect = async ({ action }) => action.payload === 'bad' && Promise.reject(new Error())
    const options = { commands: [command(added, { effect, label: ({ payload }) => payload })] }
    const from = withDevTools(options)
    history.runEffects(from)
    const settled = () => expect.poll(() => selectStatus(from.getState()).pendingEffects).toBe(0)
    for (const item of ['a', 'bad', 'b']) from.dispatch(added(item))
    await settled()
    from.dispatch(added('c'))
    await settled()
    const to = imported(from, options)
    expect([labelsOf(from), labelsOf(to)]).toEqual([
      ['a', 'b', 'c'],
      ['a', 'bad', 'b', 'c'],
    ])
    expect(selectEntries(to.getState())[3].id).toBe(selectEntries(from.getState())[2].id)
    expect(selectStatus(to.getState()).pendingEffects).toBe(0)
  })
})
