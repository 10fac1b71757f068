import { act } from '@testing-library/react'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { expect, it, onTestFinished, vi } from 'vitest'
import { useDirty, useHistoryEntries, useUndo, useUndoShortcuts } from '../src'
import { createEditor, set } from './editor'
import { renderOnServer } from './renderOnServer'

function Toolbar() {
  const { undoLabel } = useUndo()
  const { isDirty } = useDirty()
  const { entries } = useHistoryEntries()
  const { undoKeys } = useUndoShortcuts()
  return <p>{`${undoLabel} ${isDirty} ${entries.length} ${undoKeys}`}</p>
}

const app = (props) => (
  <StrictMode>
    <Provider {...props} children={<Toolbar />} />
  </StrictMode>
)

function serve() {
  const store = createEditor()
  const container = document.createElement('div')
  container.innerHTML = renderOnServer(app({ store }))
  return { container, state: JSON.parse(JSON.stringify(store.getState())) }
}

function hydrate(container, props) {
  const onRecoverableError = vi.fn()
  const served = container.firstChild
  let root
  act(() => void (root = hydrateRoot(container, app(props), { onRecoverableError })))
  onTestFinished(() => act(() => root.unmount()))
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(container.firstChild).toBe(served)
}

it("hydrates on a Mac, then shows the Mac's keys", () => {
  const { container, state } = serve()
  expect(container.textContent).toBe('null false 0 Ctrl+Z')
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel')
  hydrate(container, { store: createEditor({ preloadedState: state }) })
  expect(container.textContent).toBe('null false 0 ⌘Z')
})

it('hydrates from `serverState` when an edit came first', () => {
  const { container, state } = serve()
  const store = createEditor({ preloadedState: state })
  store.dispatch(set('x', 1))
  hydrate(container, { store, serverState: state })
  expect(container.textContent).toBe('Set x true 1 Ctrl+Z')
})
