import { collaboration, command, jump, markSaved, redo, saveWith } from '@backstitch/core'
import {
  reverts,
  selectEntries,
  transaction,
  transactions,
  undo,
  withHistory,
} from '@backstitch/core'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { StrictMode, useEffect } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { HistoryProvider, useDirty, useUndo, useUndoableReducer, useUndoShortcuts } from '../src'
import { HistoryInspector } from '../src/inspector'
import { renderOnServer } from './renderOnServer'

/** As React's docs write one. */
function todosReducer(todos, action) {
  if (action.type === 'added') return [...todos, action.text]
  throw new Error(`Unknown action: ${action.type}`)
}
const added = (text) => ({ type: 'added', text })
const replacing = (_, action) => action.state

function mount(reducer, initialState, options?) {
  const view = renderHook((props) => useUndoableReducer(props.reducer, initialState, options), {
    wrapper: StrictMode,
    initialProps: { reducer },
  })
  return {
    ...view,
    state: () => view.result.current[0],
    send: (...actions) => actions.forEach((each) => act(() => void view.result.current[1](each))),
    labels: () => selectEntries(view.result.current[2].getState()).map(({ label }) => label),
  }
}

it('runs the reducer once for each of its own actions in StrictMode, and for no other', () => {
  const reducer = vi.fn(todosReducer)
  const { send, state, labels } = mount(reducer, [])
  send(added('a'), added('b'), undo(), markSaved(), undo(), redo())
  expect([state(), labels()]).toEqual([['a'], ['Added', 'Added']])
  expect(reducer.mock.calls).toEqual([
    [[], added('a')],
    [['a'], added('b')],
  ])
})

it('keeps state and history when the reducer throws', () => {
  const { send, state, labels } = mount(todosReducer, [])
  send(added('a'))
  expect(() => send({ type: 'typo' })).toThrow('Unknown action: typo')
  send(added('b'), undo())
  expect([state(), labels()]).toEqual([['a'], ['Added', 'Added']])
})

describe('any state', () => {
  class Point {}
  const STATES = [
    ...[0, -0, NaN, '', null, undefined, false, [], [1], new Map([[1, 2]]), new Point()],
    ...[{}, { a: 1 }, { a: undefined }, { b: 1 }, { wholeState: 1 }, { undoHistory: 1 }],
  ]

  it.each(STATES.map((state, index) => [index, state]))('may follow state %i', (_, first) => {
    for (const second of STATES.filter((state) => !Object.is(state, first))) {
      const { send, state, unmount } = mount(replacing, first)
      expect(state()).toBe(first)
      send({ type: 'set', state: second })
      expect(state()).toBe(second)
      send(undo())
      expect(state()).toStrictEqual(first)
      send(redo())
      expect(state()).toStrictEqual(second)
      unmount()
    }
  })

  it('keeps its identity when only the history changes', () => {
    const { send, state } = mount(replacing, { a: 1 })
    send({ type: 'set', state: { a: 2 } }, undo())
    const undone = state()
    send(markSaved(), undo())
    expect(state()).toBe(undone)
  })
})

it.each([
  ['increment', 'Increment'],
  [5, 'Edit'],
  [undefined, 'Edit'],
  [{ kind: 'add' }, 'Edit'],
  [{ type: 0 }, 'Edit'],
  [withHistory({ type: 1 }, { label: 'Mine' }), 'Mine'],
])('hands the reducer the action %j as it is', (action, label) => {
  const { send, state, labels } = mount((seen, next) => [...seen, next], [])
  send(action)
  expect(state()[0]).toBe(action)
  expect(labels()).toEqual([label])
})

describe('paths and rules', () => {
  it('start at the state, if that is a plain object', () => {
    const label = (_, { n }) => `From ${n}`
    const options = { track: ['n'], commands: [command('set', { label })] }
    const { send, state, labels } = mount(replacing, { n: 1, tool: 'pen' }, options)
    send({ type: 'set', state: { n: 2, tool: 'ink' } }, undo())
    expect([state(), labels()]).toEqual([{ n: 1, tool: 'ink' }, ['From 1']])
  })

  it('find any other state under wholeState', () => {
    const label = (_, { wholeState }) => `After ${wholeState.length}`
    const options = { commands: [command('added', { label })], plugins: [collaboration()] }
    const { send, state, labels } = mount(todosReducer, [], options)
    send(added('Mine'), withHistory(added('Theirs'), { record: false }), undo())
    expect([state(), labels()]).toEqual([['Theirs'], ['After 0']])
  })
})

it('runs thunks, and makes one entry of a transaction or rolls it back', async () => {
  const { result, send, state, labels } = mount(todosReducer, [], { plugins: [transactions()] })
  const addAll = (...actions) =>
    transaction('Add all', async (dispatch) => {
      for (const action of actions) dispatch(await action)
    })
  const [, dispatch] = result.current
  await act(() => dispatch(addAll(added('a'), added('b'))))
  await act(() => expect(dispatch(addAll(added('c'), 'typo'))).rejects.toThrow('Unknown action'))
  expect([state(), labels()]).toEqual([['a', 'b'], ['Add all']])
  expect(await act(() => dispatch(saveWith(({ wholeState }) => wholeState)))).toEqual(['a', 'b'])
  send(jump(0))
  expect(state()).toEqual([])
})

it('uses the latest reducer, with the same dispatch and store', () => {
  const { result, rerender, send, state } = mount((n) => n + 1, 0)
  const [, ...first] = result.current
  send('add')
  rerender({ reducer: (n) => n + 10 })
  send('add')
  expect(state()).toBe(11)
  expect(result.current[1]).toBe(first[0])
  expect(result.current[2]).toBe(first[1])
})

it("shows what a child's effect dispatches on mounting", () => {
  const Child = ({ dispatch }) => (useEffect(() => void dispatch(added('a')), [dispatch]), null)
  function Parent() {
    const [todos, dispatch] = useUndoableReducer(todosReducer, [])
    return <p children={[todos.join(), <Child key="child" dispatch={dispatch} />]} />
  }
  expect(render(<Parent />).container.textContent).toBe('a')
})

it.each([
  [() => useUndoableReducer(replacing, 5, Number), 'not an init function'],
  [() => [useUndoableReducer(replacing, 5), useUndo()], 'in a child of <HistoryProvider'],
])('names the cure for a mistake: %#', (useMistake, message) => {
  const Mistaken = () => (useMistake(), null)
  expect(() => renderOnServer(<Mistaken />)).toThrow(message)
})

describe('under HistoryProvider', () => {
  function Toolbar() {
    useUndoShortcuts()
    return <output>{`${useUndo().undoLabel} ${useDirty().isDirty}`}</output>
  }
  function Todos({ plugins }) {
    const [todos, dispatch, store] = useUndoableReducer(todosReducer, [], { plugins })
    return (
      <HistoryProvider store={store}>
        <button onClick={() => dispatch(added('a'))}>Todos: {todos.length}</button>
        <Toolbar />
        <HistoryInspector />
      </HistoryProvider>
    )
  }

  it('serves the hooks and the inspector', () => {
    const { container } = render(<Todos />, { wrapper: StrictMode })
    fireEvent.click(screen.getByText('Todos: 0'))
    expect(container.querySelector('output').textContent).toBe('Added true')
    expect(screen.getByRole('slider')).toHaveProperty('max', '1')
    fireEvent.keyDown(document.body, { key: 'z', ctrlKey: true })
    expect(container.querySelector('button').textContent).toBe('Todos: 0')
  })

  it.each([
    [[], 0],
    [[reverts()], 1],
  ])('offers Revert only if it would work: %j', (plugins, buttons) => {
    render(<Todos plugins={plugins} />)
    fireEvent.click(screen.getByText('Todos: 0'))
    expect(screen.queryAllByRole('button', { name: /^Revert/ })).toHaveLength(buttons)
  })

  it('renders on a server', () => {
    expect(renderOnServer(<Todos />)).toContain('null false')
  })
})
