import { selectStatus } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { createContext } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { Provider, useSelector } from 'react-redux'
import { expect, it, onTestFinished, vi } from 'vitest'
import * as backstitch from '../src'
import { HistoryInspector } from '../src/inspector'
import { createEditor, set } from './editor'
import { renderOnServer } from './renderOnServer'

const { HistoryProvider, useDirty, useUndo } = backstitch
const EditorContext = createContext(null)

function Toolbar() {
  const { undo, undoLabel } = useUndo()
  const { isDirty } = useDirty()
  return <button data-testid="undo" onClick={undo} children={`${undoLabel} ${isDirty}`} />
}

const Editor = ({ store, children }) => (
  <Provider context={EditorContext} store={store}>
    <HistoryProvider store={store}>{children}</HistoryProvider>
  </Provider>
)

it('serves every hook, with no Provider on the standard context', () => {
  const store = createEditor()
  function AllHooks() {
    for (const [name, useHook] of Object.entries(backstitch)) if (/^use/.test(name)) useHook()
    return <Toolbar />
  }
  render(<Editor store={store} children={<AllHooks />} />)
  act(() => void store.dispatch(set('x', 1)))
  expect(screen.getByTestId('undo').textContent).toBe('Set x true')
  fireEvent.keyDown(document.body, { key: 'z', ctrlKey: true })
  expect(screen.getByTestId('undo').textContent).toBe('null false')
})

it("serves the inspector, and leaves the host's own store to the host's components", () => {
  const store = createEditor()
  const host = configureStore({ reducer: () => ({ user: 'Host user' }) })
  const User = () => <p>{useSelector((state) => state.user)}</p>
  render(
    <Provider store={host}>
      <Editor store={store}>
        <User />
        <HistoryInspector />
      </Editor>
    </Provider>,
  )
  act(() => [set('x', 1), set('y', 2)].forEach(store.dispatch))
  fireEvent.click(screen.getByRole('button', { name: /^Set x/ }))
  expect(store.getState().page.values).toEqual({ x: 1 })
  expect(screen.queryByText('Host user')).not.toBeNull()
})

it('follows a change of store', () => {
  const [first, second] = [createEditor(), createEditor()]
  first.dispatch(set('x', 1))
  second.dispatch(set('y', 1))
  const view = render(<Editor store={first} children={<Toolbar />} />)
  view.rerender(<Editor store={second} children={<Toolbar />} />)
  expect(screen.getByTestId('undo').textContent).toBe('Set y true')
  fireEvent.click(screen.getByTestId('undo'))
  expect([first, second].map((store) => selectStatus(store.getState()).position)).toEqual([1, 0])
})

it('hydrates from `serverState` when an edit came first', () => {
  const store = createEditor()
  const serverState = store.getState()
  const app = <HistoryProvider store={store} serverState={serverState} children={<Toolbar />} />
  const container = document.createElement('div')
  container.innerHTML = renderOnServer(app)
  store.dispatch(set('x', 1))
  const onRecoverableError = vi.fn()
  let root
  act(() => void (root = hydrateRoot(container, app, { onRecoverableError })))
  onTestFinished(() => act(() => root.unmount()))
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['Set x true', []])
})
