import { markSaved, setActiveScope, undo } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'
import { fireEvent, render, renderHook, screen } from '@testing-library/react'
import { version } from 'react'
import { version as domVersion } from 'react-dom'
import { Provider } from 'react-redux'
import { describe, expect, inject, it, onTestFinished, vi } from 'vitest'
import * as exported from '../src'
import { HistoryScope, useDirty, useHistoryEntries, useHistoryScope, useUndo } from '../src'
import { closed, createEditor, set, theirs, typed, write } from './editor'
import { mount } from './mount'

const labels = ({ entries }) => entries.map((entry) => entry.label)

it('runs on the React version that the project names', () => {
  const major = inject('reactMajor')
  expect([parseInt(version), parseInt(domVersion)]).toEqual([major, major])
})

describe.each([false, true])('with StrictMode %s', (strict) => {
  it('useUndo undoes, redoes and names both', () => {
    const hook = mount(() => useUndo(), { strict })
    expect(hook.value()).toMatchObject({ canUndo: false, canRedo: false, undoLabel: null })
    hook.dispatch(set('x', 1), set('y', 2))
    hook.call('undo')
    expect(hook.store.getState().page.values).toEqual({ x: 1 })
    expect(hook.value()).toMatchObject({ canRedo: true, undoLabel: 'Set x', redoLabel: 'Set y' })
    hook.call('redo')
    expect(hook.value()).toMatchObject({ canUndo: true, canRedo: false, undoLabel: 'Set y' })
  })

  it('useDirty follows the saved point', () => {
    const hook = mount(() => useDirty(), { strict })
    hook.dispatch(set('x', 1))
    expect(hook.value().isDirty).toBe(true)
    hook.call('markSaved')
    expect(hook.value().isDirty).toBe(false)
    hook.dispatch(undo())
    expect(hook.value().isDirty).toBe(true)
  })

  it('useHistoryEntries lists, jumps, reverts and clears', () => {
    const hook = mount(() => useHistoryEntries(), { strict })
    hook.dispatch(set('x', 1), markSaved(), set('y', 2), set('z', 3))
    hook.call('jump', 2)
    expect(hook.value()).toMatchObject({ length: 3, position: 2, savedPosition: 1 })
    hook.call('revert', hook.value().entries[0].id)
    expect(labels(hook.value())).toEqual(['Set x', 'Set y', 'Revert Set x'])
    hook.call('clear')
    expect(hook.value()).toMatchObject({ entries: [], length: 0 })
    expect(hook.store.getState().page.values).toEqual({ y: 2 })
  })
})

describe('renders', () => {
  it.each(Object.entries({ useUndo, useDirty }))(
    '1,000 merged keystrokes render %s once',
    (_, useHook) => {
      const hook = mount(() => useHook())
      for (let length = 1; length <= 1000; length++) hook.dispatch(typed('a'.repeat(length)))
      expect(hook.renders()).toBe(1 + 1)
    },
  )

  it('useUndo ignores a save, and a new entry with the same label', () => {
    const hook = mount(() => useUndo())
    hook.dispatch(set('x', 1), markSaved(), set('x', 2))
    expect(hook.renders()).toBe(1 + 1)
  })

  it.each(Object.entries({ useUndo, useDirty, useHistoryEntries }))(
    '%s ignores other scopes, unrecorded changes and a switch to a scope that looks the same',
    (_, useHook) => {
      const hook = mount(() => useHook())
      hook.dispatch(write('a', 'hi'), theirs(set('x', 1)), setActiveScope('notes/b'))
      expect(hook.renders()).toBe(1)
    },
  )

  it('a range ignores merges outside it, even beside another range', () => {
    const store = createEditor()
    const first = mount(() => useHistoryEntries(undefined, { from: 0, to: 1 }), { store })
    const rest = mount(() => useHistoryEntries(undefined, { from: 1 }), { store })
    first.dispatch(set('x', 1), typed('a'))
    const before = first.renders()
    first.dispatch(typed('ab'), typed('abc'))
    expect(first.renders()).toBe(before)
    expect(labels(first.value())).toEqual(['Set x'])
    expect(rest.value().entries[0].commands).toHaveLength(3)
  })
})

describe('the returned functions', () => {
  const useAll = () => ({ ...useUndo(), ...useDirty(), ...useHistoryEntries() })

  it('stay the same as history and the active scope change', () => {
    const hook = mount(useAll)
    const { undo, redo, markSaved, jump, revert, clear } = hook.value()
    hook.dispatch(set('x', 1), setActiveScope('notes/a'))
    expect(hook.value()).toMatchObject({ undo, redo, markSaved, jump, revert, clear })
  })

  it('go straight to onClick, and keep the event out of the action', () => {
    const store = createEditor()
    const dispatch = vi.spyOn(store, 'dispatch')
    const names = ['undo', 'redo', 'markSaved', 'clear']
    function Toolbar() {
      const all = useAll()
      return names.map((name) => <button key={name} onClick={all[name]} />)
    }
    render(<Provider store={store} children={<Toolbar />} />)
    screen.getAllByRole('button').forEach((button) => fireEvent.click(button))
    const actions = dispatch.mock.calls.map(([action]) => action)
    expect(actions).toHaveLength(names.length)
    expect(JSON.parse(JSON.stringify(actions))).toEqual(actions)
  })
})

describe('scopes', () => {
  it('follow the active scope by default', () => {
    const hook = mount(() => ({ ...useUndo(), scope: useHistoryScope() }))
    hook.dispatch(set('x', 1), write('a', 'hi'), setActiveScope('notes/a'))
    expect(hook.value()).toMatchObject({ undoLabel: 'Write a', scope: 'notes/a' })
    hook.call('undo')
    expect(hook.store.getState()).toMatchObject({
      page: { values: { x: 1 } },
      notes: { a: { text: '' } },
    })
  })

  it('prefer an argument to HistoryScope, and HistoryScope to the active scope', () => {
    const hook = mount(() => [useUndo('notes/b').undoLabel, useUndo().undoLabel], {
      scope: 'notes/a',
    })
    hook.dispatch(write('a', 'hi'), write('b', 'ho'), set('x', 1))
    expect(hook.value()).toEqual(['Write b', 'Write a'])
  })

  it('take the nearest HistoryScope', () => {
    const Name = () => useHistoryScope()
    const { container } = render(
      <Provider store={createEditor()}>
        <HistoryScope id="notes/a">
          <HistoryScope id="notes/b" children={<Name />} />
        </HistoryScope>
      </Provider>,
    )
    expect(container.textContent).toBe('notes/b')
  })

  it('act on the named scope alone', () => {
    const hook = mount(() => ({ ...useDirty(), ...useHistoryEntries() }), { scope: 'notes/a' })
    const main = mount(() => ({ ...useDirty(), ...useHistoryEntries() }), { store: hook.store })
    hook.dispatch(set('x', 1), write('a', '1'), write('a', '2'))
    hook.call('jump', 1)
    hook.call('markSaved')
    hook.call('clear')
    expect(hook.value()).toMatchObject({ isDirty: false, length: 0 })
    expect(main.value()).toMatchObject({ isDirty: true, length: 1 })
    expect(hook.store.getState().notes.a.text).toBe('1')
  })

  it('read as empty once the document is closed', () => {
    const hook = mount(() => ({ ...useUndo(), ...useHistoryEntries() }), { scope: 'notes/a' })
    hook.dispatch(write('a', 'hi'), closed('a'))
    hook.call('undo')
    expect(hook.value()).toMatchObject({ canUndo: false, entries: [] })
  })
})

/** `useUndoableReducer` makes a store of its own. */
const needsStore = (name) => name.startsWith('use') && name !== 'useUndoableReducer'

describe.each(Object.keys(exported).filter(needsStore))('%s', (name) => {
  function errorOf(options) {
    // React 18 also reports a render error to the window and the console.
    const silence = (event) => event.preventDefault()
    window.addEventListener('error', silence)
    onTestFinished(() => window.removeEventListener('error', silence))
    vi.mocked(console.error).mockImplementation(() => {})
    try {
      renderHook(() => exported[name](), options)
    } catch (error) {
      vi.mocked(console.error).mockClear()
      return error.message
    }
  }

  it('asks for a Provider when there is none', () => {
    expect(errorOf()).toMatch(/Wrap the app in <Provider/)
  })

  it('asks for the enhancer when the store has none', () => {
    const store = configureStore({ reducer: () => ({}) })
    expect(errorOf({ wrapper: (props) => <Provider store={store} {...props} /> })).toMatch(
      /undoHistory\(/,
    )
  })
})
