import { markSaved, undo } from '@backstitch/core'
import { expect, it, vi } from 'vitest'
import { useUnsavedChangesPrompt } from '../src'
import { closed, createEditor, set, write } from './editor'
import { mount } from './mount'

const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

it('asks while any scope is dirty, without a render', () => {
  const hook = mount(useUnsavedChangesPrompt)
  expect(asks()).toBe(false)
  hook.dispatch(set('x', 1), write('b', 'hi'), markSaved())
  expect(asks()).toBe(true)
  hook.dispatch(closed('b'))
  expect(asks()).toBe(false)
  expect(hook.renders()).toBe(1)
})

it('asks about edits from before it mounted, until it unmounts', () => {
  const store = createEditor()
  store.dispatch(set('x', 1))
  const hook = mount(useUnsavedChangesPrompt, { store, strict: true })
  expect(asks()).toBe(true)
  hook.unmount()
  store.dispatch(set('x', 2))
  expect(asks()).toBe(false)
})

it('has no listener at all while everything is clean', () => {
  const listeners = new Set()
  const onUnload = (run) => (type, listener) => type === 'beforeunload' && run(listener)
  vi.spyOn(window, 'addEventListener').mockImplementation(onUnload((f) => listeners.add(f)))
  vi.spyOn(window, 'removeEventListener').mockImplementation(onUnload((f) => listeners.delete(f)))
  const hook = mount(useUnsavedChangesPrompt)
  expect(listeners.size).toBe(0)
  hook.dispatch(set('x', 1), set('x', 2))
  expect(listeners.size).toBe(1)
  hook.dispatch(undo(), undo())
  expect(listeners.size).toBe(0)
})
