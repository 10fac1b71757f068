import { clearHistory, selectEntries, setActiveScope, undo } from '@backstitch/core'
import { fireEvent } from '@testing-library/react'
import { useEffect } from 'react'
import { expect, it } from 'vitest'
import { useTransaction } from '../src'
import { closed, set, write } from './editor'
import { mount } from './mount'

const mountGesture = (options) => mount(() => useTransaction(), options)
const valuesOf = ({ store }) => store.getState().page.values
const labelsOf = ({ store }, scope) =>
  selectEntries(store.getState(), scope).map((entry) => entry.label)

it('makes one entry of a gesture, without a render', () => {
  const hook = mountGesture()
  hook.call('begin', 'Drag')
  hook.dispatch(set('x', 1), set('y', 2))
  hook.call('commit')
  expect(labelsOf(hook)).toEqual(['Drag'])
  expect(hook.renders()).toBe(1)
})

it('rolls back on cancel, and ignores the commit that follows', () => {
  const hook = mountGesture()
  hook.call('begin', 'Drag')
  hook.dispatch(set('x', 1))
  hook.call('cancel')
  hook.call('commit')
  expect([valuesOf(hook), labelsOf(hook)]).toEqual([{}, []])
})

it('cancels every open level on unmount', () => {
  const hook = mountGesture({ strict: true })
  hook.call('begin', 'Outer')
  hook.dispatch(set('x', 1))
  hook.call('begin', 'Inner')
  hook.dispatch(set('y', 2))
  hook.unmount()
  hook.dispatch(set('z', 3))
  expect([valuesOf(hook), labelsOf(hook)]).toEqual([{ z: 3 }, ['Set z']])
})

it.each([
  ['of a pointer', () => fireEvent.pointerDown(document.body)],
  ['of a key', () => fireEvent.keyDown(document.body, { key: 'a' })],
])('commits on unmount after a new press %s, but not what began since', (_, press) => {
  const hook = mountGesture()
  hook.call('begin', 'Never ended')
  press()
  hook.dispatch(set('x', 1))
  hook.call('begin', 'Under way')
  hook.dispatch(set('y', 2))
  hook.unmount()
  hook.dispatch(set('z', 3))
  expect([valuesOf(hook), labelsOf(hook)]).toEqual([{ x: 1, z: 3 }, ['Never ended', 'Set z']])
})

it('counts as no new press the one that began it, a held key, a modifier or Escape', () => {
  const hook = mountGesture()
  document.body.addEventListener('pointerdown', () => hook.value().begin('Drag'), { once: true })
  fireEvent.pointerDown(document.body)
  hook.dispatch(set('x', 1))
  for (const init of [{ key: 'ArrowUp', repeat: true }, { key: 'Shift' }, { key: 'Escape' }]) {
    fireEvent.keyDown(document.body, init)
  }
  hook.unmount()
  expect([valuesOf(hook), labelsOf(hook)]).toEqual([{}, []])
})

it("leaves another component's gesture alone", () => {
  const owner = mountGesture()
  const bystander = mountGesture({ store: owner.store })
  owner.call('begin', 'Drag')
  owner.dispatch(set('x', 1))
  bystander.call('cancel')
  bystander.unmount()
  owner.call('commit')
  owner.unmount()
  expect([valuesOf(owner), labelsOf(owner)]).toEqual([{ x: 1 }, ['Drag']])
})

it('ends a gesture in the scope where it began', () => {
  const hook = mountGesture()
  hook.call('begin', 'Drag')
  hook.dispatch(set('x', 1), setActiveScope('notes/a'), write('a', 'hi'))
  hook.call('cancel')
  expect([valuesOf(hook), labelsOf(hook, 'notes/a')]).toEqual([{}, ['Write a']])
})

it('keeps a gesture open when its scope argument changes', () => {
  const hook = mount((scope) => useTransaction(scope), { props: 'notes/a' })
  hook.call('begin', 'Dictate')
  hook.dispatch(write('a', 'one'))
  hook.rerender('notes/b')
  hook.dispatch(write('a', 'two'))
  hook.call('commit')
  expect(labelsOf(hook, 'notes/a')).toEqual(['Dictate'])
})

it('survives an undo in the middle of a gesture', () => {
  const hook = mountGesture()
  hook.call('begin', 'Drag')
  hook.dispatch(set('x', 1), undo(), set('y', 2))
  hook.unmount()
  expect([valuesOf(hook), labelsOf(hook)]).toEqual([{ y: 2 }, ['Set y']])
})

it('begins afresh after an undo, though the closed gesture was never ended', () => {
  const hook = mountGesture()
  hook.call('begin', 'Lost')
  hook.dispatch(set('x', 1), undo())
  hook.call('begin', 'Drag')
  hook.dispatch(set('y', 1), set('y', 2))
  hook.call('commit')
  hook.dispatch(set('z', 3))
  hook.unmount()
  expect([valuesOf(hook), labelsOf(hook)]).toEqual([{ y: 2, z: 3 }, ['Drag', 'Set z']])
})

it('survives the history being cleared', () => {
  const hook = mountGesture()
  hook.call('begin', 'Drag')
  hook.dispatch(set('x', 1), clearHistory())
  hook.call('commit')
  hook.dispatch(set('y', 2))
  expect([valuesOf(hook), labelsOf(hook).at(-1)]).toEqual([{ x: 1, y: 2 }, 'Set y'])
})

it('survives its document being closed', () => {
  const hook = mountGesture({ scope: 'notes/a' })
  hook.call('begin', 'Dictate')
  hook.dispatch(write('a', 'hi'), closed('a'))
  hook.unmount()
  expect(Object.keys(hook.store.getState().notes)).toEqual(['b'])
})

it('opens one gesture from a mount effect in StrictMode', () => {
  function useDialog() {
    const gesture = useTransaction()
    const { begin } = gesture
    useEffect(() => begin('Edit in dialog'), [begin])
    return gesture
  }
  const hook = mount(useDialog, { strict: true })
  hook.dispatch(set('x', 1))
  hook.call('commit')
  hook.dispatch(set('y', 2))
  expect(labelsOf(hook)).toEqual(['Edit in dialog', 'Set y'])
})
