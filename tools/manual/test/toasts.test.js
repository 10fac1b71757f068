// @vitest-environment jsdom
// Runs the page's own toast and store.
import { clearHistory, undo } from '@backstitch/core'
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createElement } from 'react'
import { Provider } from 'react-redux'
import { afterEach, expect, it, vi } from 'vitest'
import { writePage } from './examples.js'
import { pages } from './pages.js'

const examples = writePage(pages.find(({ path }) => path === 'docs/toasts.md'))
const fromPage = (name) => import(examples.find(({ file }) => file.endsWith(name)).file)
const { deleted, makeStore, written } = await fromPage('store.ts')
const { UndoToast } = await fromPage('UndoToast.tsx')

afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

function deleteInvoice() {
  vi.useFakeTimers()
  const requests = []
  vi.stubGlobal('fetch', async (url, { method }) => ({ ok: requests.push(`${method} ${url}`) > 0 }))
  const store = makeStore()
  render(createElement(Provider, { store }, createElement(UndoToast)))
  const dispatch = (action) => act(() => void store.dispatch(action))
  dispatch(deleted('invoice'))
  return { requests, dispatch, mail: () => store.getState().mail }
}

const toast = () => screen.getByRole('status').textContent
const wait = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds))

it('takes back the deletion and not a later edit, and the server hears nothing', async () => {
  const { requests, dispatch, mail } = deleteInvoice()
  dispatch(written('reply'))
  await wait(4999)
  expect(toast()).toBe('Deleted. Undo')
  fireEvent.click(screen.getByRole('button'))
  expect(mail()).toEqual(['invoice', 'postcard', 'reply'])
  expect(toast()).toBe('')
  await wait(10_000)
  expect(requests).toEqual([])
})

it('goes as the server is told, and a later undo is told too', async () => {
  const { requests, dispatch } = deleteInvoice()
  await wait(5000)
  expect([toast(), ...requests]).toEqual(['', 'PUT /trash/invoice'])
  dispatch(undo())
  await wait(5000)
  expect(requests).toEqual(['PUT /trash/invoice', 'DELETE /trash/invoice'])
})

it('tells the server at once when the page closes', async () => {
  const { requests } = deleteInvoice()
  fireEvent(window, new Event('pagehide'))
  await wait(0)
  expect(requests).toEqual(['PUT /trash/invoice'])
})

it.each([undo, clearHistory])('goes after $type', (create) => {
  deleteInvoice().dispatch(create())
  expect(toast()).toBe('')
})
