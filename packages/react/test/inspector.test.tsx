// The inspector as an app's own tests meet it. Its behaviour in a browser is in e2e/.
import { act, fireEvent, render, screen } from '@testing-library/react'
import { Provider } from 'react-redux'
import { expect, it, onTestFinished, vi } from 'vitest'
import { HistoryInspector } from '../src/inspector'
import { createEditor, set, typed } from './editor'

function showInspector(...actions) {
  const store = createEditor()
  render(<Provider store={store} children={<HistoryInspector />} />)
  act(() => actions.forEach(store.dispatch))
  return store
}

const button = (name) => screen.getByRole('button', { name })

it('lists every entry in jsdom, and jumps on a click', () => {
  expect(globalThis.ResizeObserver).toBeUndefined()
  const store = showInspector(...Array.from({ length: 30 }, (_, n) => set(`key${n}`, n)))
  expect(screen.getAllByRole('listitem')).toHaveLength(31)
  fireEvent.click(screen.getByText('Set key1'))
  expect(store.getState().page.values).toEqual({ key0: 0, key1: 1 })
})

it('moves by key, and opens and reverts an entry', () => {
  const store = showInspector(typed('Hello'), set('x', 1))
  fireEvent.keyDown(button(/^Set x/), { key: 'ArrowUp' })
  expect(document.activeElement).toBe(button(/^Typing/))
  fireEvent.keyDown(document.activeElement, { key: 'ArrowRight' })
  fireEvent.click(button(/^Revert/))
  expect(store.getState().page).toEqual({ text: '', values: { x: 1 } })
})

it('lists the logbook, newest first', () => {
  showInspector(set('x', 1), set('y', 2))
  fireEvent.click(screen.getByRole('tab', { name: 'Logbook' }))
  const lines = screen.getAllByRole('listitem').map((line) => line.textContent)
  expect(lines).toEqual([expect.stringContaining('Set y'), expect.stringContaining('Set x')])
})

it('lists every entry under a stub of ResizeObserver too', () => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  )
  onTestFinished(() => void vi.unstubAllGlobals())
  showInspector(set('x', 1), set('y', 2))
  expect(screen.getAllByRole('listitem')).toHaveLength(3)
})
